package org.clearmain.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.clearmain.testing.Outside;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole short runs, against a JVM that does nothing. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 5)
public class StartUpBenchmark {
    private final Workshop workshop = new Workshop();

    @Setup(Level.Iteration)
    public void removeOutput() throws IOException {
        workshop.delete("out");
    }

    @TearDown
    public void removeAll() throws IOException {
        workshop.close();
    }

    @Benchmark
    public String bareJava() {
        return workshop.run("java", "--version");
    }

    @Benchmark
    public String help() {
        return workshop.clearmain("", "--help");
    }

    @Benchmark
    public String demo() {
        return workshop.clearmain("", "demo", "--out", "out");
    }

    @Benchmark
    public String kitchener() {
        Path data = Outside.shared("data/kitchener");
        return workshop.clearmain(
                "",
                "risk",
                "--pipes",
                data.resolve("water_mains.shp"),
                "--model",
                data.resolve("model.inp"),
                "--links",
                data.resolve("link_to_asset.csv"),
                "--cache",
                "off",
                "--out",
                "out/k.gpkg");
    }
}

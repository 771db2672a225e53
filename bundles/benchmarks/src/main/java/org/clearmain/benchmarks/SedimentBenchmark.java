package org.clearmain.benchmarks;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.clearmain.testing.Outside;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole runs of sediment on Net6, whose cycle the warm-up caches. One day shows what all but the carrying costs. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 1)
public class SedimentBenchmark {
    @Param({"1d", "90d"})
    public String duration = "";

    private final Workshop workshop = new Workshop();

    @TearDown
    public void removeAll() throws IOException {
        workshop.close();
    }

    @Benchmark
    public String net6() {
        return workshop.clearmain(
                "",
                "sediment",
                "--model",
                Outside.shared("data/models/Net6.inp"),
                "--duration",
                duration,
                "--out",
                "sediment.gpkg");
    }
}

package org.clearmain.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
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

/** Whole runs of a five-year plan of 12 jobs a year, from a cold start, beside the risk assessment of the same network. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class PlanBenchmark {
    private final Workshop workshop = new Workshop();

    @Param({"town", "Net6"})
    public String network = "town";

    @TearDown
    public void removeAll() throws IOException {
        workshop.close();
    }

    @Benchmark
    public String plan() {
        return network.equals("town") ? run("plan", "--hydrants", sample("hydrants.shp")) : run("plan");
    }

    @Benchmark
    public String risk() {
        return run("risk");
    }

    private String run(Object... command) {
        Stream<Object> study = network.equals("town")
                ? Stream.of("--pipes", sample("pipes.shp"), "--model", sample("town.inp"))
                : Stream.of("--model", Outside.shared("data/models/" + network + ".inp"));
        return workshop.clearmain(
                "",
                Stream.of(Arrays.stream(command), study, Stream.of("--as-of", "2026-06-01", "--out", "out.gpkg"))
                        .flatMap(words -> words)
                        .toArray());
    }

    private static Path sample(String name) {
        return Outside.checkout().resolve("sample-shapefiles").resolve(name);
    }
}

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
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Timeout;
import org.openjdk.jmh.annotations.Warmup;

/** Whole runs of a five-year plan of 12 jobs a year: from a cold start, with the incidents kept, and by score, beside the risk assessment. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Timeout(time = 1, timeUnit = TimeUnit.DAYS)
public class PlanBenchmark {
    private final Workshop workshop = new Workshop();

    @Param({"town", "Net6"})
    public String network = "town";

    @TearDown
    public void removeAll() throws IOException {
        workshop.close();
    }

    /** A folder in which {@code impact} has kept every incident. */
    @State(Scope.Benchmark)
    public static class Kept {
        @Setup
        public void tryIncidents(PlanBenchmark benchmark) {
            benchmark.onTheGround("impact", "--keep", "work");
        }
    }

    @Benchmark
    public String forPeople() {
        return onTheGround("plan");
    }

    @Benchmark
    public String forPeopleWithIncidentsKept(Kept kept) {
        return onTheGround("plan", "--keep", "work");
    }

    @Benchmark
    public String byScore() {
        return onTheGround("plan", "--objective", "score", "--max-valves", 0);
    }

    private String onTheGround(Object... command) {
        Stream<Object> points = Stream.of("hydrants", "valves", "customers")
                .filter(kind -> network.equals("town"))
                .flatMap(kind -> Stream.of("--" + kind, sample(kind + ".shp")));
        return run(Stream.concat(Arrays.stream(command), points).toArray());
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

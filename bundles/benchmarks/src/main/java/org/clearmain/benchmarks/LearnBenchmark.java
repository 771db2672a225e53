package org.clearmain.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.clearmain.testing.Outside;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole runs that suggest twenty tests in the town and learn from them, beside its risk assessment. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 3)
public class LearnBenchmark {
    private static final Path SAMPLE = Outside.checkout().resolve("sample-shapefiles");

    private final Workshop workshop = new Workshop();

    /** The readings are twice what was expected, with a scatter. */
    @Setup
    public void fillInTheSheet() throws IOException {
        suggest();
        List<String> sheet = Files.readAllLines(workshop.file("sheet.csv"));
        int expected = List.of(sheet.get(0).split(",", -1)).indexOf("expect_ntu");
        List<String> filled = new ArrayList<>(sheet.subList(0, 1));
        Random random = new Random(0);
        for (String row : sheet.subList(1, sheet.size())) {
            filled.add(
                    row + 2 * Double.parseDouble(row.split(",", -1)[expected]) * Math.exp(random.nextGaussian() / 2));
        }
        Files.write(workshop.file("readings.csv"), filled);
    }

    @TearDown
    public void removeAll() throws IOException {
        workshop.close();
    }

    @Benchmark
    public String suggest() {
        return run(
                "learn",
                "--as-of",
                "2026-03-02",
                "--hydrants",
                SAMPLE.resolve("hydrants.shp"),
                "--suggest",
                20,
                "--sheet",
                "sheet.csv");
    }

    @Benchmark
    public String learn() {
        return run(
                "learn",
                "--as-of",
                "2026-06-01",
                "--tests",
                "readings.csv",
                "--out",
                "learnt.csv",
                "--report",
                "learnt.html");
    }

    @Benchmark
    public String risk() {
        return run("risk", "--as-of", "2026-06-01", "--out", "risk.gpkg");
    }

    private String run(Object... command) {
        Stream<Object> town = Stream.of("--pipes", SAMPLE.resolve("pipes.shp"), "--model", SAMPLE.resolve("town.inp"));
        return workshop.clearmain(
                "-Xmx2g", Stream.concat(Arrays.stream(command), town).toArray());
    }
}

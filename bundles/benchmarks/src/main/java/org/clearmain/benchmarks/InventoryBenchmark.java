package org.clearmain.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.files.CsvWriter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole runs of risk on a synthetic inventory with a flow column, against GDAL merely copying the two result layers. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 3)
public class InventoryBenchmark {
    private static final List<String> MATERIALS = List.of("CI", "CI", "DICL", "AC", "MDPE", "uPVC");
    private static final int[] DIAMETERS = {80, 100, 100, 150, 150, 200, 300, 450};

    /** The number of pipes, and the heap that they must fit in. */
    @Param({"200000:1g", "1000000:2g"})
    public String size = "";

    private final Workshop workshop = new Workshop();

    @Setup
    public void makeInventory() throws IOException {
        int pipes = Integer.parseInt(size.substring(0, size.indexOf(':')));
        Random random = new Random(1);
        try (CsvWriter out = new CsvWriter(
                workshop.file("mains.csv"), List.of("WKT", "asset_id", "material", "diameter", "laid", "flow"))) {
            for (int i = 0; i < pipes; i++) {
                int diameter = DIAMETERS[random.nextInt(DIAMETERS.length)];
                double velocity = 0.005 * Math.pow(200, random.nextDouble());
                out.row(
                        line(300_000 + 100 * (i % 1000), 300_000 + 100 * (i / 1000), random),
                        "M" + i,
                        MATERIALS.get(random.nextInt(MATERIALS.size())),
                        diameter,
                        1900 + random.nextInt(126),
                        velocity * Math.PI / 4 * diameter * diameter / 1000);
            }
        }
        workshop.run(
                "ogr2ogr",
                "-a_srs",
                "EPSG:27700",
                "-nlt",
                "LINESTRING",
                "-oo",
                "AUTODETECT_TYPE=YES",
                "-oo",
                "KEEP_GEOM_COLUMNS=NO",
                "mains.gpkg",
                "mains.csv");
        risk();
        Files.move(workshop.file("out.gpkg"), workshop.file("results.gpkg"));
    }

    @Setup(Level.Iteration)
    public void removeOutput() throws IOException {
        workshop.delete("out.gpkg");
    }

    @TearDown
    public void removeAll() throws IOException {
        workshop.close();
    }

    @Benchmark
    public String risk() {
        return workshop.clearmain(
                "-Xmx" + size.substring(size.indexOf(':') + 1),
                "risk",
                "--pipes",
                "mains.gpkg",
                "--flow-field",
                "flow",
                "--as-of",
                "2026-01-01",
                "--out",
                "out.gpkg");
    }

    @Benchmark
    public String copyWithOgr2ogr() {
        return workshop.run("ogr2ogr", "out.gpkg", "results.gpkg", "risk", "accumulation");
    }

    private static String line(int x, int y, Random random) {
        return IntStream.range(0, 4)
                .mapToObj(vertex -> (x + 30 * vertex) + " " + (y + random.nextInt(20)))
                .collect(Collectors.joining(",", "LINESTRING (", ")"));
    }
}

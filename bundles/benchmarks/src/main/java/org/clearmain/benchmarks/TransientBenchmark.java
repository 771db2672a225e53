package org.clearmain.benchmarks;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Whole runs of the case of Naser, Karney and Boxall on their own grid. One second of it shows what starting up costs. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class TransientBenchmark {
    private static final String CASE =
            "transient --diameter 65mm --roughness 5.5mm --length 1600m --head 64m --wave-speed 571m/s"
                    + " --initial-flow 0.2L/s --valve 0.00152 --grid 400x300 --out surge.csv ";

    private final Workshop workshop = new Workshop();

    @TearDown
    public void removeAll() throws IOException {
        workshop.close();
    }

    @Benchmark
    public String secondInOneDimension() {
        return run("--duration 1s");
    }

    @Benchmark
    public String hourInOneDimension() {
        return run("--duration 1h");
    }

    @Benchmark
    public String hourInTwoDimensions() {
        return run("--duration 1h --dimensions 2");
    }

    private String run(String options) {
        return workshop.clearmain("", (Object[]) (CASE + options).split(" "));
    }
}

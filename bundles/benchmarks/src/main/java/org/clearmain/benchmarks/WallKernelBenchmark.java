package org.clearmain.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.clearmain.units.Si;
import org.clearmain.wall.Bands;
import org.clearmain.wall.ShearCycle;
import org.clearmain.wall.Vcdm;
import org.clearmain.wall.WallHistory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernel that steps a wall through its cycle, against a bare loop with the same arithmetic. In band-steps. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(3 * WallKernelBenchmark.BANDS * WallKernelBenchmark.STEPS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class WallKernelBenchmark {
    static final int BANDS = 1000;
    static final int STEPS = 96;

    private static final Vcdm VCDM = Vcdm.of(0.59, 5.7e-4, 1.5);

    private final double[] shear = IntStream.range(0, STEPS)
            .mapToDouble(step -> 1.1 + Math.sin(step / 15.0))
            .toArray();
    private final double[] strength = IntStream.range(0, BANDS)
            .mapToDouble(band -> 2.5 * (band + 0.5) / BANDS)
            .toArray();
    private final int[] splits = Arrays.stream(shear)
            .mapToInt(tau -> (int) (tau / 2.5 * BANDS + 0.5))
            .toArray();
    private final ShearCycle cycle = ShearCycle.daily(shear);
    private final Bands bands = Bands.equal(BANDS, 2.5);

    /** The closed form steps three arrays: its two bounds and its drift. */
    @Benchmark
    public WallHistory kernel() {
        return new WallHistory(VCDM, cycle, bands);
    }

    @Benchmark
    public List<double[]> bareLoop() {
        double[] low = new double[BANDS];
        double[] high = new double[BANDS];
        double[] drift = new double[BANDS];
        Arrays.fill(high, 1);
        double rate = VCDM.betaE() * Si.DAY / STEPS;
        double gain = VCDM.betaR() * Si.DAY / STEPS;
        for (int step = 0; step < STEPS; step++) {
            clipped(low, splits[step], shear[step], rate, gain);
            clipped(high, splits[step], shear[step], rate, gain);
            summed(drift, splits[step], shear[step], rate, gain);
        }
        return List.of(low, high, drift);
    }

    private void clipped(double[] phi, int split, double tau, double rate, double gain) {
        for (int i = 0; i < split; i++) {
            phi[i] = Math.max(0, phi[i] - rate * (tau - strength[i]));
        }
        for (int i = split; i < BANDS; i++) {
            phi[i] = Math.min(1, phi[i] + gain);
        }
    }

    private void summed(double[] sum, int split, double tau, double rate, double gain) {
        for (int i = 0; i < split; i++) {
            sum[i] -= rate * (tau - strength[i]);
        }
        for (int i = split; i < BANDS; i++) {
            sum[i] += gain;
        }
    }
}

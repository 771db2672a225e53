package org.clearmain.planning.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.plugflow.Transport;

/** Keeps the highest turbidity at each node in each phase of a job: the shutting of valves, each step, and the reopening. */
final class StepPeaks implements Consumer<Transport> {
    private final int hydrant;

    /** When each phase starts, and the last ends. With no valves, the first and last take no time. */
    private final double[] times;

    private final double[][] peaks;

    // By node: the highest so far in the job, and the sum of each rise in that times its time.
    private final double[] highest;
    private final double[] moment;

    StepPeaks(double start, List<Intervention> draws, double end, int hydrant, int nodes) {
        this.hydrant = hydrant;
        times = DoubleStream.concat(
                        DoubleStream.of(start, draws.get(0).start()),
                        DoubleStream.concat(draws.stream().mapToDouble(Intervention::end), DoubleStream.of(end)))
                .toArray();
        peaks = new double[times.length - 1][nodes];
        highest = new double[nodes];
        moment = new double[nodes];
    }

    @Override
    public void accept(Transport water) {
        for (int phase = 0; phase < peaks.length; phase++) {
            if (times[phase] <= water.time() && water.time() <= times[phase + 1]) {
                for (int node = 0; node < peaks[phase].length; node++) {
                    double ntu = water.at(node).end();
                    peaks[phase][node] = Math.max(peaks[phase][node], ntu);
                    moment[node] += Math.max(0, ntu - highest[node]) * water.time();
                    highest[node] = Math.max(highest[node], ntu);
                }
            }
        }
    }

    /** The job's steps, each with its peak at any of some nodes. */
    List<FlowStep> added(List<FlowStep> steps, int[] nodes) {
        return IntStream.range(0, steps.size())
                .mapToObj(i -> new FlowStep(
                        steps.get(i).flow(),
                        steps.get(i).hold(),
                        Arrays.stream(nodes)
                                .mapToDouble(node -> peaks[i + 1][node])
                                .max()
                                .orElse(0)))
                .toList();
    }

    /** In each step, in NTU. */
    List<Double> atHydrant() {
        return IntStream.range(1, peaks.length - 1)
                .mapToObj(phase -> peaks[phase][hydrant])
                .toList();
    }

    /** In the whole job, in NTU. */
    double at(int node) {
        return highest[node];
    }

    /** When a turbid node first reaches a share of its peak, in seconds, as a mean over all shares. */
    double timeOfRise(int node) {
        return moment[node] / highest[node];
    }

    /** A node's peak in the phases by whose end the hydrant has shown less than a share of it; 0 if there are none. */
    double unseenAt(int node, double share) {
        double shown = 0;
        double unseen = 0;
        for (int phase = 0; phase < peaks.length; phase++) {
            // While valves are being shut, the hydrant is not yet open.
            shown = phase == 0 ? 0 : Math.max(shown, peaks[phase][hydrant]);
            if (times[phase] < times[phase + 1] && shown < share * peaks[phase][node]) {
                unseen = Math.max(unseen, peaks[phase][node]);
            }
        }
        return unseen;
    }
}

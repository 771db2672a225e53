package org.clearmain.planning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.numeric.Bisection;
import org.clearmain.planning.PlanOptions;
import org.clearmain.plugflow.Flows;
import org.clearmain.plugflow.Topology;
import org.clearmain.plugflow.Transport;
import org.clearmain.prepared.WallSet;

/**
 * Finds a job's steps by transport through the few pipes that it disturbs, with flows in proportion to the draw. Each
 * step is the highest that could be held to the end of the job. Beyond those pipes water is only diluted.
 */
final class StepSearch {
    /** The share of the limit that a design aims for. The rest is for what this small model leaves out. */
    private static final double AIM = 0.9;

    /** A job ends once it has done this share of what the longest job would. */
    private static final double ENOUGH = 0.9;

    /** A rough design has this many holds, and so many settings of the hydrant. */
    private static final int ROUGH_HOLDS = 3;

    private static final int ROUGH_NOTCHES = 15;

    /** Transport steps in each hold. It takes shorter ones in the first hold after each rise, unless the design is rough. */
    private static final int STEPS_PER_HOLD = 3;

    /** As a share of the limit: water that is less turbid than this is clear, and water that differs by less is joined. */
    private static final double FAINT = 0.005;

    /**
     * A link that the job disturbs.
     *
     * @param index in the whole network
     * @param base its flow with no draw, m³/s
     * @param share how much of the draw it carries, with its sign
     */
    record Disturbed(int index, double base, double share) {
        double flow(double draw) {
            return base + share * draw;
        }

        /** Unsigned, for draws of up to so much. A shut valve can load a main that the draw then relieves. */
        double highest(double draw) {
            return Math.max(Math.abs(flow(draw)), Math.abs(base));
        }
    }

    private final PlannedMains planned;
    private final ScoreModel scores;
    private final PlanOptions options;
    private final Topology part;
    private final Transport transport;
    private final WallSet walls;
    private final Map<Double, Flows> flowsByDraw = new HashMap<>();
    private final List<Disturbed> links;
    private final boolean rough;
    private final double holdLength;

    /** The part has a link for each that is disturbed, in the same order. A rough search is several times faster, and serves to compare sites. */
    StepSearch(PlannedMains planned, ScoreModel scores, Topology part, List<Disturbed> links, boolean rough) {
        this.planned = planned;
        this.scores = scores;
        this.part = part;
        transport = new Transport(part);
        walls = planned.fullestWalls().part(links.stream().map(Disturbed::index).toList());
        this.links = links;
        this.rough = rough;
        options = planned.options();
        holdLength = rough ? Math.max(options.hold(), options.longestJob() / ROUGH_HOLDS) : options.hold();
    }

    /**
     * Draws of up to so many m³/s; none if even the least would pass the limit.
     *
     * @param limit NTU; infinite to open the hydrant at once
     * @param shortest seconds before which the job does not end, if it may last so long
     */
    List<FlowStep> steps(double greatest, double limit, double shortest) {
        double notch = rough ? Math.max(greatest / ROUGH_NOTCHES, options.resolution()) : options.resolution();
        long top = (long) (greatest / notch + 1e-6);
        double[] draws = new double[holds()];
        long level = 0;
        long rise = top / 2;
        for (int hold = 0; hold < draws.length; hold++) {
            int from = hold;
            LongPredicate safe = notches -> {
                Arrays.fill(draws, from, draws.length, (double) notches * notch);
                return bears(draws, from, limit);
            };
            // Each rise is much like the last, but for the first, which starts from no draw at all.
            long next = Bisection.greatestNear(level + (hold == 1 ? rise / 4 : rise), level, top, safe);
            if (next == 0) {
                return List.of();
            }
            rise = next - level;
            level = next;
            Arrays.fill(draws, from, draws.length, (double) level * notch);
        }
        return trimmed(draws, shortest);
    }

    /** Whether a draw of so many m³/s could be set at once, and held for the longest job, within a limit in NTU. */
    boolean bears(double draw, double limit) {
        double[] draws = new double[holds()];
        Arrays.fill(draws, draw);
        return bears(draws, 0, limit);
    }

    private int holds() {
        return (int) (options.longestJob() / holdLength + 1e-9);
    }

    /** The draws are steady from one hold on. Walls then give ever less, so once the water is clearing it will go on doing so. */
    private boolean bears(double[] draws, int steadyFrom, double limit) {
        if (Double.isInfinite(limit)) {
            return true;
        }
        restart();
        double before = 0;
        for (int hold = 0; hold < draws.length; hold++) {
            if (peakIn(draws, hold) > AIM * limit) {
                return false;
            }
            if (hold >= steadyFrom) {
                double inPipes = greatestInPipes();
                if (inPipes <= Math.min(before, AIM * limit)) {
                    return true;
                }
                before = inPipes;
            }
        }
        return before <= AIM * limit;
    }

    /** The highest turbidity at any node during each hold. The last also counts the water then in the pipes. */
    private double[] peaks(double[] draws) {
        restart();
        double[] peaks = new double[draws.length];
        Arrays.setAll(peaks, hold -> peakIn(draws, hold));
        peaks[draws.length - 1] = Math.max(peaks[draws.length - 1], greatestInPipes());
        return peaks;
    }

    private void restart() {
        transport.restart(
                0, walls.eroding(), tank -> Double.NaN, FAINT * options.risk().limit());
    }

    /** Goes on through the next hold. */
    private double peakIn(double[] draws, int hold) {
        if (hold == 0 || draws[hold] != draws[hold - 1]) {
            transport.hold(flowsByDraw.computeIfAbsent(
                    draws[hold],
                    draw -> new Flows(part, link -> links.get(link).flow(draw), holdLength / STEPS_PER_HOLD)));
            transport.sharpen(rough ? 0 : holdLength);
        }
        double[] peak = {0};
        transport.advanceTo((hold + 1) * holdLength, seconds -> {
            for (int i = 0; i < transport.mixedCount(); i++) {
                peak[0] = Math.max(peak[0], transport.at(transport.mixedNode(i)).peak());
            }
        });
        return peak[0];
    }

    private double greatestInPipes() {
        double greatest = 0;
        for (int link = transport.nextTurbid(0); link >= 0; link = transport.nextTurbid(link + 1)) {
            greatest = Math.max(greatest, transport.greatestIn(link));
        }
        return greatest;
    }

    private List<FlowStep> trimmed(double[] draws, double shortest) {
        double whole = scoreRemovedBy(draws);
        int count = 1
                + (int) Bisection.least(
                        draws.length - 1L,
                        more -> (more + 1) * holdLength >= shortest
                                && scoreRemovedBy(Arrays.copyOf(draws, 1 + (int) more)) >= ENOUGH * whole);
        double[] peaks = peaks(Arrays.copyOf(draws, count));
        return joined(IntStream.range(0, count)
                .mapToObj(i -> new FlowStep(draws[i], holdLength, peaks[i]))
                .toList());
    }

    private double scoreRemovedBy(double[] draws) {
        List<FlowStep> steps = Arrays.stream(draws)
                .mapToObj(draw -> new FlowStep(draw, holdLength, 0))
                .toList();
        return scores.scoreRemovedBy(scores.cutsBy(shears(planned, links, steps)));
    }

    /** What steps do to links whose flows are in proportion to the draw. */
    static List<JobShear> shears(PlannedMains planned, List<Disturbed> links, List<FlowStep> steps) {
        double[] holds = steps.stream().mapToDouble(FlowStep::hold).toArray();
        return links.stream()
                .flatMap(link -> planned
                        .walls()
                        .cycle(link.index())
                        .flatMap(cycle -> JobShear.of(
                                link.index(), cycle, i -> link.flow(steps.get(i).flow()), holds))
                        .stream())
                .toList();
    }

    /** The highest flow that is a whole number of a meter's marks, and no more than this one. */
    static double markBelow(double flow, double resolution) {
        return Math.floor(flow / resolution + 1e-9) * resolution;
    }

    /** With neighbours of equal flow as one step. */
    static List<FlowStep> joined(List<FlowStep> steps) {
        List<FlowStep> joined = new ArrayList<>();
        for (FlowStep step : steps) {
            if (!joined.isEmpty() && joined.get(joined.size() - 1).flow() == step.flow()) {
                FlowStep last = joined.remove(joined.size() - 1);
                joined.add(new FlowStep(step.flow(), last.hold() + step.hold(), Math.max(last.peak(), step.peak())));
            } else {
                joined.add(step);
            }
        }
        return joined;
    }
}

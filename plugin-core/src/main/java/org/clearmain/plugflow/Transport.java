package org.clearmain.plugflow;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import org.clearmain.transport.MassBalance;
import org.jspecify.annotations.Nullable;

/**
 * Carries material through a network whose water starts clear: plug flow in pipes, complete mixing at nodes, and any
 * law at the wall. Only links with turbid water or an eroding wall are stepped, and only the nodes that they reach. Mass
 * is conserved to rounding whatever the step. Not thread-safe, but it can be restarted, which spares its arrays.
 */
public final class Transport {
    /** After a sudden change, each step is cut into so many. */
    private static final int SHARP_PARTS = 4;

    /** A loop has settled when it moves by less than this share of its highest turbidity. */
    private static final double SETTLED = 1e-12;

    /** Enough for a loop that renews 0.03% of its water in a step. A tighter one shows in the mass balance. */
    private static final int MOST_SWEEPS = 100_000;

    private final Topology topology;
    private final Conduits conduits;
    private final Ramp view = new Ramp();

    /** By link, in TPMU: since the start, and in the last step. */
    private final double[] mobilised;

    private final double[] released;

    private final BitSet eroding;
    private final BitSet turbid;

    /** Places in the mixing order that have yet to be mixed in this step. */
    private final BitSet due;

    private final int[] mixed;
    private int mixedCount;

    private Mixers mixers;
    private Erosion walls = Erosion.NONE;
    private @Nullable Flows flows;
    private double faint;
    private double alike;
    private double time;
    private double sharpUntil;

    /** At time 0, with tanks as the network has them, and no wall that erodes. */
    public Transport(Topology topology) {
        this.topology = topology;
        conduits = new Conduits(topology);
        mobilised = new double[topology.linkCount()];
        released = new double[topology.linkCount()];
        eroding = new BitSet(topology.linkCount());
        turbid = new BitSet(topology.linkCount());
        due = new BitSet(topology.nodeCount());
        mixed = new int[topology.nodeCount()];
        mixers = new Mixers(topology, conduits, tank -> Double.NaN, Map.of());
    }

    /** Starts again at time 0, following every trace of material. Water leaves each source at least so turbid. */
    public Transport restart(Erosion erosion, Map<Integer, Inlet> sources) {
        return restart(erosion, sources, 0);
    }

    /** The same, but neighbouring water that differs by less than so many NTU is joined. No material is lost. */
    public Transport restart(Erosion erosion, Map<Integer, Inlet> sources, double tolerance) {
        return restart(0, erosion, 0, tolerance, new Mixers(topology, conduits, tank -> Double.NaN, sources));
    }

    /**
     * Starts again from clear water, at a time in seconds.
     *
     * @param volumes m³ in each tank; NaN for what the network starts it with
     * @param faintest water with fewer NTU than this is taken as clear, so its material is missing from the balance
     */
    public Transport restart(double start, Erosion erosion, IntToDoubleFunction volumes, double faintest) {
        return restart(start, erosion, faintest, faintest, new Mixers(topology, conduits, volumes, Map.of()));
    }

    private Transport restart(double start, Erosion erosion, double faintest, double tolerance, Mixers fresh) {
        for (int link = 0; link < mobilised.length; link++) {
            conduits.rinse(link, tolerance);
        }
        Arrays.fill(mobilised, 0);
        Arrays.fill(released, 0);
        eroding.clear();
        turbid.clear();
        due.clear();
        mixedCount = 0;
        mixers = fresh;
        walls = erosion;
        faint = faintest;
        alike = tolerance;
        time = start;
        sharpUntil = start;
        return this;
    }

    /** In seconds. */
    public double time() {
        return time;
    }

    /** Sets the flows until further notice. */
    public void hold(Flows steady) {
        flows = steady;
        for (int link = 0; link < released.length; link++) {
            released[link] = 0;
            if (walls.hold(link, steady.rate[link], time) != eroding.get(link)) {
                eroding.flip(link);
            }
        }
    }

    /** Takes shorter steps for so many seconds. Just after a sudden change of flow, release and fronts are sharpest. */
    public void sharpen(double seconds) {
        sharpUntil = time + seconds;
    }

    /** Goes on to a time in steps no longer than the flows allow, and tells a listener the length of each. */
    public void advanceTo(double end, DoubleConsumer afterStep) {
        advanceTo(Math.min(end, sharpUntil), flows().longestStep / SHARP_PARTS, afterStep);
        advanceTo(end, flows().longestStep, afterStep);
    }

    private void advanceTo(double end, double longest, DoubleConsumer afterStep) {
        for (long left = (long) Math.ceil((end - time) / longest); left > 0; left--) {
            double seconds = Math.min(longest, (end - time) / (double) left);
            step(seconds);
            time = left == 1 ? end : time + seconds;
            afterStep.accept(seconds);
        }
    }

    public Flows flows() {
        return requireNonNull(flows, "No flows are held");
    }

    /** How many nodes the last step mixed. All others had clear water. */
    public int mixedCount() {
        return mixedCount;
    }

    /** One of those nodes. */
    public int mixedNode(int index) {
        return mixed[index];
    }

    /** The first link from this one on that the last step found turbid; -1 if there is none. */
    public int nextTurbid(int link) {
        return turbid.nextSetBit(link);
    }

    /** The turbidity at a node through the last step; at a tank, that at its outlet. Valid until the next call. */
    public Ramp at(int node) {
        return view.set(mixers.leavingStart[node], mixers.leavingEnd[node]);
    }

    /** What left a link in the last step; clear if nothing moved. Valid until the next call. */
    public Ramp delivered(int link) {
        return view.set(conduits.deliveredStart[link], conduits.deliveredEnd[link]);
    }

    /** The mean turbidity of the water in a link, or of the water passing if it holds none. */
    public double meanIn(int link) {
        return Math.max(0, conduits.mean(link));
    }

    /** The highest turbidity of the water in a link. */
    public double greatestIn(int link) {
        return Math.max(0, conduits.greatest(link));
    }

    /** Whether any of the water in a link is above a turbidity. */
    public boolean exceeds(int link, double ntu) {
        return conduits.exceeds(link, ntu);
    }

    /** Whether any water in a pipe or tank is above a turbidity. */
    public boolean anyExceeds(double ntu) {
        for (int link = nextTurbid(0); link >= 0; link = nextTurbid(link + 1)) {
            if (conduits.exceeds(link, ntu)) {
                return true;
            }
        }
        return mixers.anyTankExceeds(ntu);
    }

    /** What a link's wall has released so far, in TPMU. */
    public double mobilised(int link) {
        return mobilised[link];
    }

    public MassBalance balance() {
        return new MassBalance(
                Arrays.stream(mobilised).sum(),
                mixers.sourced(),
                mixers.withdrawn(),
                turbid.stream().mapToDouble(conduits::material).sum() + mixers.material());
    }

    /** Puts so many TPMU into a junction's water through the next step. */
    void dose(int junction, double tpmu) {
        mixers.dose(junction, tpmu);
        due.set(flows().order.placeOf[junction]);
    }

    /** The first link from this one on whose wall released something in the last step; -1 if there is none. */
    int nextEroding(int link) {
        return eroding.nextSetBit(link);
    }

    /** In TPMU, in the last step. */
    double released(int link) {
        return released[link];
    }

    /** The turbidity in a pipe whose wall gave nothing, as a mean over its length and over the last step. */
    double meanThrough(int link, double seconds) {
        double moved = flows().rate[link] * seconds;
        double in = at(flows().upstream[link]).mean();
        double out = delivered(link).mean();
        return moved > topology.volume[link]
                ? (in + out) / 2
                : conduits.mean(link) - moved * (in - out) / (2 * topology.volume[link]);
    }

    /** What a tank holds, in m³. */
    public double volumeOf(int tank) {
        return mixers.volume(tank);
    }

    int parcelCount(int link) {
        return conduits.parcelCount(link);
    }

    void step(double seconds) {
        Flows now = flows();
        for (int i = 0; i < mixedCount; i++) {
            mixers.clear(mixed[i]);
        }
        mixedCount = 0;
        erode(time + seconds);
        drain(now, seconds);
        mixers.begin(now, time, seconds);
        mixInOrder(now, seconds);
        for (int i = 0; i < mixedCount; i++) {
            mixers.finish(mixed[i], now, seconds);
        }
        fill(now, seconds);
    }

    private void erode(double until) {
        for (int link = eroding.nextSetBit(0); link >= 0; link = eroding.nextSetBit(link + 1)) {
            released[link] = walls.release(link, until) * topology.wallArea[link];
            mobilised[link] += released[link];
            if (released[link] == 0) {
                eroding.clear(link);
            } else {
                turbid.set(link);
            }
        }
    }

    /** Lets water out of each turbid link, and marks the nodes that it reaches. */
    private void drain(Flows now, double seconds) {
        int[] placeOf = now.order.placeOf;
        for (int link = turbid.nextSetBit(0); link >= 0; link = turbid.nextSetBit(link + 1)) {
            if (released[link] == 0 && conduits.isClear(link, faint)) {
                conduits.rinse(link, alike);
                turbid.clear(link);
                continue;
            }
            conduits.begin(link, now, seconds, released[link]);
            due.set(placeOf[now.downstream[link]]);
            if (now.rate[link] == 0) {
                due.set(placeOf[now.upstream[link]]);
            }
        }
        for (int node : mixers.alwaysMixed) {
            due.set(placeOf[node]);
        }
    }

    private void mixInOrder(Flows now, double seconds) {
        MixingOrder order = now.order;
        for (int place = due.nextSetBit(0); place >= 0; place = due.nextSetBit(place)) {
            if (order.loopStart[place] == MixingOrder.NO_LOOP) {
                mix(order.nodeAt[place], now, seconds);
                mixed[mixedCount++] = order.nodeAt[place++];
            } else {
                place = settleLoop(order.loopStart[place], now, seconds);
            }
        }
        due.clear();
    }

    /** Mixes a loop again and again until it settles, and gives the place after it. */
    private int settleLoop(int first, Flows now, double seconds) {
        int after = now.order.afterLoop(first);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double change = 0;
            double highest = 0;
            for (int place = first; place < after; place++) {
                int node = now.order.nodeAt[place];
                double start = mixers.leavingStart[node];
                double end = mixers.leavingEnd[node];
                mix(node, now, seconds);
                Ramp leaving = at(node);
                change = Math.max(change, Math.abs(leaving.start - start) + Math.abs(leaving.end - end));
                highest = Math.max(highest, Math.abs(leaving.mean()));
            }
            if (change <= SETTLED * highest) {
                break;
            }
        }
        System.arraycopy(now.order.nodeAt, first, mixed, mixedCount, after - first);
        mixedCount += after - first;
        return after;
    }

    private void mix(int node, Flows now, double seconds) {
        double start = 0;
        double end = 0;
        for (int i = now.incoming.first[node]; i < now.incoming.first[node + 1]; i++) {
            int link = now.incoming.links[i];
            double rate = now.rate[link];
            if (rate * seconds > topology.volume[link] && turbid.get(link)) {
                int upstream = now.upstream[link];
                conduits.flush(link, rate * seconds, mixers.leavingStart[upstream], mixers.leavingEnd[upstream]);
            }
            start += rate * conduits.deliveredStart[link];
            end += rate * conduits.deliveredEnd[link];
        }
        mixers.mix(node, now, seconds, start, end);
        if (Math.abs(mixers.leavingStart[node]) > faint || Math.abs(mixers.leavingEnd[node]) > faint) {
            spreadFrom(node, now, seconds);
        }
    }

    /** Starts to step the clear links that a node's turbid water enters. */
    private void spreadFrom(int node, Flows now, double seconds) {
        for (int i = now.outgoing.first[node]; i < now.outgoing.first[node + 1]; i++) {
            int link = now.outgoing.links[i];
            if (!turbid.get(link)) {
                turbid.set(link);
                conduits.begin(link, now, seconds, 0);
                if (now.rate[link] * seconds > topology.volume[link]) {
                    due.set(now.order.placeOf[now.downstream[link]]);
                }
            }
        }
    }

    private void fill(Flows now, double seconds) {
        for (int link = turbid.nextSetBit(0); link >= 0; link = turbid.nextSetBit(link + 1)) {
            int upstream = now.upstream[link];
            conduits.finish(link, now.rate[link] * seconds, mixers.leavingStart[upstream], mixers.leavingEnd[upstream]);
        }
    }
}

package org.clearmain.transport.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.task.InputException;
import org.clearmain.transport.MassBalance;
import org.clearmain.units.Figures;

/**
 * Carries material through a network whose water starts clear: plug flow in pipes, complete mixing at nodes, and any
 * law at the wall. Mass is conserved to rounding whatever the step. Not thread-safe.
 */
public final class Transport {
    /** m³/s: under 9 litres a day. Less is a solver's noise, which would draw clear water in at dead ends. */
    public static final double LEAST_FLOW = 1e-7;

    // After a sudden change, so many steps are each cut into so many.
    private static final int SHARP_STEPS = 30;
    private static final int SHARP_PARTS = 4;

    /** Links. Fewer fit in one core's cache, and are not worth sharing out. */
    private static final int PARALLEL_FROM = 5000;

    private final Network network;
    private final double longestStep;
    private final Conduit[] conduits;
    private final Mixer[] nodes;
    private MixingOrder order;
    private double time;
    private double sharpUntil;

    /**
     * Takes a network whose links are all connected.
     *
     * @param walls for each link
     * @param sources by node: water leaves these nodes at least so turbid
     * @param longestStep in seconds
     */
    public Transport(Network network, IntFunction<Release> walls, Map<Integer, Inlet> sources, double longestStep) {
        this.network = network;
        this.longestStep = longestStep;
        conduits = new Conduit[network.links().size()];
        nodes = new Mixer[network.nodes().size()];
        List<List<Conduit>> attached = Stream.<List<Conduit>>generate(ArrayList::new)
                .limit(nodes.length)
                .toList();
        for (int i = 0; i < conduits.length; i++) {
            Link link = network.links().get(i);
            conduits[i] = new Conduit(link, walls.apply(i));
            attached.get(link.from()).add(conduits[i]);
            if (link.to() != link.from()) {
                attached.get(link.to()).add(conduits[i]);
            }
        }
        Arrays.setAll(nodes, i -> new Mixer(i, network.nodes().get(i), attached.get(i), sources.get(i)));
        order = new MixingOrder(nodes, longestStep);
    }

    /** Seconds since the start. */
    public double time() {
        return time;
    }

    /** Sets each link's flow in m³/s until further notice. Shear follows from the link's own friction law. */
    public void hold(IntToDoubleFunction flows) {
        hold(flows, link -> network.links().get(link).shear(flows.applyAsDouble(link)));
    }

    /** Sets each link's flow in m³/s, and the shear in Pa of those that have a bore, until further notice. */
    public void hold(IntToDoubleFunction flows, IntToDoubleFunction shears) {
        for (int i = 0; i < conduits.length; i++) {
            Link link = network.links().get(i);
            double flow = flows.applyAsDouble(i);
            if (!Double.isFinite(flow)) {
                throw new InputException("The flow in link " + link.id() + " is not a finite number at "
                        + Figures.clock(time) + ". Check that the model balances.");
            }
            conduits[i].hold(Math.abs(flow) < LEAST_FLOW ? 0 : flow, link.bore() > 0 ? shears.applyAsDouble(i) : 0);
        }
        for (Mixer node : nodes) {
            node.hold();
        }
        order = new MixingOrder(nodes, longestStep);
    }

    /** Takes shorter steps for a while. Just after a sudden change of flow, release and fronts are at their sharpest. */
    public void sharpen() {
        sharpen(SHARP_STEPS * longestStep);
    }

    /** Takes shorter steps for so many seconds. */
    public void sharpen(double seconds) {
        sharpUntil = time + seconds;
    }

    /** Goes on to a time in steps no longer than the longest, and tells a listener the length of each. */
    public void advanceTo(double end, DoubleConsumer afterStep) {
        advanceTo(Math.min(end, sharpUntil), longestStep / SHARP_PARTS, afterStep);
        advanceTo(end, longestStep, afterStep);
    }

    private void advanceTo(double end, double longest, DoubleConsumer afterStep) {
        for (long left = (long) Math.ceil((end - time) / longest); left > 0; left--) {
            double seconds = Math.min(longest, (end - time) / (double) left);
            step(seconds);
            time = left == 1 ? end : time + seconds;
            afterStep.accept(seconds);
        }
    }

    /** The turbidity at a node through the last step. At a tank it is that of the water at the outlet. */
    public Ramp at(int node) {
        return nodes[node].leaving();
    }

    public Conduit conduit(int link) {
        return conduits[link];
    }

    public MassBalance balance() {
        return new MassBalance(
                Arrays.stream(conduits).mapToDouble(Conduit::mobilised).sum(),
                Arrays.stream(nodes).mapToDouble(Mixer::sourced).sum(),
                Arrays.stream(nodes).mapToDouble(Mixer::withdrawn).sum(),
                Arrays.stream(conduits).mapToDouble(Conduit::material).sum()
                        + Arrays.stream(nodes).mapToDouble(Mixer::material).sum());
    }

    private void step(double seconds) {
        forEachConduit(conduit -> conduit.begin(seconds));
        for (Mixer node : nodes) {
            node.begin(time, seconds);
        }
        order.mix();
        for (Mixer node : nodes) {
            node.finish();
        }
        forEachConduit(conduit -> conduit.finish(nodes[conduit.upstream()].leaving()));
    }

    private void forEachConduit(Consumer<Conduit> work) {
        if (conduits.length >= PARALLEL_FROM) {
            Arrays.stream(conduits).parallel().forEach(work);
        } else {
            for (Conduit conduit : conduits) {
                work.accept(conduit);
            }
        }
    }
}

package org.clearmain.hydraulics;

import java.util.ArrayList;
import java.util.List;

/** Hydraulics held in memory, for providers that solve step by step. */
public final class SolvedSteps implements Hydraulics {
    private final Network network;
    private final double[] seconds;
    private final double[][] flows;

    private SolvedSteps(Builder builder) {
        network = builder.network;
        seconds = builder.seconds.stream().mapToDouble(Double::doubleValue).toArray();
        flows = builder.flows.toArray(double[][]::new);
    }

    public static Builder of(Network network) {
        return new Builder(network);
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public int stepCount() {
        return seconds.length;
    }

    @Override
    public double seconds(int step) {
        return seconds[step];
    }

    @Override
    public double flow(int step, int link) {
        return flows[step][link];
    }

    /** Collects steps in order of time. */
    public static final class Builder {
        private final Network network;
        private final List<Double> seconds = new ArrayList<>();
        private final List<double[]> flows = new ArrayList<>();

        private Builder(Network network) {
            this.network = network;
        }

        /** Adds a step that holds for so many seconds, with a flow in m³/s for each link. */
        public Builder step(double duration, double... linkFlows) {
            if (!(duration > 0) || linkFlows.length != network.links().size()) {
                throw new IllegalArgumentException("A step needs a positive duration and one flow for each link");
            }
            seconds.add(duration);
            flows.add(linkFlows.clone());
            return this;
        }

        public SolvedSteps build() {
            if (seconds.isEmpty()) {
                throw new IllegalStateException("Hydraulics need at least one step");
            }
            return new SolvedSteps(this);
        }
    }
}

package org.clearmain.transport.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.HydraulicsProvider;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.HydraulicsService;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Snapshot;
import org.clearmain.hydraulics.SolvedSteps;
import org.clearmain.hydraulics.WhatIfModel;
import org.clearmain.hydraulics.WhatIfProvider;
import org.clearmain.hydraulics.internal.ProviderRegistry;
import org.clearmain.task.Monitor;
import org.clearmain.units.Si;

/**
 * A branched network with steady demands, whose flows follow from continuity alone. Node 0 is the reservoir, and each
 * link runs from an earlier node to a new one. Pressure is 50 m less the friction on the way.
 */
public final class TreeModel implements WhatIfModel, HydraulicsProvider, WhatIfProvider {
    public static final HydraulicsRequest REQUEST = HydraulicsRequest.of("tree", "");

    private final Network network;
    private final double[] demands;

    public TreeModel(Network network, double... demands) {
        this.network = network;
        this.demands = demands;
    }

    public Hydraulics cycle() {
        Snapshot ordinary = at(0, Monitor.SILENT);
        return SolvedSteps.of(network)
                .step(
                        Si.DAY,
                        IntStream.range(0, network.links().size())
                                .mapToDouble(ordinary::flow)
                                .toArray())
                .build();
    }

    public HydraulicsService service(boolean withSolver) {
        ProviderRegistry registry = new ProviderRegistry();
        registry.addProvider(this);
        if (withSolver) {
            registry.addWhatIf(this);
        }
        return registry;
    }

    @Override
    public String kind() {
        return REQUEST.kind();
    }

    @Override
    public Hydraulics cycle(HydraulicsRequest request, Monitor monitor) {
        return cycle();
    }

    @Override
    public WhatIfModel open(HydraulicsRequest request, Monitor monitor) {
        return this;
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public void run(double duration, List<Intervention> interventions, Steps steps, Monitor monitor) {
        double[] times = DoubleStream.concat(
                        DoubleStream.of(0, duration),
                        interventions.stream().flatMapToDouble(each -> DoubleStream.of(each.start(), each.end())))
                .filter(time -> time <= duration)
                .sorted()
                .distinct()
                .toArray();
        for (int i = 0; i + 1 < times.length; i++) {
            double[] drawn = new double[demands.length];
            for (Intervention each : interventions) {
                if (each instanceof Intervention.Draw draw && draw.start() <= times[i] && times[i] < draw.end()) {
                    drawn[draw.node()] += draw.flow();
                }
            }
            steps.accept(times[i], times[i + 1] - times[i], solve(drawn));
        }
    }

    @Override
    public Snapshot at(double time, Monitor monitor) {
        return solve(new double[demands.length]);
    }

    @Override
    public Optional<Snapshot> drawing(double time, int node, double flow, Monitor monitor) {
        double[] drawn = new double[demands.length];
        drawn[node] = flow;
        return Optional.of(solve(drawn));
    }

    @Override
    public void close() {}

    private Snapshot solve(double[] drawn) {
        List<Link> links = network.links();
        double[] beyond = new double[demands.length];
        Arrays.setAll(beyond, node -> demands[node] + drawn[node]);
        for (int i = links.size() - 1; i >= 0; i--) {
            beyond[links.get(i).from()] += beyond[links.get(i).to()];
        }
        double[] pressures = new double[demands.length];
        pressures[0] = 50;
        for (Link link : links) {
            double gradient = 4 * link.shear(beyond[link.to()]) / (Si.DENSITY * Si.GRAVITY * link.bore());
            pressures[link.to()] = pressures[link.from()] - gradient * link.length();
        }
        return new Snapshot() {
            @Override
            public double flow(int link) {
                return beyond[links.get(link).to()];
            }

            @Override
            public double pressure(int node) {
                return pressures[node];
            }

            @Override
            public double demand(int node) {
                return demands[node];
            }

            @Override
            public double discharge(int node) {
                return drawn[node];
            }

            @Override
            public double volume(int node) {
                return 0;
            }
        };
    }
}

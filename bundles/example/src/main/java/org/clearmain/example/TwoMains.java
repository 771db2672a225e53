package org.clearmain.example;

import java.util.List;
import org.clearmain.hydraulics.Friction;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.HydraulicsProvider;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;
import org.clearmain.hydraulics.SolvedSteps;
import org.clearmain.task.Monitor;
import org.clearmain.units.Si;
import org.osgi.service.component.annotations.Component;

/** Hydraulics from a host: a reservoir, two mains in a row, and a day of two steps. */
@Component
public final class TwoMains implements HydraulicsProvider {
    @Override
    public String kind() {
        return "two-mains";
    }

    @Override
    public Hydraulics cycle(HydraulicsRequest request, Monitor monitor) {
        Friction friction = Friction.darcyWeisbach(1 * Si.MILLIMETRE, Si.VISCOSITY);
        Network network = new Network(
                List.of(Node.reservoir("R"), Node.junction("J1"), Node.junction("J2")),
                List.of(Link.pipe("A", 0, 1, 400, 0.1, friction), Link.pipe("B", 1, 2, 250, 0.1, friction)));
        return SolvedSteps.of(network)
                .step(8 * Si.HOUR, 1 * Si.LITRE, 0.05 * Si.LITRE)
                .step(16 * Si.HOUR, 5 * Si.LITRE, 0.3 * Si.LITRE)
                .build();
    }
}

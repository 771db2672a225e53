package org.clearmain.planning.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Snapshot;
import org.clearmain.hydraulics.WhatIfModel;
import org.clearmain.planning.Hydrant;
import org.clearmain.planning.PlanOptions;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.units.Si;

/** Asks one open model what draws and shut valves do at the start of a job. It serves one thread. */
final class Responses {
    private static final int MOST_SOLVES = 5;

    /** Head loss rises no faster than flow to this power. */
    private static final double LOSS_EXPONENT = 2;

    /** A draw that the pressure cannot bear is lowered by a little more than should do, so as not to miss again. */
    private static final double UNDERSHOOT = 0.97;

    /** A draw that has no balance is taken to lose four times the head that can be borne, and so is halved. */
    private static final double AFTER_NO_BALANCE = 0.25;

    private final JobSetting setting;
    private final WhatIfModel model;
    private final Monitor monitor;

    Responses(JobSetting setting, WhatIfModel model, Monitor monitor) {
        this.setting = setting;
        this.model = model;
        this.monitor = monitor;
    }

    /** With no valve shut. This is quick, but its last digits depend on what the model was asked before. */
    Optional<Response> open(Hydrant hydrant) {
        return respond(
                hydrant,
                List.of(),
                setting.ordinary(),
                flow -> model.drawing(setting.time(), hydrant.node(), flow, monitor));
    }

    /** Empty if the valves alone would cut anyone off, or take too much pressure. */
    Optional<Response> shutting(Hydrant hydrant, List<Integer> shut) {
        PressureLimit pressure = setting.pressure();
        return (shut.isEmpty() ? Optional.of(setting.ordinary()) : solve(hydrant.node(), 0, shut))
                .filter(idle ->
                        !pressure.cutsOff(idle::pressure) && pressure.bearable(hydrant.node(), idle::pressure) == 1)
                .flatMap(idle -> respond(hydrant, shut, idle, flow -> solve(hydrant.node(), flow, shut)));
    }

    /** With a draw of so many m³/s, or none. Empty if the solver finds no balance, or cannot hold a link shut. */
    Optional<Snapshot> solve(int node, double flow, List<Integer> shut) {
        double time = setting.time();
        List<Intervention> done = new ArrayList<>();
        shut.forEach(link -> done.add(new Intervention.Closure(link, time, Si.HOUR)));
        if (flow > 0) {
            done.add(new Intervention.Draw(node, flow, time, Si.HOUR));
        }
        List<Snapshot> states = new ArrayList<>();
        try {
            model.branch(time, time + 1, done, (start, seconds, state) -> states.add(state), monitor);
        } catch (InputException unsolved) {
            return Optional.empty();
        }
        return states.stream().findFirst();
    }

    private Optional<Response> respond(
            Hydrant hydrant, List<Integer> shut, Snapshot idle, DoubleFunction<Optional<Snapshot>> drawing) {
        PlanOptions options = setting.planned().options();
        double flow = options.greatestFlow();
        for (int solves = 0; solves < MOST_SOLVES && flow >= options.resolution(); solves++) {
            Optional<Snapshot> drawn = drawing.apply(flow);
            double bearable = drawn.map(state -> setting.pressure().bearable(hydrant.node(), state::pressure))
                    .orElse(AFTER_NO_BALANCE);
            if (bearable == 1) {
                return Optional.of(new Response(hydrant, shut, idle, drawn.orElseThrow(), flow));
            }
            // The first guess may still be too high. Going down in proportion never is.
            flow *= UNDERSHOOT * (solves < 2 ? Math.pow(bearable, 1 / LOSS_EXPONENT) : bearable);
        }
        return Optional.empty();
    }
}

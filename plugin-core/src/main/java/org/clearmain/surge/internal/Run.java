package org.clearmain.surge.internal;

import org.clearmain.surge.Surge.Trace;
import org.clearmain.surge.SurgeOptions;
import org.clearmain.surge.ValveMovement;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.transport.MassBalance;
import org.clearmain.units.Figures;

/** Steps a flow, its walls and its turbidity together from a steady start. Once the flow is steady again it is frozen. */
final class Run {
    /** The longest step of the turbidity, in seconds. */
    private static final double LONGEST_CARRY = 0.5;

    final Gauges gauges;
    final Walls walls;

    private final Flow flow;
    private final ValveMovement valve;
    private final double duration;
    private final Plume plume;
    private final double firstCoefficient;
    private final int stepsPerCarry;

    Run(Flow flow, ValveMovement valve, SurgeOptions options) {
        this.flow = flow;
        this.valve = valve;
        Grid grid = flow.grid;
        duration = options.duration();
        flow.settle(valve.initialFlow() / grid.main().area());
        double headAtValve = flow.head[grid.reaches()];
        if (!(headAtValve > 0)) {
            throw new InputException("The reservoir cannot drive the initial flow: friction would take "
                    + Figures.significant(grid.main().head() - headAtValve, 3) + " m of its "
                    + Figures.significant(grid.main().head(), 3) + " m of head. Give less flow, or more head.");
        }
        firstCoefficient = valve.initialFlow() / Math.sqrt(headAtValve);
        gauges = new Gauges(flow, flow.steadyVelocity(valve.coefficient()), options);
        walls = new Walls(grid, options);
        plume = new Plume(flow);
        double quarterReach = grid.reach() / 4 / Math.max(flow.mean[0], gauges.finalVelocity());
        stepsPerCarry = (int) Math.max(1, Math.min(LONGEST_CARRY, quarterReach) / grid.step());
    }

    void toEnd(String stage, Monitor monitor) {
        double step = flow.grid.step();
        // The last step passes the duration, even after rounding.
        long steps = (long) (duration / step + 1.001);
        Stillness stillness = new Stillness(flow);
        boolean frozen = false;
        gauges.read(0);
        gauges.trace(Trace.TURBIDITY).add(0, 0);
        for (long done = 0; done < steps; ) {
            monitor.checkpoint(stage, (double) done / (double) steps);
            long until = Math.min(steps, done + stepsPerCarry);
            while (done < until) {
                long taken = frozen ? until - done : 1;
                done += taken;
                double time = (double) done * step;
                if (!frozen) {
                    flow.step(coefficientAt(time));
                    frozen = stillness.reached(time, valve.seconds());
                }
                walls.hold(flow.shear, (double) taken * step);
                plume.drift((double) taken * step);
                gauges.read(time);
            }
            plume.carry(walls.collect());
            gauges.trace(Trace.TURBIDITY).add((double) done * step, plume.mean(flow.grid.reaches() - 1));
        }
    }

    MassBalance balance() {
        return new MassBalance(walls.mobilised(), 0, plume.withdrawn(), plume.suspended());
    }

    private double coefficientAt(double time) {
        return time >= valve.seconds()
                ? valve.coefficient()
                : firstCoefficient + (valve.coefficient() - firstCoefficient) * time / valve.seconds();
    }
}

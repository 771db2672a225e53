package org.clearmain.dating;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.Link;
import org.clearmain.metering.BridgedFlows;
import org.clearmain.task.InputException;
import org.clearmain.units.Si;
import org.clearmain.wall.ShearCycle;

/** Hydraulics laid out over a whole number of days, with steps cut at midnight. */
public final class Cycle {
    /** Steps that miss midnight by less than this many seconds are taken to meet it. */
    private static final double SLACK = 1e-3;

    private final Hydraulics hydraulics;
    private final int[] steps;
    private final double[] seconds;
    private final int[] dayEnds;

    /** Hydraulics that are not whole days long are repeated or cut to the nearest whole number, at least one. */
    public Cycle(Hydraulics hydraulics) {
        this.hydraulics = hydraulics;
        if (hydraulics.stepCount() == 0
                || !IntStream.range(0, hydraulics.stepCount()).allMatch(step -> hydraulics.seconds(step) > 0)
                || !Double.isFinite(hydraulics.duration())) {
            throw new InputException("The hydraulics must have at least one step, and every step a positive length.");
        }
        dayEnds = new int[(int) Math.max(1, Math.round(hydraulics.duration() / Si.DAY))];
        IntStream.Builder cutSteps = IntStream.builder();
        DoubleStream.Builder cutSeconds = DoubleStream.builder();
        int count = 0;
        int step = 0;
        double leftOfStep = hydraulics.seconds(0);
        for (int day = 0; day < dayEnds.length; day++) {
            for (double leftOfDay = Si.DAY; leftOfDay > SLACK; count++) {
                double taken = Math.min(leftOfStep, leftOfDay);
                cutSteps.add(step);
                cutSeconds.add(taken);
                leftOfDay -= taken;
                leftOfStep -= taken;
                if (leftOfStep <= SLACK) {
                    step = (step + 1) % hydraulics.stepCount();
                    leftOfStep = hydraulics.seconds(step);
                }
            }
            dayEnds[day] = count;
        }
        steps = cutSteps.build().toArray();
        seconds = cutSeconds.build().toArray();
    }

    public int days() {
        return dayEnds.length;
    }

    /** The steps of the cycle are numbered from 0 through all its days. This is the number after a day's last. */
    public int dayEnd(int day) {
        return dayEnds[day];
    }

    /** The step of the hydraulics that holds through a step of the cycle. */
    public int hydraulicStep(int step) {
        return steps[step];
    }

    public double seconds(int step) {
        return seconds[step];
    }

    /** Whether the hydraulics had to be repeated or cut. */
    public boolean isAdjusted() {
        return Math.abs(hydraulics.duration() - days() * Si.DAY) > 1;
    }

    /** One link's cycle; empty if the host gave a flow or shear that is not a finite number. */
    public Optional<LinkCycle> of(int link) {
        double[] shear = new double[steps.length];
        double peakFlow = 0;
        double volume = 0;
        for (int i = 0; i < steps.length; i++) {
            double flow = Math.abs(hydraulics.flow(steps[i], link));
            shear[i] = Math.abs(hydraulics.shear(steps[i], link));
            if (!Double.isFinite(flow + shear[i])) {
                return Optional.empty();
            }
            peakFlow = Math.max(peakFlow, flow);
            volume += flow * seconds[i];
        }
        Link modelled = hydraulics.network().links().get(link);
        return Optional.of(new LinkCycle(
                modelled,
                new ShearCycle(shear, seconds, dayEnds),
                peakFlow,
                volume / (days() * Si.DAY),
                hydraulics
                        .history(link)
                        .map(log -> new BridgedFlows(log).flows())
                        .orElse(null)));
    }
}

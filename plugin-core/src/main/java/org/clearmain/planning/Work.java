package org.clearmain.planning;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.task.InputException;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/** Flow steps on one date at one place, whether planned or done. The steps' peaks play no part. Immutable. */
public final class Work {
    /** What the flows are flows of. */
    public enum Place {
        /** Drawn at a junction of the model, on top of ordinary demand. */
        NODE,
        /** Carried by one main of the inventory, in all. */
        MAIN
    }

    private final LocalDate date;
    private final Place place;
    private final String id;
    private final List<FlowStep> steps;
    private final OptionalDouble start;

    private Work(LocalDate date, Place place, String id, List<FlowStep> steps, OptionalDouble start) {
        this.date = date;
        this.place = place;
        this.id = id;
        this.steps = steps;
        this.start = start;
    }

    /**
     * Work at the time of peak demand.
     *
     * @param id of the junction, or the key or ID of the main
     * @throws InputException unless there are steps, each with a flow and a hold
     */
    public static Work of(LocalDate date, Place place, String id, List<FlowStep> steps) {
        if (steps.isEmpty()
                || !steps.stream()
                        .allMatch(step ->
                                step.flow() > 0 && step.hold() >= 1 && Double.isFinite(step.flow() + step.hold()))) {
            throw new InputException(
                    "The work at '" + id + "' on " + date + " needs a flow of more than 0, held for at least 1 s.");
        }
        return new Work(date, place, id, List.copyOf(steps), OptionalDouble.empty());
    }

    /** Starts at a time of day, in seconds from midnight. */
    public Work startingAt(double seconds) {
        if (!(seconds >= 0 && seconds < Si.DAY)) {
            throw new InputException(
                    "The work at '" + id + "' on " + date + " must start at a time of day, from 00:00 to 23:59.");
        }
        return new Work(date, place, id, steps, OptionalDouble.of(seconds));
    }

    /** The same work on another date. */
    public Work on(LocalDate other) {
        return new Work(other, place, id, steps, start);
    }

    public LocalDate date() {
        return date;
    }

    public Place place() {
        return place;
    }

    public String id() {
        return id;
    }

    public List<FlowStep> steps() {
        return steps;
    }

    /** The time of day in seconds; empty for the time of peak demand. */
    public OptionalDouble start() {
        return start;
    }

    /** In seconds. */
    public double duration() {
        return FlowStep.duration(steps);
    }

    /** The steps in words, such as "5 L/s for 30 min, 8.5 L/s for 2 h". */
    public String describe() {
        return steps.stream()
                .map(step -> Figures.significant(step.flow() / Si.LITRE, 5) + " L/s for " + Figures.span(step.hold()))
                .collect(Collectors.joining(", "));
    }

    /** In m³/s. */
    public double greatestFlow() {
        return steps.stream().mapToDouble(FlowStep::flow).max().orElseThrow();
    }
}

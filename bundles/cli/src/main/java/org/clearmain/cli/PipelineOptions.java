package org.clearmain.cli;

import static java.util.Objects.requireNonNullElse;

import org.clearmain.surge.Pipeline;
import org.clearmain.surge.ValveMovement;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe a main from a reservoir to a valve, and how the valve moves. */
final class PipelineOptions {
    /** In m/s: usual in iron and steel. */
    private static final double WAVE_SPEED = 1000;

    @Option(
            names = "--diameter",
            paramLabel = "SIZE",
            required = true,
            converter = Converters.Length.class,
            description = "The bore.")
    private double diameter;

    @Option(
            names = "--roughness",
            paramLabel = "SIZE",
            required = true,
            converter = Converters.Length.class,
            description = "Its roughness height.")
    private double roughness;

    @Option(
            names = "--length",
            paramLabel = "SIZE",
            required = true,
            converter = Converters.Length.class,
            description = "From the reservoir to the valve.")
    private double length;

    @Option(
            names = "--head",
            paramLabel = "HEIGHT",
            required = true,
            converter = Converters.Length.class,
            description = "Of the reservoir, above the main.")
    private double head;

    @Option(
            names = "--wave-speed",
            paramLabel = "SPEED",
            converter = Converters.Speed.class,
            description = "Of pressure waves: about 300m/s in polyethylene (1000m/s).")
    private @Nullable Double waveSpeed;

    @Option(
            names = "--initial-flow",
            paramLabel = "FLOW",
            required = true,
            converter = Converters.Flow.class,
            description = "The steady flow before the valve moves.")
    private double initialFlow;

    @Option(
            names = "--valve",
            paramLabel = "K",
            required = true,
            description = "K in Q = K sqrt(H) once the valve has moved, in m^2.5/s. 0 shuts it.")
    private String coefficient = "";

    @Option(
            names = "--valve-time",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "How long it takes to move (0s).")
    private double seconds;

    Pipeline main(Monitor monitor) {
        if (waveSpeed == null) {
            monitor.report(Problem.warning(
                    "default_wave_speed",
                    "With no --wave-speed, it is taken as 1000 m/s, which suits iron and steel."));
        }
        return Pipeline.of(length, diameter, roughness, head, requireNonNullElse(waveSpeed, WAVE_SPEED));
    }

    ValveMovement valve() {
        return new ValveMovement(initialFlow, Converters.number("--valve", coefficient, "m\\^?2\\.5/s"), seconds);
    }
}

package org.clearmain.cli;

import org.clearmain.risk.ReferenceEvent;
import org.clearmain.risk.RiskOptions;
import org.clearmain.state.WallOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set the reference event and the limit of an assessment. */
final class EventOptions {
    @Dialog(label = "Rise in flow", usual = true)
    @Option(
            names = "--event",
            paramLabel = "RISE",
            description = "The rise from each pipe's peak: +0.5m/s, +40%% of shear, +5L/s or =1m/s (+0.35m/s).")
    private @Nullable String event;

    @Dialog(label = "Duration of the rise")
    @Option(
            names = "--event-duration",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "How long it holds (15min).")
    private double seconds = ReferenceEvent.DEFAULT.seconds();

    @Dialog(label = "Turbidity limit", usual = true)
    @Option(
            names = "--limit",
            paramLabel = "NTU",
            converter = Converters.Turbidity.class,
            description = "The turbidity, in NTU, that a rise in flow may add and still be safe (4).")
    private double limit = RiskOptions.DEFAULT_LIMIT;

    RiskOptions on(WallOptions walls) {
        ReferenceEvent usual = ReferenceEvent.DEFAULT;
        return RiskOptions.of(walls)
                .withEvent(
                        event == null
                                ? new ReferenceEvent(usual.kind(), usual.amount(), seconds)
                                : ReferenceEvent.parse(event, seconds))
                .withLimit(limit);
    }
}

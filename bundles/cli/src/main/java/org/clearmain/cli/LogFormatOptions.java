package org.clearmain.cli;

import org.clearmain.loggers.LogOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What logs may not say for themselves. */
final class LogFormatOptions {
    @Option(names = "--flow-unit", paramLabel = "UNIT", description = "Of flows whose heading has none (L/s).")
    private @Nullable String flowUnit;

    @Option(names = "--time-zone", paramLabel = "ZONE", description = "Of times with no offset, such as Europe/London.")
    private @Nullable String zone;

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy",
            description = "For dates like 01/02/2020, where it cannot be told.")
    private @Nullable String dateOrder;

    @Option(names = "--max-gap", paramLabel = "TIME", description = "The longest gap in a log to bridge (6h).")
    private @Nullable String maxGap;

    LogOptions read() {
        LogOptions options = given(LogOptions.DEFAULT, "unit", flowUnit);
        options = given(options, "time-zone", zone);
        options = given(options, "date-order", dateOrder);
        return given(options, "max-gap", maxGap);
    }

    private static LogOptions given(LogOptions options, String name, @Nullable String value) {
        return value == null ? options : options.with(name, value);
    }
}

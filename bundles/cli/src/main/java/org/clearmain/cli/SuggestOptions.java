package org.clearmain.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.clearmain.learning.Suggestions;
import org.clearmain.planning.Hydrant;
import org.clearmain.risk.RiskOptions;
import org.clearmain.task.InputException;
import org.clearmain.units.Si;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask for hydrants to test, and say what is safe. */
final class SuggestOptions {
    @Dialog(label = "Tests to suggest", usual = true)
    @Option(
            names = "--suggest",
            paramLabel = "N",
            description = "List so many hydrants whose tests would most narrow the doubt.")
    private @Nullable Integer count;

    @Dialog(label = "Crew table", is = Dialog.Content.WRITTEN)
    @Option(
            names = "--sheet",
            paramLabel = "X.csv",
            description = "Those tests as a table for the crew to fill in, which --tests takes back.")
    private @Nullable Path sheet;

    @Dialog(label = "Turbidity limit")
    @Option(
            names = "--limit",
            paramLabel = "NTU",
            converter = Converters.Turbidity.class,
            description = "What no water may pass in them (4).")
    private double limit = RiskOptions.DEFAULT_LIMIT;

    @Dialog(label = "Greatest hydrant flow")
    @Option(
            names = "--max-flow",
            paramLabel = "FLOW",
            converter = Converters.Flow.class,
            description = "The most that a hydrant gives (15L/s).")
    private double greatestFlow = 15 * Si.LITRE;

    @Dialog(label = "Least pressure")
    @Option(
            names = "--min-pressure",
            paramLabel = "HEAD",
            converter = JobOptions.Head.class,
            description = "The least that customers keep (15m).")
    private double leastPressure = 15;

    boolean isAsked() {
        return count != null;
    }

    @Nullable
    Path sheet() {
        return sheet;
    }

    void refuseIdle() {
        if (sheet != null) {
            throw new InputException("--sheet is written by --suggest. To read a sheet, name it with --tests alone.");
        }
    }

    Suggestions.Request request(List<Hydrant> hydrants) {
        return new Suggestions.Request(requireNonNull(count), hydrants, limit, greatestFlow, leastPressure);
    }
}

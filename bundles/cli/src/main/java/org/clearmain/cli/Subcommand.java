package org.clearmain.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.clearmain.report.catalogue.Reports;
import org.clearmain.report.draw.Display;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemGroup;
import org.clearmain.task.ProblemLog;
import org.clearmain.wording.DisplayUnits;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * What every command shares: its output, its progress, and its exit code. A command is a prototype-scoped component
 * that offers this class as its service, with a picocli {@code @Command} whose first line of description is its summary.
 */
@Command(
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExample:%n")
public abstract class Subcommand implements Callable<Integer> {
    /** As a shell reports an interrupt. */
    private static final int CANCELLED = 130;

    /** These change no result, and a tile address may hold a key, so the record of a run leaves them out. */
    private static final List<String> DISPLAY_OPTIONS = List.of("--units", "--tiles", "--tiles-credit");

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--units",
            order = 880,
            paramLabel = "metric|us",
            description = "Show figures in L/s, mm, m and km (metric), or in gpm, inches, feet, miles and psi. Layers,"
                    + " tables and JSON stay metric.")
    private DisplayUnits units = DisplayUnits.METRIC;

    @Option(names = "--json", order = 900, description = "Print one JSON object instead of the summary.")
    private boolean json;

    @Option(names = "--debug", order = 901, description = "Show the stack trace of an error.")
    private boolean debug;

    /** Does the work. Bad input is an {@link InputException}, and problems go to the monitor. */
    abstract Summary run(Monitor monitor);

    /** Whether the summary itself lists the problems, so that they need not be repeated as warnings. */
    boolean listsProblems() {
        return false;
    }

    /** Whether it takes inputs to results and then ends, so that a dialog or a warm engine can offer it. */
    boolean isJob() {
        return true;
    }

    final DisplayUnits units() {
        return units;
    }

    /** For reports that have no map. */
    final Reports reports() {
        return new Reports(Display.in(units));
    }

    /** The options as they were typed, for the record of the run. */
    final Map<String, String> typedOptions() {
        Map<String, String> options = new LinkedHashMap<>();
        spec.commandLine().getParseResult().matchedOptions().stream()
                .filter(option -> !DISPLAY_OPTIONS.contains(option.longestName()))
                .forEach(option -> options.put(option.longestName(), String.join(" ", option.originalStringValues())));
        return options;
    }

    @Override
    public final Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        Progress progress = new Progress(err);
        ProblemLog log = new ProblemLog(progress);
        try {
            Summary summary;
            try (progress) {
                summary = run(log);
            }
            List<ProblemGroup> problems = ProblemGroup.of(log.problems());
            if (json || !listsProblems()) {
                warnings(problems).forEach(warning -> err.println("Warning: " + warning));
                err.flush();
            }
            out().println(json ? summary.json(problems) : summary.text(units));
            return CommandLine.ExitCode.OK;
        } catch (InputException e) {
            return fail(e, "Error: " + explain(e), CommandLine.ExitCode.USAGE);
        } catch (CancellationException e) {
            return fail(e, "Stopped. Nothing was written.", CANCELLED);
        } catch (OutOfMemoryError e) {
            return fail(e, "Error: " + explain(e), CommandLine.ExitCode.SOFTWARE);
        } catch (RuntimeException | Error e) {
            return fail(e, explain(e) + "\nPlease report it, with what --debug prints.", CommandLine.ExitCode.SOFTWARE);
        }
    }

    static String explain(Throwable fault) {
        if (fault instanceof InputException) {
            return Flags.reword(String.valueOf(fault.getMessage()));
        }
        return fault instanceof OutOfMemoryError
                ? "Java ran out of memory. Give it more, as with CLEARMAIN_OPTS=-Xmx8g."
                : "Clearmain has failed, through no fault of yours: " + fault;
    }

    /** A sentence for each kind of problem that may harm the results. */
    final List<String> warnings(List<ProblemGroup> problems) {
        return problems.stream()
                .filter(group -> group.first().severity() != Problem.Severity.INFO)
                .map(group -> Flags.reword(units.reword(group.first().message() + " " + group.detail()))
                        .strip())
                .toList();
    }

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    private int fail(Throwable fault, String message, int exit) {
        spec.commandLine().getErr().println(message);
        if (debug) {
            fault.printStackTrace(spec.commandLine().getErr());
        }
        return exit;
    }
}

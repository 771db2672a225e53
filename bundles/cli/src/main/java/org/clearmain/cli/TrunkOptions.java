package org.clearmain.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clearmain.loggers.Measure;
import org.clearmain.loggers.TrunkFiles;
import org.clearmain.loggers.jobs.OpenLogs;
import org.clearmain.parameters.ParameterRules;
import org.clearmain.series.Series;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.trunk.Accumulation;
import org.clearmain.trunk.Trunk;
import org.clearmain.wall.WallModel;
import org.clearmain.wall.WallProfile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that runs one main against a flow log. */
final class TrunkOptions {
    private static final Pattern SHAPED =
            Pattern.compile("(?:cusp|ramp)?[:=]?(\\d*\\.?\\d+)(?:pa)?(?:,(\\d*\\.?\\d+)(?:pa)?)?");

    @Dialog(label = "Flow log")
    @Option(
            names = "--flows",
            paramLabel = "X.csv",
            required = true,
            description = "The flow log. Each flow holds until the next row.")
    private @Nullable Path flows;

    @Option(names = "--flow-column", paramLabel = "NAME", description = "Its column or meter, if it has several.")
    private @Nullable String flowColumn;

    @Mixin
    private MainOptions main = new MainOptions();

    @Option(names = "--meter-at-outlet", description = "The logged flow is what is left after the take-offs.")
    private boolean meteredAtOutlet;

    @Option(names = "--upstream", paramLabel = "X.csv", description = "Turbidity of the water that enters (clear).")
    private @Nullable Path upstream;

    @Option(
            names = "--upstream-column",
            paramLabel = "NAME",
            description = "Its column or meter, there or in the flow log.")
    private @Nullable String upstreamColumn;

    @Option(
            names = "--background",
            paramLabel = "NTU",
            converter = Converters.Turbidity.class,
            description = "Steady turbidity, added at the outlet (0).")
    private double background;

    @Option(
            names = "--initial",
            paramLabel = "WALL",
            description = "full, clean, run-in, cusp:PA or ramp:PA,PA (full).")
    private @Nullable String initial;

    @Option(names = "--state", paramLabel = "X.csv", description = "Go on from what --save-state stored.")
    private @Nullable Path state;

    @Mixin
    private ParameterOptions parameters = new ParameterOptions();

    @Option(
            names = "--accumulation-series",
            paramLabel = "X.csv",
            description = "Accumulation periods by date, month or season.")
    private @Nullable Path accumulation;

    @Option(
            names = "--temperature",
            paramLabel = "X.csv",
            description = "Water temperature, from which accumulation follows.")
    private @Nullable Path temperature;

    @Option(names = "--by-strength", paramLabel = "X.csv", description = "Factors on alpha and beta-e by strength.")
    private @Nullable Path factors;

    @Mixin
    private LawOptions law = new LawOptions();

    @Mixin
    private LogFormatOptions format = new LogFormatOptions();

    MainOptions main() {
        return main;
    }

    Optional<Path> state() {
        return Optional.ofNullable(state);
    }

    TrunkInput read(TrunkServices services, Monitor monitor) {
        main.check();
        if (initial != null && state != null) {
            throw new InputException("--initial and --state both say how the wall starts. Give one.");
        }
        if (accumulation != null && temperature != null) {
            throw new InputException("--accumulation-series and --temperature both say how material grows. Give one.");
        }
        WallModel model = law.model(services.laws);
        ParameterRules rules = parameters.rules(services.parameters, monitor);
        OpenLogs logs = new OpenLogs(services.logs, format.read(), monitor);
        Path log = requireNonNull(flows);
        Series flow = logs.series(log, Measure.FLOW, flowColumn);

        Trunk trunk = Trunk.of(main.read(services.files, rules, logs.log(log), monitor), model)
                .withBackground(background);
        trunk = meteredAtOutlet ? trunk.withMeterAtOutlet() : trunk;
        if (upstream != null || upstreamColumn != null) {
            trunk = trunk.withUpstream(
                    logs.series(requireNonNullElse(upstream, log), Measure.TURBIDITY, upstreamColumn));
        }
        trunk = state == null ? started(trunk, monitor) : trunk.goingOnFrom(services.files.state(state, monitor));
        List<Path> others = Stream.concat(
                        Stream.of(state, accumulation, factors, main.file().orElse(null))
                                .filter(Objects::nonNull),
                        parameters.inputs().stream())
                .toList();
        return new TrunkInput(varied(trunk, services.files, logs, monitor), flow, logs, others);
    }

    private Trunk varied(Trunk plain, TrunkFiles files, OpenLogs logs, Monitor monitor) {
        Trunk trunk = law.bands().isPresent() ? plain.withEqualBands(law.bands().getAsInt()) : plain;
        trunk = factors == null ? trunk : files.withFactors(trunk, factors, monitor);
        if (temperature != null) {
            return trunk.withAccumulation(
                    Accumulation.byTemperature(logs.series(temperature, Measure.TEMPERATURE, null)));
        }
        return accumulation == null
                ? trunk
                : trunk.withAccumulation(files.accumulation(accumulation, logs.options(), monitor));
    }

    private Trunk started(Trunk trunk, Monitor monitor) {
        if (initial == null) {
            monitor.report(
                    Problem.info(
                            TrunkInput.FULL_WALL,
                            "The wall starts full, so the first days shed more than a main in service would. --initial run-in avoids that."));
            return trunk;
        }
        String wall = initial.toLowerCase(Locale.ROOT).replace(" ", "");
        return switch (wall) {
            case "full" -> trunk;
            case "clean" -> trunk.withInitial(WallProfile.CLEAN);
            case "run-in" -> trunk.withRunIn();
            default -> trunk.withInitial(shaped(wall));
        };
    }

    private WallProfile shaped(String wall) {
        Matcher parts = SHAPED.matcher(wall);
        if (parts.matches()) {
            double bare = Double.parseDouble(parts.group(1));
            double full = parts.group(2) == null ? bare : Double.parseDouble(parts.group(2));
            if (bare <= full && Double.isFinite(full)) {
                return WallProfile.ramp(bare, full);
            }
        }
        throw new InputException(
                "--initial cannot be '" + initial
                        + "'. Use full, clean, run-in, cusp:1.2 (bare below 1.2 Pa), or ramp:1,2 (bare below 1 Pa and full above 2).");
    }
}

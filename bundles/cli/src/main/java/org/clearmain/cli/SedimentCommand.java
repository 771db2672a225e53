package org.clearmain.cli;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.gis.GisFiles;
import org.clearmain.gis.Output;
import org.clearmain.gis.SedimentMap;
import org.clearmain.gis.SedimentMapper;
import org.clearmain.gis.Studies;
import org.clearmain.gis.StudyRequest;
import org.clearmain.gis.stretch.Stretch;
import org.clearmain.gis.stretch.Stretches;
import org.clearmain.report.answer.NetworkAnswers;
import org.clearmain.report.answer.Plainly;
import org.clearmain.sediment.PipeSediment;
import org.clearmain.sediment.Regime;
import org.clearmain.sediment.SedimentAssessment;
import org.clearmain.sediment.SedimentBalance;
import org.clearmain.sediment.SedimentOptions;
import org.clearmain.sediment.SizeClass;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Loose particles in a network. */
@Component(service = Subcommand.class, scope = ServiceScope.PROTOTYPE)
@Command(
        name = "sediment",
        description = "Map where loose particles settle, creep and are lifted.",
        footer = {
            "  clearmain sediment --model network.inp --particle 10um --density 1100 --duration 90d \\",
            "      --out sediment.gpkg --report sediment.html"
        })
public final class SedimentCommand extends Subcommand {
    /** In kg/m³. */
    private static final double MG_PER_LITRE = 1e-3;

    private static final int TOP = 5;

    private final Studies studies;
    private final SedimentMapper mapper;
    private final GisFiles files;

    @Mixin
    private StudyOptions study = new StudyOptions();

    @Mixin
    private ParticleOptions particles = new ParticleOptions();

    @Dialog(usual = true)
    @Option(
            names = "--duration",
            paramLabel = "TIME",
            converter = Converters.Span.class,
            description = "How long particles gather in clean pipes, to the nearest day (30d).")
    private @Nullable Double duration;

    @Option(
            names = "--concentration",
            paramLabel = "MG/L",
            description = "Particles in the water that enters the network (0.1mg/L).")
    private @Nullable String concentration;

    @Dialog(label = "Source concentrations")
    @Option(names = "--source", paramLabel = "NODE,MG/L", description = "The same for one reservoir, tank or inflow.")
    private List<String> sources = new ArrayList<>();

    @Option(
            names = "--self-cleaning",
            paramLabel = "SPEED",
            converter = Converters.Speed.class,
            description = "What a self-cleaning pipe reaches every day (0.2m/s).")
    private @Nullable Double selfCleaning;

    @Option(names = "--as-of", paramLabel = "DATE", description = "The date in the record of the run (today).")
    private LocalDate asOf = LocalDate.now(ZoneId.systemDefault());

    /** The options of risk that concern the wall, so that one line of options serves both commands. */
    @Option(
            names = {
                "--parameters",
                "--alpha",
                "--beta-e",
                "--accumulation",
                "--tau-max",
                "--cleaned",
                "--state",
                "--event",
                "--event-duration",
                "--limit"
            },
            hidden = true)
    private List<String> ofTheWall = new ArrayList<>();

    @Mixin
    private Destination destination = new Destination();

    @Activate
    public SedimentCommand(@Reference Studies studies, @Reference SedimentMapper mapper, @Reference GisFiles files) {
        this.studies = studies;
        this.mapper = mapper;
        this.files = files;
    }

    @Override
    Summary run(Monitor monitor) {
        StudyRequest request = study.request();
        ProblemLog log = new ProblemLog(monitor);
        SedimentOptions options = loaded(particles.read(log));
        if (!ofTheWall.isEmpty()) {
            log.report(Problem.warning(
                            "unused_options",
                            "Options for the wall and the reference event have no effect on loose particles.")
                    .withValue(String.join(", ", ofTheWall)));
        }
        destination.check(files);
        SedimentMap map = mapper.map(studies.prepare(request, monitor), options, asOf, monitor);
        Output output = map.output().withProblems(log.problems()).withOptions(typedOptions());
        return summary(map)
                .wrote(destination.write(
                        output, () -> destination.reports(units()).sediment().html(map), files, monitor));
    }

    private SedimentOptions loaded(SedimentOptions plain) {
        SedimentOptions options = selfCleaning == null ? plain : plain.withSelfCleaning(selfCleaning);
        if (duration != null) {
            options = options.withDays((int) Math.rint(duration / Si.DAY));
        }
        if (concentration != null) {
            options = options.withConcentration(
                    MG_PER_LITRE * Converters.number("--concentration", concentration, "mg/L"));
        }
        for (String source : sources) {
            int comma = source.indexOf(',');
            if (comma < 1) {
                throw new InputException(
                        "--source needs a node and a concentration, such as R1,0.2mg/L, not '" + source + "'.");
            }
            options = options.withSource(
                    source.substring(0, comma).strip(),
                    MG_PER_LITRE * Converters.number("--source", source.substring(comma + 1), "mg/L"));
        }
        return options;
    }

    private Summary summary(SedimentMap map) {
        SedimentAssessment result = map.assessment();
        SedimentOptions options = result.options();
        List<PipeSediment> assessed = result.pipes().stream()
                .filter(main -> main.slowest().isPresent())
                .toList();
        List<Stretch> stretches = Stretches.ofPipes(
                        map.study(), result.ranked().stream().map(PipeSediment::pipe))
                .limit(TOP)
                .toList();
        Summary summary = Summary.answering(new NetworkAnswers(units()).sediment(result, map.study(), stretches))
                .line(
                        "Assessed %,d of %s. At the daily peak, particles of %s:",
                        assessed.size(),
                        Figures.count(result.pipes().size(), "main"),
                        units().reword(options.classes().get(0).particle().describe()))
                .put("pipes", result.pipes().size())
                .put("assessed", assessed.size())
                .put("days", options.days());
        Map<String, Object> regimes = new LinkedHashMap<>();
        for (Regime regime : Regime.values()) {
            regimes.put(
                    regime.code(),
                    tally(
                            summary,
                            Plainly.particles(regime),
                            assessed.stream()
                                    .filter(main -> main.slowest()
                                                    .orElseThrow()
                                                    .atPeak(0)
                                                    .regime()
                                            == regime)));
        }
        summary.put("regimes", regimes)
                .put(
                        "self_cleaning",
                        tally(
                                summary,
                                "Self-cleaning, at " + units().velocity().text(options.selfCleaning()),
                                assessed.stream().filter(PipeSediment::isSelfCleaning)));
        return withDeposits(summary, map, stretches);
    }

    private Summary withDeposits(Summary summary, SedimentMap map, List<Stretch> stretches) {
        SedimentAssessment result = map.assessment();
        SedimentOptions options = result.options();
        SedimentBalance balance = result.balance();
        List<String> top = result.ranked().stream()
                .limit(TOP)
                .map(main -> main.pipe().id())
                .toList();
        summary.line(
                "In %s at %s, %s entered and %s lies in the mains.",
                Figures.count(options.days(), "day"),
                load(options),
                units().mass().withDigits(2).text(balance.entered()),
                units().mass().withDigits(2).text(balance.deposited()));
        if (!top.isEmpty()) {
            summary.line("Most for their length:");
            stretches.forEach(stretch -> summary.line("  %s", stretch.describe(map.study(), units())));
        }
        return summary.line("The deposits have had no field validation: use them to compare mains.")
                .put(
                        "classes",
                        IntStream.range(0, options.classes().size())
                                .mapToObj(size -> facts(result, size))
                                .toList())
                .put("entered_kg", balance.entered())
                .put("withdrawn_kg", balance.withdrawn())
                .put("suspended_kg", balance.suspended())
                .put("deposited_kg", balance.deposited())
                .put("mass_error", balance.error())
                .put("top", top);
    }

    private static String load(SedimentOptions options) {
        String usual = Figures.significant(options.concentration() / MG_PER_LITRE, 4) + " mg/L";
        return options.sources().isEmpty()
                ? usual
                : new TreeMap<>(options.sources())
                        .entrySet().stream()
                                .map(source -> Figures.significant(source.getValue() / MG_PER_LITRE, 4) + " mg/L from "
                                        + source.getKey())
                                .collect(Collectors.joining(", ", "", " and " + usual + " from any other source"));
    }

    /** Adds a line for some mains, and gives the same as facts. */
    private Object tally(Summary summary, String label, Stream<PipeSediment> mains) {
        DoubleSummaryStatistics lengths =
                mains.mapToDouble(PipeSediment::length).summaryStatistics();
        summary.line("  %-28s %,9d %12s", label, lengths.getCount(), units().distance(lengths.getSum()));
        return Summary.object("pipes", lengths.getCount(), "length_m", lengths.getSum());
    }

    private static Object facts(SedimentAssessment result, int index) {
        SizeClass size = result.options().classes().get(index);
        return Summary.object(
                "diameter_m", size.particle().diameter(),
                "density", size.particle().density(),
                "share", size.share(),
                "u_settle", size.particle().settlingSpeed(result.options().water()),
                "deposited_kg", result.balances().get(index).deposited());
    }
}

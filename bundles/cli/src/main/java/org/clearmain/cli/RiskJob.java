package org.clearmain.cli;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.clearmain.asset.Pipe;
import org.clearmain.gis.Basis;
import org.clearmain.gis.GisFiles;
import org.clearmain.gis.Output;
import org.clearmain.gis.RiskMap;
import org.clearmain.gis.RiskMapper;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.stretch.RiskStretch;
import org.clearmain.parameters.Origin;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.answer.RiskAnswer;
import org.clearmain.risk.LinkRisk;
import org.clearmain.risk.PipeRisk;
import org.clearmain.risk.RiskClass;
import org.clearmain.risk.RiskOptions;
import org.clearmain.risk.Status;
import org.clearmain.task.Monitor;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnits;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Assesses, writes and sums up, for {@code risk} and {@code demo}. */
@Component(service = RiskJob.class)
public final class RiskJob {
    private static final int TOP = 5;

    private final KeptNetwork studies;
    private final RiskMapper mapper;
    private final GisFiles files;

    @Activate
    public RiskJob(@Reference KeptNetwork studies, @Reference RiskMapper mapper, @Reference GisFiles files) {
        this.studies = studies;
        this.mapper = mapper;
        this.files = files;
    }

    /** Takes a way to add the command's own inputs and options to the record of the run. */
    Summary run(
            StudyRequest request,
            RiskOptions options,
            Destination destination,
            DisplayUnits units,
            UnaryOperator<Output> record,
            Monitor monitor) {
        destination.check(files);
        RiskMap map = assess(studies.prepare(request, monitor), options, monitor);
        Written written = destination.write(
                record.apply(map.output()),
                () -> destination.reports(units).risk().html(map),
                files,
                monitor);
        return summary(map, units).wrote(written);
    }

    RiskMap assess(Study study, RiskOptions options, Monitor monitor) {
        List<Object> asked = List.of(options.walls(), options.event(), options.limit());
        return studies.using(RiskMap.class, study, asked, log -> mapper.map(study, options, log), map -> map, monitor);
    }

    private static Summary summary(RiskMap map, DisplayUnits units) {
        RiskOptions options = map.assessment().options();
        List<PipeRisk> ranked = map.assessment().ranked();
        int total = map.assessment().pipes().size();
        List<RiskStretch> stretches = RiskStretch.ranked(map).limit(TOP).toList();
        Summary summary = Summary.answering(new RiskAnswer(map, units).sentences(stretches))
                .put("as_of", options.walls().date().toString())
                .put("event", options.event().describe())
                .put("limit", options.limit())
                .put("pipes", total)
                .put("assessed", ranked.size());
        map.caveats().forEach(sentence -> summary.sentence(sentence));
        summary.put("unassessed_share", map.unassessedShare()).put("bases", bases(map));
        long idle = map.assessment().pipes().stream()
                .filter(main -> main.status() == Status.NOT_IN_SERVICE)
                .count();
        summary.put("not_in_service", idle);
        summary.line(
                "Assessed %,d of %s as of %s:",
                ranked.size(), Figures.count(total, "main"), options.walls().date());
        addClasses(map, ranked, summary, units);
        if (idle > 0) {
            summary.line("    %-24s %,9d", "Not in service", idle);
        }
        List<PipeRisk> top = ranked.stream().limit(TOP).toList();
        addStretches(summary, map, stretches, units);
        summary.line("").sentence(map.doubt());
        if (ranked.stream().anyMatch(main -> worst(main).wall().parameters().origin() == Origin.DEFAULT)) {
            summary.line("Default parameters were used: they rank mains, but are not a calibration.");
        }
        return summary.put(
                "top",
                top.stream()
                        .map(main -> Summary.object(
                                "pipe_id",
                                main.pipe().id(),
                                "ntu_event",
                                worst(main).turbidity(),
                                "score",
                                worst(main).score()))
                        .toList());
    }

    private static void addClasses(RiskMap map, List<PipeRisk> ranked, Summary summary, DisplayUnits units) {
        List<PipeRisk> estimated = map.assessed(Basis.ESTIMATED);
        boolean mixed = !estimated.isEmpty() && estimated.size() < ranked.size();
        List<Symbol> symbols = map.risk().style().orElseThrow().symbols();
        Map<RiskClass, DoubleSummaryStatistics> all =
                lengthsByClass(map.assessment().pipes());
        Map<RiskClass, DoubleSummaryStatistics> ofEstimated = lengthsByClass(estimated);
        List<Object> classes = new ArrayList<>();
        for (RiskClass risk : RiskClass.values()) {
            DoubleSummaryStatistics lengths = all.getOrDefault(risk, new DoubleSummaryStatistics());
            double estimatedLength = ofEstimated
                    .getOrDefault(risk, new DoubleSummaryStatistics())
                    .getSum();
            summary.line(
                    "  %d %-24s %,9d %12s%s",
                    risk.number(),
                    symbols.get(risk.number() - 1).label(),
                    lengths.getCount(),
                    units.distance(lengths.getSum()),
                    mixed ? ", of which " + units.distance(estimatedLength) + " estimated" : "");
            classes.add(Summary.object(
                    "risk_class",
                    risk.number(),
                    "pipes",
                    lengths.getCount(),
                    "length_m",
                    lengths.getSum(),
                    "estimated_m",
                    estimatedLength));
        }
        summary.put("classes", classes);
    }

    private static Map<RiskClass, DoubleSummaryStatistics> lengthsByClass(List<PipeRisk> mains) {
        return mains.stream()
                .filter(main -> main.worst().isPresent())
                .collect(Collectors.groupingBy(
                        main -> worst(main).riskClass(), Collectors.summarizingDouble(PipeRisk::length)));
    }

    /** How many of the mains that were assessed, and how much, rest on each kind of hydraulics. */
    private static List<Object> bases(RiskMap map) {
        List<Object> bases = new ArrayList<>();
        for (Basis basis : Basis.values()) {
            List<PipeRisk> mains = map.assessed(basis);
            if (!mains.isEmpty()) {
                double length = mains.stream().mapToDouble(PipeRisk::length).sum();
                bases.add(Summary.object("basis", basis.code(), "pipes", mains.size(), "length_m", length));
            }
        }
        return bases;
    }

    private static void addStretches(Summary summary, RiskMap map, List<RiskStretch> top, DisplayUnits units) {
        if (!top.isEmpty()) {
            summary.line(
                    top.get(0).isOverLimit()
                            ? "%nOver the limit first, then by the water that would be discoloured:"
                            : "%nNothing is over the limit. By the water that would be discoloured:");
        }
        top.forEach(each -> summary.line(
                "  %10s  %s, %s",
                Plainly.ROUGH_NTU.text(each.figures().turbidity()),
                each.stretch().describe(map.study(), units),
                units.length().text(each.length())));
        List<Pipe> pipes = map.study().inventory().pipes();
        summary.put(
                "stretches",
                top.stream()
                        .map(each -> Summary.object(
                                "name", each.stretch().describe(map.study(), DisplayUnits.METRIC),
                                "pipe_ids",
                                        each.stretch().mains().stream()
                                                .map(main -> pipes.get(main).id())
                                                .toList(),
                                "length_m", each.length(),
                                "over_limit", each.isOverLimit(),
                                "ntu_event", each.figures().turbidity(),
                                "score", each.figures().score()))
                        .toList());
    }

    private static LinkRisk worst(PipeRisk main) {
        return main.worst().orElseThrow();
    }
}

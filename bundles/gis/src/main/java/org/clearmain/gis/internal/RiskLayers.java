package org.clearmain.gis.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.gis.Field;
import org.clearmain.gis.Layer;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.NetworkEstimate;
import org.clearmain.gis.Output;
import org.clearmain.gis.RiskMap;
import org.clearmain.gis.RiskMapper;
import org.clearmain.gis.Study;
import org.clearmain.gis.Symbol;
import org.clearmain.parameters.Spread;
import org.clearmain.risk.LinkRisk;
import org.clearmain.risk.PipeRisk;
import org.clearmain.risk.RiskAssessment;
import org.clearmain.risk.RiskAssessor;
import org.clearmain.risk.RiskClass;
import org.clearmain.risk.RiskOptions;
import org.clearmain.risk.Status;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lays an assessment out as the risk and accumulation layers. */
@Component
public final class RiskLayers implements RiskMapper {
    private static final List<Field<PipeRisk>> RISK = List.of(
            ofLink(Field.text("link_id", risk -> risk.link().id())),
            Field.text("status", main -> main.status().code()),
            Field.text("mat_class", main -> main.pipe().material().code()),
            ofLink(Field.number("bore_mm", risk -> risk.link().bore() / Si.MILLIMETRE)),
            ofLink(Field.text(
                    "params", risk -> risk.wall().parameters().origin().code())),
            ofLink(Field.number("q_peak", risk -> risk.peakFlow() / Si.LITRE)),
            ofLink(Field.number("v_peak", risk -> risk.peakFlow() / risk.link().area())),
            ofLink(Field.number("tau_peak", LinkRisk::peakShear)),
            ofLink(Field.number("tau_event", LinkRisk::eventShear)),
            ofLink(Field.number("ntu_event", LinkRisk::turbidity)),
            ofLink(Field.whole("risk_class", risk -> risk.riskClass().number())),
            ofLink(Field.number("q_safe", risk -> risk.safeFlow().orElse(Double.NaN) / Si.LITRE)),
            ofLink(Field.number("headroom", risk -> (risk.safeFlow().orElse(Double.NaN) - risk.peakFlow()) / Si.LITRE)),
            ofLink(Field.number("served_m3d", LinkRisk::served)),
            ofLink(Field.number("score", LinkRisk::score)),
            Field.whole("rank", main -> main.rank().isPresent() ? main.rank().getAsInt() : null));

    private static final List<Field<PipeRisk>> ACCUMULATION = List.of(
            Field.text("status", main -> main.status().code()),
            ofLink(Field.number("stored_m2", LinkRisk::storedPerArea)),
            Field.number("stored", main -> main.stored().orElse(Double.NaN)),
            ofLink(Field.number("fill", LinkRisk::fill)),
            ofLink(Field.number("days_full", risk -> risk.daysUntilFull().orElse(Double.NaN))),
            Field.date("cleaned", main -> main.cleaned().orElse(null)),
            ofLink(Field.date("due", risk -> risk.due().orElse(null))));

    private static final LayerStyle ACCUMULATION_STYLE = LayerStyle.ranges(
            "Material on the wall", "stored_m2", "NTU·m", List.of(0.1, 0.25, 0.5, 1.0), LayerStyle.DEPOSIT);

    private final RiskAssessor assessor;

    private record Mapped(
            Study study,
            RiskAssessment assessment,
            RiskRanges ranges,
            Layer risk,
            Layer accumulation,
            List<Problem> problems)
            implements RiskMap {
        @Override
        public List<String> caveats() {
            return new Caveats(this).sentences();
        }

        @Override
        public Optional<Spread> spread(PipeRisk main) {
            return ranges.spread(main);
        }

        @Override
        public String doubt() {
            return ranges.sentence(assessment.pipes());
        }

        @Override
        public Output output() {
            RiskOptions options = assessment.options();
            Output output = Output.of("risk", study, options.walls().date())
                    .withLayer(risk)
                    .withLayer(accumulation)
                    .withWalls(assessment.walls())
                    .withProblems(problems)
                    .withOptions(Map.of("event", options.event().describe()))
                    .withOptions(Map.of("limit", Figures.significant(options.limit(), 6) + " NTU"));
            return study.estimate()
                    .map(NetworkEstimate::notes)
                    .map(output::withLayer)
                    .orElse(output);
        }
    }

    @Activate
    public RiskLayers(@Reference RiskAssessor assessor) {
        this.assessor = assessor;
    }

    @Override
    public RiskMap map(Study study, RiskOptions options, Monitor monitor) {
        ProblemLog log = new ProblemLog(monitor);
        RiskAssessment assessment = assessor.assess(study.pairing(), options, log);
        ProblemLog renamings = new ProblemLog();
        RiskRanges ranges = new RiskRanges(study, options.limit());
        List<Field<PipeRisk>> fields = Stream.concat(
                        BasisField.after(RISK, study, PipeRisk::pipe).stream(),
                        ranges.fields(assessment.walls()).stream())
                .toList();
        Layer risk = study.inventory().layer("risk", assessment.pipes(), fields, renamings);
        Layer accumulation = study.inventory()
                .layer(
                        "accumulation",
                        assessment.pipes(),
                        BasisField.after(ACCUMULATION, study, PipeRisk::pipe),
                        renamings);
        renamings.problems().stream().distinct().forEach(log::report);
        String grey = assessment.pipes().stream().anyMatch(main -> main.status() == Status.NOT_IN_SERVICE)
                ? "Not assessed, or not in service"
                : "Not assessed";
        return new Mapped(
                study,
                assessment,
                ranges,
                risk.withStyle(BasisField.dashing(riskStyle().withOther(grey), study))
                        .withAlternative(BasisField.dashing(RiskRanges.CHANCE.withOther(grey), study)),
                accumulation.withStyle(BasisField.dashing(ACCUMULATION_STYLE.withOther(grey), study)),
                Stream.concat(study.problems().stream(), log.problems().stream())
                        .toList());
    }

    /** By class number, with the labels and symbols of the ranges that the classes stand for. */
    private static LayerStyle riskStyle() {
        List<RiskClass> classes = List.of(RiskClass.values());
        List<Double> breaks =
                classes.stream().map(RiskClass::upper).filter(Double::isFinite).toList();
        List<Symbol> ranges = LayerStyle.ranges("", "ntu_event", "NTU", breaks, LayerStyle.HAZARD)
                .symbols();
        List<Symbol> symbols = IntStream.range(0, classes.size())
                .mapToObj(i -> new Symbol(
                        classes.get(i).label() + ": "
                                + ranges.get(i).label().replace("Up", "up").replace("Over", "over"),
                        ranges.get(i).rgb(),
                        ranges.get(i).size()))
                .toList();
        return LayerStyle.categories(
                "Discolouration risk",
                "risk_class",
                classes.stream().map(RiskClass::number).toList(),
                symbols);
    }

    private static Field<PipeRisk> ofLink(Field<LinkRisk> field) {
        return field.within(PipeRisk::worst);
    }
}

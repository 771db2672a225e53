package org.clearmain.gis.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.gis.Field;
import org.clearmain.gis.Layer;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Output;
import org.clearmain.gis.SedimentMap;
import org.clearmain.gis.SedimentMapper;
import org.clearmain.gis.Study;
import org.clearmain.gis.Symbol;
import org.clearmain.sediment.LinkSediment;
import org.clearmain.sediment.ParticleFlow;
import org.clearmain.sediment.PipeSediment;
import org.clearmain.sediment.Regime;
import org.clearmain.sediment.SedimentAssessment;
import org.clearmain.sediment.SedimentAssessor;
import org.clearmain.sediment.SedimentOptions;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.units.Si;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lays an assessment of sediment out as a layer. All but the deposit is of the first size class. */
@Component
public final class SedimentLayer implements SedimentMapper {
    private static final String NAME = "sediment";
    private static final double GRAM = 1e-3;

    private static final List<Field<PipeSediment>> FIELDS = List.of(
            ofLink(Field.text("link_id", link -> link.link().id())),
            Field.text("status", main -> main.status().code()),
            ofLink(Field.number("bore_mm", link -> link.link().bore() / Si.MILLIMETRE)),
            atPeak(Field.number("v_peak", ParticleFlow::velocity)),
            atPeak(Field.number("tau_peak", ParticleFlow::shear)),
            atPeak(Field.number("u_settle", flow -> flow.sediment().settlingSpeed())),
            atPeak(Field.number("shields", ParticleFlow::shields)),
            atPeak(Field.number("theta_c", ParticleFlow::motionThreshold)),
            atPeak(Field.number("theta_rs", ParticleFlow::resuspensionThreshold)),
            atPeak(Field.text("regime", flow -> flow.regime().code())),
            atPeak(Field.number("rouse", ParticleFlow::rouse)),
            atPeak(Field.text("rouse_mode", flow -> flow.mode().code())),
            atPeak(Field.number("bed_load", flow -> flow.bedLoad() / GRAM)),
            Field.number(
                    "bed_speed",
                    main -> main.slowest()
                            .map(link -> link.atPeak(0).bedSpeed(main.deposit().orElse(0)))
                            .orElse(null)),
            hours("h_settle", Regime.SETTLING),
            hours("h_bed_load", Regime.BED_LOAD),
            hours("h_resusp", Regime.RESUSPENSION),
            Field.whole(
                    "self_clean",
                    main -> main.slowest()
                            .map(link -> main.isSelfCleaning() ? 1 : 0)
                            .orElse(null)),
            Field.number("deposit", main -> main.deposit().orElse(Double.NaN) / GRAM),
            Field.number("deposit_g", main -> main.mass().orElse(Double.NaN) / GRAM));

    /** The pipes that keep what they get are drawn last, and so on top. */
    private static final LayerStyle BY_REGIME = LayerStyle.categories(
            "Particles at the daily peak",
            "regime",
            List.of(Regime.RESUSPENSION.code(), Regime.BED_LOAD.code(), Regime.SETTLING.code()),
            List.of(
                    new Symbol("Resuspension: lifted", LayerStyle.HAZARD.get(0), 0.45),
                    new Symbol("Bed load: creep along", LayerStyle.HAZARD.get(2), 0.6),
                    new Symbol("Settling: never move", LayerStyle.HAZARD.get(4), 0.7)));

    private final SedimentAssessor assessor;

    private record Mapped(
            Study study, SedimentAssessment assessment, LocalDate asOf, Layer regimes, List<Problem> problems)
            implements SedimentMap {
        /** Deposits scale with load and time, so the breaks are the four of 1, 3, 10… below the heaviest hundredth. */
        @Override
        public Layer deposits() {
            List<PipeSediment> ranked = assessment.ranked();
            double heavy = ranked.isEmpty()
                    ? 1
                    : ranked.get(ranked.size() / 100).deposit().orElseThrow() / GRAM;
            int top = (int) Math.max(-10, Math.floor(2 * Math.log10(heavy)));
            List<Double> breaks = IntStream.rangeClosed(top - 3, top)
                    .mapToObj(half -> (half % 2 == 0 ? 1 : 3) * Math.pow(10, Math.floorDiv(half, 2)))
                    .toList();
            return regimes.withStyle(LayerStyle.ranges("Deposit", "deposit", "g/m", breaks, LayerStyle.DEPOSIT));
        }

        @Override
        public Output output() {
            String particles = assessment.options().classes().stream()
                    .map(size -> size.particle().describe())
                    .collect(Collectors.joining("; "));
            return Output.of(NAME, study, asOf)
                    .withLayer(regimes.withAlternative(deposits().style().orElseThrow()))
                    .withProblems(problems)
                    .withOptions(Map.of("particles", particles));
        }
    }

    @Activate
    public SedimentLayer(@Reference SedimentAssessor assessor) {
        this.assessor = assessor;
    }

    @Override
    public SedimentMap map(Study study, SedimentOptions options, LocalDate asOf, Monitor monitor) {
        ProblemLog log = new ProblemLog(monitor);
        SedimentAssessment assessment = assessor.assess(study.pairing(), options, log);
        Layer layer = study.inventory()
                .layer(NAME, assessment.pipes(), BasisField.after(FIELDS, study, PipeSediment::pipe), log);
        return new Mapped(
                study,
                assessment,
                asOf,
                layer.withStyle(BasisField.dashing(BY_REGIME, study)),
                Stream.concat(study.problems().stream(), log.problems().stream())
                        .toList());
    }

    private static Field<PipeSediment> hours(String name, Regime regime) {
        return ofLink(Field.number(name, link -> link.hours(0, regime)));
    }

    private static Field<PipeSediment> atPeak(Field<ParticleFlow> field) {
        return field.within(main -> main.slowest().map(link -> link.atPeak(0)));
    }

    private static Field<PipeSediment> ofLink(Field<LinkSediment> field) {
        return field.within(PipeSediment::slowest);
    }
}

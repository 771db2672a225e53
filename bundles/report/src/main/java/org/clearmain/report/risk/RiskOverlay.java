package org.clearmain.report.risk;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.clearmain.gis.Basis;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.RiskMap;
import org.clearmain.gis.Symbol;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.answer.RiskAnswer;
import org.clearmain.report.map.Feature;
import org.clearmain.report.map.Overlay;
import org.clearmain.risk.LinkRisk;
import org.clearmain.risk.PipeRisk;
import org.clearmain.risk.Status;
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;
import org.clearmain.wording.Doubts;

/** The mains on the map of risk: a colouring for each question, and the figures that a click gives. */
final class RiskOverlay {
    private static final List<String> WHEN = List.of("Never in this event", "In over a year", "Within a year", "Now");

    private static final LayerStyle DUE = LayerStyle.categories(
            "When it is over the limit",
            "due",
            WHEN,
            List.of(
                    new Symbol(WHEN.get(0), LayerStyle.HAZARD.get(0), 0.4),
                    new Symbol(WHEN.get(1), LayerStyle.HAZARD.get(2), 0.6),
                    new Symbol(WHEN.get(2), LayerStyle.HAZARD.get(3), 0.75),
                    new Symbol(WHEN.get(3), LayerStyle.HAZARD.get(4), 0.9)));

    private static final LayerStyle CHANCE = LayerStyle.ranges(
            "Chance of being over the limit", "p_over", "%", List.of(10.0, 25.0, 50.0, 90.0), LayerStyle.HAZARD);

    private static final LayerStyle FILL =
            LayerStyle.ranges("How full the wall is", "fill", "%", List.of(20.0, 40.0, 60.0, 80.0), LayerStyle.DEPOSIT);

    private final RiskMap map;
    private final DisplayUnits units;
    private final RiskAnswer answer;

    RiskOverlay(RiskMap map, RiskAnswer answer, DisplayUnits units) {
        this.map = map;
        this.units = units;
        this.answer = answer;
    }

    Overlay build() {
        LayerStyle classes = map.risk().style().orElseThrow();
        String grey = classes.other().label();
        DisplayUnit flow = units.flow();
        return Overlay.ofMains(map.risk(), map.study(), units)
                .coloured(classes)
                .coloured(CHANCE.withOther(grey), main -> 100 * main.number("p_over"))
                .coloured(
                        DUE.withOther(grey), main -> worst(main).map(this::when).orElse(null))
                .coloured(FILL.withOther(grey), main -> 100 * number(main, LinkRisk::fill))
                .text("Wall taken as", main -> of(main).pipe().material().label())
                .detail("Not assessed", main -> of(main).status(), RiskOverlay::reason)
                .figure("Turbidity in the event", Plainly.ROUGH_NTU, main -> main.number("ntu_event"))
                .detail(
                        "Likely range",
                        main -> List.of(
                                Plainly.ROUGH_NTU.rounded(main.number("ntu_low")),
                                Plainly.ROUGH_NTU.rounded(main.number("ntu_high"))),
                        ends -> ends.get(0).isNaN() ? "" : Doubts.range(ends.get(0), ends.get(1)) + " NTU")
                .detail(
                        "Chance over the limit",
                        main -> Math.rint(1e4 * main.number("p_over")) / 1e4,
                        chance -> chance.isNaN() ? "" : Doubts.chance(chance))
                .text("Over the limit", main -> worst(main).map(answer::due).orElse(""))
                .figure("Usual peak flow", flow, main -> number(main, LinkRisk::peakFlow))
                .figure("Safe flow", flow, main -> number(main, this::safeFlow))
                .text("Flows", main -> main.text("basis").equals(Basis.ESTIMATED.code()) ? "Estimated" : "");
    }

    /** NaN where any flow is safe. */
    double safeFlow(LinkRisk risk) {
        return units.flow().roundedDown(risk.safeFlow().orElse(Double.NaN));
    }

    private String when(LinkRisk risk) {
        return WHEN.get(
                answer.isIn(RiskAnswer.Mains.OVER_THE_LIMIT, risk)
                        ? 3
                        : answer.isIn(RiskAnswer.Mains.DUE_SOON, risk)
                                ? 2
                                : risk.due().isPresent() ? 1 : 0);
    }

    private static String reason(Status status) {
        return switch (status) {
            case OK -> "";
            case NO_HYDRAULICS -> "No flow is known";
            case NO_DIAMETER -> "It has no usable size";
            case BAD_HYDRAULICS -> "The model gave no usable flow";
            case NOT_IN_SERVICE -> "It is not in service";
            case NOT_A_MAIN -> "It is a valve or a pump";
        };
    }

    private double number(Feature main, ToDoubleFunction<LinkRisk> figure) {
        return worst(main).map(figure::applyAsDouble).orElse(Double.NaN);
    }

    private Optional<LinkRisk> worst(Feature main) {
        return of(main).worst();
    }

    private PipeRisk of(Feature main) {
        return map.assessment().pipes().get(main.index());
    }
}

package org.clearmain.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.clearmain.gis.Basis;
import org.clearmain.gis.RiskMap;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.answer.RiskAnswer;
import org.clearmain.risk.LinkRisk;
import org.clearmain.risk.PipeRisk;
import org.clearmain.risk.RiskOptions;
import org.clearmain.wording.DisplayUnits;
import org.clearmain.wording.Doubts;

/** One main's figures in words, the answer first. */
record MainFigures(RiskMap map, PipeRisk main, DisplayUnits units) {
    Map<String, String> byLabel() {
        Map<String, String> figures = new LinkedHashMap<>();
        main.worst()
                .ifPresentOrElse(
                        risk -> addRisk(risk, figures),
                        () -> figures.put("Not assessed", words(main.status().code())));
        figures.put("Material", words(main.pipe().material().code()));
        main.cleaned().ifPresent(date -> figures.put("Last cleaned or laid", date.toString()));
        return figures;
    }

    private void addRisk(LinkRisk risk, Map<String, String> figures) {
        RiskOptions options = map.assessment().options();
        figures.put("Risk", risk.riskClass().label());
        if (map.assessed(Basis.ESTIMATED).stream()
                .anyMatch(each -> each.pipe().key().equals(main.pipe().key()))) {
            figures.put("Flows", "Only estimated");
        }
        figures.put(
                "Rank by score",
                String.format(
                        Locale.ROOT,
                        "%,d of %,d",
                        main.rank().orElseThrow(),
                        map.assessment().ranked().size()));
        figures.put("Event", units.reword(options.event().describe()));
        figures.put("Turbidity in the event", Plainly.ROUGH_NTU.text(risk.turbidity()));
        map.spread(main).ifPresent(spread -> {
            double ntu = risk.turbidity();
            figures.put("Likely range", Doubts.range(ntu / spread.factor(), ntu * spread.factor()) + " NTU");
            figures.put("Chance over the limit", Doubts.chance(spread.chanceAbove(ntu, options.limit())));
        });
        figures.put("Over the limit", new RiskAnswer(map, units).due(risk));
        figures.put("Usual peak flow", units.flow().text(risk.peakFlow()));
        figures.put(
                "Safe flow",
                risk.safeFlow().isPresent()
                        ? units.flow()
                                .text(units.flow().roundedDown(risk.safeFlow().getAsDouble()))
                        : "Any");
        figures.put("Peak shear", Plainly.SHEAR.text(risk.peakShear()));
        figures.put("How full the wall is", Plainly.PERCENT.withDigits(2).text(risk.fill()));
        figures.put("Bore", units.bore().text(risk.link().bore()));
    }

    private static String words(String code) {
        return code.replace('_', ' ');
    }
}

package org.clearmain.report.risk;

import static j2html.TagCreator.each;
import static j2html.TagCreator.p;

import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.clearmain.asset.MaterialClass;
import org.clearmain.parameters.Parameters;
import org.clearmain.parameters.Size;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.page.Table;
import org.clearmain.risk.RiskAssessment;
import org.clearmain.units.Figures;
import org.clearmain.wall.Vcdm;
import org.clearmain.wording.DisplayUnits;

/** The sets of parameters that an assessment used, commonest first. */
final class ParameterSets {
    private static final int SHOWN = 20;

    private record Use(MaterialClass material, Size size, Parameters parameters) {
        Vcdm vcdm() {
            return parameters.vcdm();
        }
    }

    private ParameterSets() {}

    static DomContent table(RiskAssessment assessment, DisplayUnits units) {
        Map<Use, Long> counts = assessment.ranked().stream()
                .flatMap(main -> main
                        .worst()
                        .map(risk -> new Use(
                                main.pipe().material(),
                                Size.of(risk.link().bore()),
                                risk.wall().parameters()))
                        .stream())
                .collect(Collectors.groupingBy(use -> use, LinkedHashMap::new, Collectors.counting()));
        List<Use> commonest = counts.keySet().stream()
                .sorted(Comparator.comparing(use -> -counts.getOrDefault(use, 0L)))
                .limit(SHOWN)
                .toList();
        DomContent table = new Table<>(commonest)
                .text("Material", use -> use.material().label())
                .text("Bore", use -> units.reword(use.size() == Size.SMALL ? "under 250 mm" : "250 mm and up"))
                .text("From", use -> use.parameters().origin().code())
                .figure(Plainly.HELD, use -> figure(use.vcdm().alpha()))
                .figure(Plainly.STRIPPING, use -> figure(use.vcdm().betaE()))
                .figure(Plainly.REGROWTH, use -> figure(use.vcdm().accumulationYears()))
                .figure(Plainly.STRONGEST, use -> figure(use.vcdm().tauMax()))
                .figure(
                        "Uncertain by a factor of",
                        use -> Figures.significant(
                                use.parameters().spreadIn(use.material()).factor(), 2))
                .number("Mains", 0, use -> counts.getOrDefault(use, 0L))
                .build();
        return counts.size() <= SHOWN
                ? table
                : each(table, p("The commonest of " + counts.size() + " sets. The wall_state table has every pipe's."));
    }

    private static String figure(double value) {
        return Double.isFinite(value) ? Figures.significant(value, 3) : "none";
    }
}

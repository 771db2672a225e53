package org.clearmain.report.risk;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.clearmain.asset.MaterialClass;
import org.clearmain.gis.Basis;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.RiskMap;
import org.clearmain.gis.Symbol;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.answer.RiskAnswer;
import org.clearmain.report.map.Keys;
import org.clearmain.report.page.Page;
import org.clearmain.report.page.Table;
import org.clearmain.risk.RiskAssessment;
import org.clearmain.risk.RiskClass;
import org.clearmain.risk.Status;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnits;

/** How much main there is in each class and of each material. */
final class Lengths {
    private final DisplayUnits units;
    private final RiskAssessment assessment;
    private final List<Symbol> symbols;
    private final List<Main> mains;

    private record Main(MaterialClass material, Symbol symbol, double metres, boolean estimated) {}

    Lengths(RiskMap map, DisplayUnits units) {
        this.units = units;
        assessment = map.assessment();
        Set<String> estimated = map.assessed(Basis.ESTIMATED).stream()
                .map(main -> main.pipe().key())
                .collect(Collectors.toSet());
        LayerStyle style = map.risk().style().orElseThrow();
        symbols = new ArrayList<>(style.symbols());
        Collections.reverse(symbols);
        Symbol grey = style.other();
        Symbol unassessed = new Symbol("Not assessed", grey.rgb(), grey.size());
        Symbol idle = new Symbol("Not in service", grey.rgb(), grey.size());
        symbols.add(unassessed);
        mains = assessment.pipes().stream()
                .map(main -> new Main(
                        main.pipe().material(),
                        main.worst()
                                .map(risk ->
                                        style.symbols().get(risk.riskClass().number() - 1))
                                .orElse(main.status() == Status.NOT_IN_SERVICE ? idle : unassessed),
                        main.length(),
                        estimated.contains(main.pipe().key())))
                .toList();
        if (mains.stream().anyMatch(main -> main.symbol().equals(idle))) {
            symbols.add(idle);
        }
    }

    Page.Headline[] headlines(RiskAnswer answer) {
        OptionalInt little = answer.littleAssessed();
        String within = little.isEmpty() ? "" : ", in the " + little.getAsInt() + "% assessed";
        String counts = String.format(
                Locale.ROOT, "%,d of %s", assessment.ranked().size(), Figures.count(mains.size(), "main"));
        return new Page.Headline[] {
            new Page.Headline(
                    answer.amount(RiskAnswer.Mains.OVER_THE_LIMIT),
                    "over the limit of " + Plainly.limit(assessment.options().limit()) + " today" + within),
            new Page.Headline(answer.amount(RiskAnswer.Mains.DUE_SOON), "will go over it within a year" + within),
            new Page.Headline(answer.amount(RiskAnswer.Mains.HIGH_RISK), "at high or very high risk" + within),
            little.isEmpty()
                    ? new Page.Headline(
                            answer.amount(RiskAnswer.Mains.ASSESSED), "assessed: " + counts + ofWhichEstimated())
                    : new Page.Headline(100 - little.getAsInt() + "%", "not assessed: results cover only " + counts)
        };
    }

    DomContent byClass() {
        double total = metres(main -> true);
        double longest = symbols.stream().mapToDouble(this::metresOf).max().orElseThrow();
        Table<Symbol> table = new Table<>(symbols)
                .content("Class", symbol -> Keys.keyed(symbol, symbol.label(), false))
                .number(
                        "Mains",
                        0,
                        symbol -> mains.stream()
                                .filter(main -> main.symbol().equals(symbol))
                                .count())
                .amount("Length", units.distance(), this::metresOf);
        if (mains.stream().anyMatch(Main::estimated)) {
            table.amount(
                    "Of which estimated",
                    units.distance(),
                    symbol -> metres(main -> main.estimated() && main.symbol().equals(symbol)));
        }
        return table.amount("Share", Plainly.PERCENT, symbol -> metresOf(symbol) / total)
                .content("", symbol -> Table.bar(List.of(symbol), part -> longest > 0 ? metresOf(part) / longest : 0))
                .build();
    }

    DomContent byMaterial() {
        List<MaterialClass> materials =
                mains.stream().map(Main::material).distinct().sorted().toList();
        Table<MaterialClass> table = new Table<>(materials)
                .text("Material", MaterialClass::label)
                .amount("Length", units.distance(), material -> metres(main -> main.material() == material));
        for (Symbol symbol : symbols) {
            table.amount(
                    symbol.label().replaceFirst(":.*", ""), units.distance(), material -> metresOf(material, symbol));
        }
        List<Symbol> classes = symbols.subList(0, RiskClass.values().length);
        return table.content("Share of the length assessed", material -> {
                    double assessed = classes.stream()
                            .mapToDouble(symbol -> metresOf(material, symbol))
                            .sum();
                    return Table.bar(classes, symbol -> assessed > 0 ? metresOf(material, symbol) / assessed : 0);
                })
                .build();
    }

    private String ofWhichEstimated() {
        long count = mains.stream().filter(Main::estimated).count();
        return count == 0
                ? ""
                : count == assessment.ranked().size()
                        ? ", all estimated"
                        : String.format(Locale.ROOT, ", %,d estimated", count);
    }

    private double metresOf(Symbol symbol) {
        return metres(main -> main.symbol().equals(symbol));
    }

    private double metresOf(MaterialClass material, Symbol symbol) {
        return metres(main -> main.material() == material && main.symbol().equals(symbol));
    }

    private double metres(Predicate<Main> test) {
        return mains.stream().filter(test).mapToDouble(Main::metres).sum();
    }
}

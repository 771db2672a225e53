package org.clearmain.report.answer;

import java.time.format.DateTimeFormatter;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.clearmain.gis.RiskMap;
import org.clearmain.gis.stretch.RiskStretch;
import org.clearmain.risk.LinkRisk;
import org.clearmain.risk.PipeRisk;
import org.clearmain.risk.RiskClass;
import org.clearmain.risk.RiskOptions;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnits;

/** Of an assessment of risk. */
public final class RiskAnswer {
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);

    /** The sets of mains that are added up. */
    public enum Mains {
        ASSESSED,
        OVER_THE_LIMIT,
        /** Within the limit today, and over it within a year. */
        DUE_SOON,
        HIGH_RISK
    }

    private final RiskMap map;
    private final RiskOptions options;
    private final DisplayUnits units;
    private final Scope scope;
    private final Map<Mains, DoubleSummaryStatistics> lengths = new EnumMap<>(Mains.class);

    public RiskAnswer(RiskMap map, DisplayUnits units) {
        this.map = map;
        this.units = units;
        options = map.assessment().options();
        scope = new Scope(map.study(), map.unassessedShare());
        List<Mains> sets = List.of(Mains.values());
        for (PipeRisk main : map.assessment().pipes()) {
            main.worst().ifPresent(risk -> {
                for (Mains set : sets) {
                    if (isIn(set, risk)) {
                        lengthsOf(set).accept(main.length());
                    }
                }
            });
        }
    }

    /** Takes the first of the stretches, in their order. */
    public List<String> sentences(List<RiskStretch> top) {
        if (top.isEmpty()) {
            return List.of("No main could be assessed.", "Run clearmain check on the same files to see why.");
        }
        boolean isAnyOver = top.get(0).isOverLimit();
        String assessed =
                amount(Mains.ASSESSED) + (lengthsOf(Mains.ASSESSED).getSum() > 0 ? " of main" : "") + " assessed";
        String finding = (isAnyOver
                        ? amount(Mains.OVER_THE_LIMIT) + " of the " + assessed + " (" + shareOver() + ")"
                        : "none of the " + assessed)
                + " would discolour the water (above " + Plainly.limit(options.limit())
                + ") in a sudden rise in flow (" + units.reword(options.event().describe()) + ")"
                + (isAnyOver ? "" : reservation()) + ".";
        return List.of(
                littleAssessed().isPresent()
                        ? "Only " + littleAssessed().getAsInt() + "% of the network could be assessed: " + finding
                        : scope.qualify(Plainly.capital(finding)),
                (isAnyOver ? "The stretch to look at first is " : "The stretch that matters most is ")
                        + top.get(0).stretch().describe(map.study(), units) + ".",
                next(isAnyOver));
    }

    /** The whole percentage of the network that was assessed, if it is so little that every figure must say so. */
    public OptionalInt littleAssessed() {
        return scope.littleAssessed();
    }

    public String amount(Mains set) {
        return amount(lengthsOf(set));
    }

    /** By length, or by count where the mains have no lengths. */
    private String amount(DoubleSummaryStatistics mains) {
        return mains.getSum() > 0 ? Plainly.length(mains.getSum(), units) : Figures.count(mains.getCount(), "main");
    }

    public boolean isIn(Mains set, LinkRisk risk) {
        return switch (set) {
            case ASSESSED -> true;
            case OVER_THE_LIMIT -> risk.turbidity() > options.limit();
            case DUE_SOON ->
                risk.turbidity() <= options.limit()
                        && risk.due()
                                .filter(date ->
                                        date.isBefore(options.walls().date().plusYears(1)))
                                .isPresent();
            case HIGH_RISK -> risk.riskClass().number() >= RiskClass.HIGH.number();
        };
    }

    /** Whether a main is over the limit, or from when it will be. */
    public String due(LinkRisk risk) {
        return isIn(Mains.OVER_THE_LIMIT, risk)
                ? "Yes"
                : risk.due().map(date -> "From " + MONTH.format(date)).orElse("No");
    }

    /** What keeps "none is over the limit" from being an all-clear. */
    private String reservation() {
        if (lengthsOf(Mains.DUE_SOON).getCount() > 0) {
            return ", but " + amount(Mains.DUE_SOON) + " would within a year";
        }
        DoubleSummaryStatistics possible = map.assessment().ranked().stream()
                .filter(main -> main.worst().orElseThrow().turbidity()
                                * map.spread(main).orElseThrow().factor()
                        > options.limit())
                .mapToDouble(PipeRisk::length)
                .summaryStatistics();
        return possible.getCount() == 0
                ? ""
                : ", though for " + amount(possible) + " the chance is at least one in ten";
    }

    private String shareOver() {
        DoubleSummaryStatistics over = lengthsOf(Mains.OVER_THE_LIMIT);
        DoubleSummaryStatistics all = lengthsOf(Mains.ASSESSED);
        long percent = Math.round(
                100 * (all.getSum() > 0 ? over.getSum() / all.getSum() : (double) over.getCount() / all.getCount()));
        return percent == 0 ? "under 1%" : percent + "%";
    }

    private String next(boolean isAnyOver) {
        if (littleAssessed().isPresent()) {
            return "Next, see what the rest lacks (clearmain check), and assess it too.";
        }
        return isAnyOver
                ? "Next, find which mains harm most people (clearmain impact), and plan their cleaning (clearmain plan)."
                : "A burst can lift more than this, so next count the people at risk from bursts (clearmain impact).";
    }

    private DoubleSummaryStatistics lengthsOf(Mains set) {
        return lengths.computeIfAbsent(set, key -> new DoubleSummaryStatistics());
    }
}

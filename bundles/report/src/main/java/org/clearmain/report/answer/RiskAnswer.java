package org.clearmain.report.answer;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.clearmain.gis.Basis;
import org.clearmain.gis.RiskMap;
import org.clearmain.gis.stretch.RiskStretch;
import org.clearmain.risk.LinkRisk;
import org.clearmain.risk.PipeRisk;
import org.clearmain.risk.RiskOptions;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnits;

/** Of an assessment of risk. */
public record RiskAnswer(RiskMap map, DisplayUnits units) {
    /** Of a main that stays within the limit however full its wall gets. */
    public static final String NEVER = "Not in this event";

    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);

    /** With this share of the network unassessed, a figure must say that it is of the rest. */
    private static final double MUCH = 0.25;

    /** Takes the first of the stretches, in their order. */
    public List<String> sentences(List<RiskStretch> top) {
        if (top.isEmpty()) {
            return List.of("No main could be assessed.", "Run clearmain check on the same files to see why.");
        }
        RiskStretch first = top.get(0);
        String name = first.stretch().describe(map.study(), units);
        String finding = (first.isOverLimit() ? share() : "none of the " + assessed())
                + " would discolour the water (above " + Plainly.limit(options().limit())
                + ") in a sudden rise in flow ("
                + units.reword(options().event().describe()) + ")"
                + (first.isOverLimit() || count(this::isDueSoon) == 0
                        ? "."
                        : ", but " + amount(this::isDueSoon) + " would within a year.");
        return List.of(
                Plainly.capital(scope() + finding),
                first.isOverLimit() ? "Look first at " + name + "." : "The one that matters most is " + name + ".",
                next(first.isOverLimit()));
    }

    /** The whole percentage of the network that was assessed, if it is so little that every figure must say so. */
    public OptionalInt littleAssessed() {
        double left = map.unassessedShare();
        return left < MUCH ? OptionalInt.empty() : OptionalInt.of(100 - (int) (100 * left));
    }

    /** Whether a main is within the limit today, and will not be in a year. */
    public boolean isDueSoon(LinkRisk risk) {
        return !isOver(risk)
                && risk.due()
                        .filter(options().walls().date().plusYears(1)::isAfter)
                        .isPresent();
    }

    /** When a main is over the limit. */
    public String due(LinkRisk risk) {
        return isOver(risk)
                ? "Now"
                : risk.due().map(date -> "From " + MONTH.format(date)).orElse(NEVER);
    }

    public boolean isOver(LinkRisk risk) {
        return risk.turbidity() > options().limit();
    }

    private double metres(Predicate<LinkRisk> test) {
        return mains(test).mapToDouble(PipeRisk::length).sum();
    }

    private String scope() {
        OptionalInt assessed = littleAssessed();
        if (assessed.isPresent()) {
            return "only " + assessed.getAsInt() + "% of the network could be assessed: ";
        }
        int estimated = map.assessed(Basis.ESTIMATED).size();
        return estimated == 0
                ? ""
                : estimated == count(risk -> true) ? "on estimated flows, " : "on partly estimated flows, ";
    }

    private String share() {
        double whole = metres(risk -> true);
        long percent = Math.round(
                100 * (whole > 0 ? metres(this::isOver) / whole : 1.0 * count(this::isOver) / count(risk -> true)));
        return amount(this::isOver) + " of the " + assessed() + " (" + (percent == 0 ? "under 1" : percent) + "%)";
    }

    private String assessed() {
        return amount(risk -> true) + (metres(risk -> true) > 0 ? " of main assessed" : " assessed");
    }

    private String next(boolean isAnyOver) {
        if (littleAssessed().isPresent()) {
            return "Next, assess the rest: clearmain check shows what it lacks.";
        }
        return isAnyOver
                ? "Next, find which mains harm most people (clearmain impact), and plan their cleaning (clearmain plan)."
                : "A burst can lift more than this, so next count the people at risk from bursts (clearmain impact).";
    }

    /** How much of the assessed main passes a test: by length, or by count where the mains have no lengths. */
    public String amount(Predicate<LinkRisk> test) {
        double metres = metres(test);
        return metres > 0 ? Plainly.length(metres, units) : Figures.count(count(test), "main");
    }

    private long count(Predicate<LinkRisk> test) {
        return mains(test).count();
    }

    private Stream<PipeRisk> mains(Predicate<LinkRisk> test) {
        return map.assessment().pipes().stream()
                .filter(main -> main.worst().filter(test).isPresent());
    }

    private RiskOptions options() {
        return map.assessment().options();
    }
}

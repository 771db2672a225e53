package org.clearmain.report.answer;

import java.util.stream.Collectors;
import org.clearmain.planning.Plan;
import org.clearmain.planning.Work;
import org.clearmain.sediment.Regime;
import org.clearmain.units.Figures;
import org.clearmain.wall.Coefficient;
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;

/** The model's own quantities, in a water engineer's words. */
public final class Plainly {
    /** A turbidity from a network, whose walls are known only roughly. */
    public static final DisplayUnit ROUGH_NTU = DisplayUnit.NTU.withDigits(2);

    /** Shear is in pascals in either system, as the papers give it. */
    public static final DisplayUnit SHEAR = new DisplayUnit("Pa", 1, 3, 3);

    /** Of a share from 0 to 1. */
    public static final DisplayUnit PERCENT = new DisplayUnit("%", 0.01, 3, 1);

    /** Of people a year, or times a year. */
    public static final DisplayUnit ROUGH_COUNT = new DisplayUnit("", 1, 2, 4);

    /** Of those who are there at one time. */
    public static final DisplayUnit PEOPLE = new DisplayUnit("", 1, 2, 0);

    // The VCDM's α, βe, 1/βr and τmax.
    public static final String HELD = "Material held (NTU·m per Pa)";
    public static final String STRIPPING = "Stripping rate (per Pa per second)";
    public static final String REGROWTH = "Time to regrow (years)";
    public static final String STRONGEST = "Shear that strips it all (Pa)";

    /** Less than this share of the material is the arithmetic's own rounding. */
    private static final double ROUNDING = 1e-6;

    private Plainly() {}

    public static String limit(double ntu) {
        return Figures.significant(ntu, 4) + " NTU";
    }

    /** A modelled number of people, with enough digits to compare two plans. */
    public static String people(double count) {
        return PEOPLE.withDigits(3).figure(count);
    }

    /** Metres of main, in the short unit where the long one would show next to nothing. */
    public static String length(double metres, DisplayUnits units) {
        return units.distance().of(metres) < 0.1 ? units.length().text(metres) : units.distance(metres);
    }

    /** What the walls released, from NTU·m³, as the water that it could bring to a limit. */
    public static String release(double material, double limit, DisplayUnits units) {
        DisplayUnit volume = units.volume().withDigits(2);
        return volume.rounded(material / limit) == 0
                ? "The walls released no material to speak of."
                : "The walls released enough material to bring " + volume.text(material / limit) + " of water to "
                        + limit(limit) + ".";
    }

    /** From the share of a mass balance that does not close. */
    public static String balance(double error) {
        return error < ROUNDING
                ? "All of the material is accounted for."
                : Figures.significant(100 * error, 2) + "% of the material is not accounted for.";
    }

    /** What a wall law's coefficient is, and its unit. One of a law that is not ours keeps its symbol. */
    public static String coefficient(Coefficient coefficient) {
        return switch (coefficient.symbol()) {
            case "α" -> HELD;
            case "βe" -> STRIPPING;
            case "1/βr" -> REGROWTH;
            case "τc", "τs" -> "Shear the wall is used to (Pa)";
            case "τmax" -> STRONGEST;
            case "Background" -> "Background turbidity (NTU)";
            default ->
                "Coefficient " + coefficient.symbol()
                        + (coefficient.unit().isEmpty()
                                ? ""
                                : " (" + coefficient.unit().replace("TPMU/m²", "NTU·m") + ")");
        };
    }

    /** What particles do, to follow "they". */
    public static String particles(Regime regime) {
        return switch (regime) {
            case SETTLING -> "lie still";
            case BED_LOAD -> "creep along";
            case RESUSPENSION -> "are lifted";
        };
    }

    /** A job's flows and how long each is held. */
    public static String steps(Work work, DisplayUnits units) {
        return work.steps().stream()
                .map(step -> units.flow().withDigits(4).text(step.flow()) + " for " + Figures.span(step.hold()))
                .collect(Collectors.joining(", "));
    }

    /** Whether a plan has a problem of some code. */
    public static boolean warns(Plan plan, String code) {
        return plan.problems().stream().anyMatch(problem -> problem.code().equals(code));
    }

    static String capital(String sentence) {
        return Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
    }
}

package org.clearmain.gis.impact;

import java.util.OptionalDouble;
import org.clearmain.gis.Layer;
import org.clearmain.impact.ContactScore;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/**
 * The map of exposure, checked against customers' reports of discoloured water.
 *
 * @param years that the contacts cover; empty unless their dates show it
 * @param predicted people affected in a year
 */
public record Contacts(ContactScore score, OptionalDouble years, double predicted, Layer layer) {
    /** Contacts for each person predicted to be affected, taking undated ones as a year's; infinite if no one is. */
    public double perPerson() {
        return score.contacts() / years.orElse(1) / predicted;
    }

    public String verdict() {
        return Math.round(100 * score.share()) + "% of " + Figures.count(score.contacts(), "contact")
                + " came from the most exposed fifth of people, where chance would give 20%. "
                + (score.beatsChance()
                        ? "The map does better than chance."
                        : "The map does no better than chance"
                                + (score.share() > 1.5 * ContactScore.MOST_EXPOSED
                                        ? ", as far as so few contacts can show."
                                        : ": do not rely on it to say where complaints will come from."));
    }

    public String rate() {
        if (predicted == 0) {
            return "No one was predicted to be affected at all.";
        }
        return "There were " + Figures.significant(perPerson(), 2)
                + " contacts for each person predicted to be affected"
                + (years.isPresent()
                        ? ", taking them as " + Figures.span(years.getAsDouble() * Si.YEAR)
                                + " of records: a little more than from their first date to their last."
                        : ", if they are one year's: they have no dates that show it.");
    }
}

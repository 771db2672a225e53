package org.clearmain.gis.learning;

import java.util.ArrayList;
import java.util.List;
import org.clearmain.asset.MaterialClass;
import org.clearmain.learning.Learning;
import org.clearmain.learning.Suggestions;
import org.clearmain.parameters.Size;
import org.clearmain.units.Figures;
import org.clearmain.wording.DisplayUnits;

/** What was learnt or is suggested, in words, the same in a summary and a report. */
public final class LearningWords {
    private LearningWords() {}

    public static String name(MaterialClass material, Size size) {
        return material.label() + (size == Size.SMALL ? ", under 250 mm" : ", 250 mm and up");
    }

    /** A factor, such as "2.4". */
    public static String factor(double factor) {
        return Figures.significant(factor, 2);
    }

    /** The 10th to 90th percentiles of what a group's α is multiplied by. */
    public static String range(Learning.Group group) {
        return range(group.change(), group.after().spreadIn(group.material()).sharedFactor());
    }

    public static String range(double median, double spread) {
        return factor(median / spread) + " to " + factor(median * spread);
    }

    /** Whether the tests bear out what was learnt from them, and what else was fitted. */
    public static List<String> sentences(Learning learning) {
        double before = learning.typicalMiss(Learning.Check::before);
        double after = learning.typicalMiss(Learning.Check::after);
        List<String> sentences = new ArrayList<>();
        sentences.add("Learnt from " + Figures.count(learning.checks().size(), "reading") + " in "
                + Figures.count(learning.tests(), "test") + ".");
        if (learning.tests() < Learning.FEW) {
            sentences.add("That is too few to show whether predictions have improved.");
        } else {
            sentences.add(
                    "Predictions typically missed by a factor of " + factor(before)
                            + ". With each test predicted from the others alone, they now miss by " + factor(after)
                            + (Learning.isProven(learning.checks())
                                    ? "."
                                    : ", which is no real gain: the readings either bear out the earlier figures, or scatter too widely to improve on them."));
            sentences.add("Of the readings, "
                    + learning.checks().stream()
                            .filter(Learning.Check::isInRange)
                            .count() + " lie within the range predicted for them, where four in five should.");
        }
        List<String> wild = toTestAgain(learning);
        if (!wild.isEmpty()) {
            sentences.add("Test again at " + String.join(", ", wild)
                    + ": a reading there was far from what the others predict.");
        }
        learning.rates()
                .forEach(rate -> sentences.add(rate.material().label() + ": the tests also tell "
                        + (rate.kind() == Learning.Rate.Kind.EROSION ? "the rate of erosion" : "the time to regrow")
                        + ", which is " + factor(rate.factor()) + " times what it was."));
        if (learning.rates().isEmpty()) {
            sentences.add(
                    "The tests give no strong reason to change the rates of erosion or regrowth, so those are as they were.");
        }
        return sentences;
    }

    /** The places of the wild readings. */
    public static List<String> toTestAgain(Learning learning) {
        return learning.checks().stream()
                .filter(check -> check.wild() && !check.chief().isEmpty())
                .map(check -> check.test().place())
                .distinct()
                .toList();
    }

    /** How to do the tests, and why their flows are safe. */
    public static String instructions(Suggestions suggestions, Suggestions.Request request, DisplayUnits units) {
        List<Suggestions.Test> tests = suggestions.tests();
        return "Do one test at a time, each on a day of its own: a flow is safe only with no other hydrant open. Hold each flow for "
                + Figures.span(tests.get(0).step().hold()) + " from "
                + Figures.clock(tests.get(0).work().start().orElseThrow())
                + ", and note the reading before it and the highest in it. The flow keeps all the water within "
                + Figures.significant(request.limit(), 4)
                + " NTU for nine walls in ten, and customers' pressure above "
                + units.pressure().text(request.leastPressure())
                + ". The tenth is worse: stop if a reading passes the limit, and note the time held.";
    }
}

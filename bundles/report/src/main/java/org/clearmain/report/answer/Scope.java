package org.clearmain.report.answer;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.clearmain.gis.Basis;
import org.clearmain.gis.Study;

/**
 * How much of a network a result speaks for, and on what flows. An answer is forwarded without the cautions under it, so it must say so itself.
 *
 * @param leftOut the share of the network that was not assessed
 */
record Scope(Study study, double leftOut) {
    /** With this share unassessed, a figure must say that it is of the rest. */
    private static final double MUCH = 0.25;

    /** The whole percentage that was assessed, if it is so little. */
    OptionalInt littleAssessed() {
        return leftOut < MUCH ? OptionalInt.empty() : OptionalInt.of(100 - (int) (100 * leftOut));
    }

    /** Such as " in the 13% of the network that could be assessed", with its space; empty if nothing need be said. */
    String within() {
        if (littleAssessed().isPresent()) {
            return " in the " + littleAssessed().getAsInt() + "% of the network that could be assessed";
        }
        if (study.estimate().isEmpty()) {
            return "";
        }
        boolean hasOthers = IntStream.range(0, study.pairing().pipes().size())
                .anyMatch(main -> study.basis(main).orElse(Basis.ESTIMATED) != Basis.ESTIMATED);
        return hasOthers ? " on partly estimated flows" : " on estimated flows";
    }

    /** A sentence with that at its head. */
    String qualify(String sentence) {
        return within().isEmpty()
                ? sentence
                : Plainly.capital(within().strip()) + ", " + Character.toLowerCase(sentence.charAt(0))
                        + sentence.substring(1);
    }
}

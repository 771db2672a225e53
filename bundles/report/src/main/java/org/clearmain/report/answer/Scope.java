package org.clearmain.report.answer;

import java.util.OptionalInt;

/**
 * How much of a network a result speaks for. An answer is forwarded without the cautions under it, so it must say so itself.
 *
 * @param leftOut the share of the network that was not assessed
 */
record Scope(double leftOut) {
    /** With this share unassessed, a figure must say that it is of the rest. */
    private static final double MUCH = 0.25;

    /** The whole percentage that was assessed, if it is so little. */
    OptionalInt littleAssessed() {
        return leftOut < MUCH ? OptionalInt.empty() : OptionalInt.of(100 - (int) (100 * leftOut));
    }

    /** Such as " in the 13% of the network that could be assessed", with its space; empty if most of it was. */
    String within() {
        return littleAssessed().isEmpty()
                ? ""
                : " in the " + littleAssessed().getAsInt() + "% of the network that could be assessed";
    }

    /** A sentence with that at its head. */
    String qualify(String sentence) {
        return within().isEmpty()
                ? sentence
                : Plainly.capital(within().strip()) + ", " + Character.toLowerCase(sentence.charAt(0))
                        + sentence.substring(1);
    }
}

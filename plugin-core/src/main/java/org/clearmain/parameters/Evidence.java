package org.clearmain.parameters;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What tests at hydrants stand behind a learnt α. */
public enum Evidence {
    /** The main itself supplied a reading. */
    TESTED,
    /** Other mains of its class and size did. */
    SIMILAR,
    /** They did, but the tests were too few or too scattered to improve predictions. */
    UNPROVEN,
    /** Only mains of other classes or sizes did. */
    UNTESTED,
    /** The main supplied a reading that was far from all the others. */
    DOUBTFUL;

    /** The name in layers and files. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The one with this {@link #code()}, in any letter case. */
    public static Optional<Evidence> ofCode(String code) {
        return Arrays.stream(values())
                .filter(value -> value.code().equalsIgnoreCase(code))
                .findFirst();
    }
}

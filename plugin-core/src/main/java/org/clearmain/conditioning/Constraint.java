package org.clearmain.conditioning;

import java.util.Locale;

/** What keeps a target from being reached. */
public enum Constraint {
    BACKGROUND(
            "The background and upstream turbidity alone use up the limit. Raise the limit, or wait for clearer water."),
    ALREADY_TURBID(
            "The water now in the main will pass the limit even if the flow is not raised. Wait for it to clear."),
    RESOLUTION("The smallest rise that the valve can make would pass the limit, however long the hold before it."
            + " Use a finer valve, or raise the limit."),
    GREATEST_HOLD("The next rise would pass the limit unless the flow is held for longer than the greatest hold."
            + " Allow longer holds, or use a finer valve."),
    TOO_MANY_STEPS("The limit leaves so little room that the work would take thousands of steps."
            + " Raise the limit, or lower the target.");

    private final String explanation;

    Constraint(String explanation) {
        this.explanation = explanation;
    }

    /** For scripts. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The cause and the mend, for the user. */
    public String explanation() {
        return explanation;
    }
}

package org.clearmain.incident;

/** What is asked of an incident. Both find the same people. */
public enum Question {
    /** Only who draws water above the limit, which is much the quicker. The outcome names no walls. */
    WHO,

    /** Also who comes near the limit, and whose walls the material came from. */
    WHO_AND_WHY
}

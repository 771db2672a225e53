package org.clearmain.loggers;

/** What a series measures, which decides its unit, the names that it goes by, and whether its gaps matter. */
public enum Measure {
    /** In m³/s. */
    FLOW,
    /** In NTU. */
    TURBIDITY,
    /** In metres of water. */
    PRESSURE,
    /** In °C. */
    TEMPERATURE,
    /** The accumulation period, in years. */
    ACCUMULATION
}

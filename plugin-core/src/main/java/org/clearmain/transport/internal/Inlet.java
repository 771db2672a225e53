package org.clearmain.transport.internal;

/** The turbidity of a source through time. */
@FunctionalInterface
public interface Inlet {
    /** Between two times, in seconds from the start of the run. */
    Ramp between(double from, double to);
}

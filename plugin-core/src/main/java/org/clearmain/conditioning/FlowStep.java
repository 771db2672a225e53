package org.clearmain.conditioning;

import java.util.List;

/**
 * One setting of a valve or hydrant.
 *
 * @param flow m³/s
 * @param hold seconds until the next setting
 * @param peak the highest turbidity expected meanwhile where it is judged, in NTU
 */
public record FlowStep(double flow, double hold, double peak) {
    /** The length of some steps, in seconds. */
    public static double duration(List<FlowStep> steps) {
        return steps.stream().mapToDouble(FlowStep::hold).sum();
    }
}

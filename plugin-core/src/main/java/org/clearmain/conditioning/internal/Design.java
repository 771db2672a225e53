package org.clearmain.conditioning.internal;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.clearmain.conditioning.Conditioning;
import org.clearmain.conditioning.ConditioningOptions;
import org.clearmain.conditioning.Constraint;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.series.Series;
import org.clearmain.task.Problem;
import org.clearmain.trunk.Trunk;

record Design(
        Trunk trunk,
        ConditioningOptions options,
        double startFlow,
        double ordinaryPeak,
        double targetFlow,
        double resolution,
        List<FlowStep> steps,
        Optional<Constraint> constraint,
        OptionalDouble safeFlow,
        boolean isAnyFlowSafe,
        NavigableMap<Double, Double> suddenPeaks,
        OptionalInt repeatDays,
        Series turbidity,
        double released,
        List<Problem> problems)
        implements Conditioning {}

package org.clearmain.epanet;

import java.util.List;
import java.util.stream.LongStream;
import org.clearmain.hydraulics.Intervention;

/** Interventions on the engine's clock, which counts whole seconds. Each lasts at least one. */
record Timetable(List<Intervention> interventions) {
    <T extends Intervention> List<T> all(Class<T> sort) {
        return interventions.stream().filter(sort::isInstance).map(sort::cast).toList();
    }

    <T extends Intervention> List<T> during(long time, Class<T> sort) {
        return all(sort).stream()
                .filter(each -> start(each) <= time && time < end(each))
                .toList();
    }

    boolean hasBegun(long time) {
        return interventions.stream().anyMatch(each -> start(each) <= time);
    }

    /** The first start or end after a time. */
    long nextChange(long time) {
        return interventions.stream()
                .flatMapToLong(each -> LongStream.of(start(each), end(each)))
                .filter(change -> change > time)
                .min()
                .orElse(Long.MAX_VALUE);
    }

    private static long start(Intervention intervention) {
        return Math.round(intervention.start());
    }

    private static long end(Intervention intervention) {
        return Math.max(Math.round(intervention.end()), start(intervention) + 1);
    }
}

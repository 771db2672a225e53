package org.clearmain.loggers.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.series.Series;
import org.clearmain.units.Si;

/** Metered pipes, each with its whole log as its history and its ordinary days as its cycle. */
final class LoggedHydraulics implements Hydraulics {
    private final Network network;
    private final List<Series> logs;
    private final List<double[]> byMinute;

    /** The minutes at which any flow changes, and lastly the end. */
    private final int[] starts;

    /** A meter whose own cycle is shorter than the others' repeats it. */
    LoggedHydraulics(List<Link> links, List<Series> logs, List<double[]> byMinute) {
        network = new Network(List.of(), links);
        this.logs = List.copyOf(logs);
        this.byMinute = List.copyOf(byMinute);
        int minutes = byMinute.stream().mapToInt(flows -> flows.length).max().orElseThrow();
        starts = IntStream.rangeClosed(0, minutes)
                .filter(minute -> minute % minutes == 0
                        || byMinute.stream()
                                .anyMatch(flows -> flows[minute % flows.length] != flows[(minute - 1) % flows.length]))
                .toArray();
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public int stepCount() {
        return starts.length - 1;
    }

    @Override
    public double seconds(int step) {
        return (starts[step + 1] - starts[step]) * Si.MINUTE;
    }

    @Override
    public double flow(int step, int link) {
        double[] flows = byMinute.get(link);
        return flows[starts[step] % flows.length];
    }

    @Override
    public Optional<Series> history(int link) {
        return Optional.of(logs.get(link));
    }
}

package org.clearmain.calibration.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.calibration.CalibrationOptions;
import org.clearmain.calibration.LogFault;
import org.clearmain.calibration.LogFault.Kind;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.trunk.Trunk;
import org.clearmain.trunk.replay.Schedule;
import org.clearmain.units.Figures;

/** Keeps the list of a calibration's faults, and tells the user of each kind once. */
final class LogScreen {
    /** In NTU. The background is free at every gap, but a smaller step is no news. */
    private static final double LEAST_JUMP = 0.03;

    private final boolean isOff;
    private final Monitor monitor;
    private final List<LogFault> faults = new ArrayList<>();

    LogScreen(CalibrationOptions options, Monitor monitor) {
        isOff = options.isAsLogged();
        this.monitor = monitor;
    }

    /** Without the flat runs of its upstream sensor. */
    Trunk live(Trunk trunk) {
        return trunk.upstream()
                .map(upstream -> trunk.withUpstream(live(upstream, Kind.UPSTREAM_FLAT_RUN)))
                .orElse(trunk);
    }

    /** Without its flat runs. */
    Series live(Series ntu, Kind kind) {
        FlatRuns runs = new FlatRuns(ntu);
        List<LogFault> found = runs.as(kind);
        if (isOff || found.isEmpty()) {
            return ntu;
        }
        faults.addAll(found);
        monitor.report(Problem.warning(
                "flat_run",
                "Left out " + Figures.count(runs.readings(), "reading") + " of " + ntu.name() + " in "
                        + Figures.count(found.size(), "flat run") + ", from "
                        + ntu.timeline().describe(found.get(0).period().from())
                        + ". The sensor seems to have been dead or stuck."));
        return runs.leftOut();
    }

    /** Notes what the fit allowed for. */
    void note(Schedule schedule, ScreenedFit screened, Trunk fitted, Comparison comparison) {
        schedule.bridged().forEach(gap -> faults.add(new LogFault(Kind.FLOW_GAP, gap, Double.NaN)));
        List<LogFault> spikes = screened.spikes();
        faults.addAll(spikes);
        spikes.stream()
                .max(Comparator.comparingDouble(LogFault::ntu))
                .ifPresent(highest -> monitor.report(Problem.warning(
                        "unexplained_spikes",
                        "Left out " + Figures.count(spikes.size(), "spike")
                                + " that no rise in flow explains, of up to "
                                + ntu(highest.ntu()) + " at "
                                + schedule.log()
                                        .timeline()
                                        .describe(highest.period().from())
                                + ". Such turbidity usually comes from upstream.")));
        Fitting fitting = screened.fitting();
        if (fitting.drifts()) {
            noteDrift(comparison.background(), fitting.observations(), fitting.upstreamOffset(fitted, comparison));
        } else if (!isOff && fitting.showsDrift(fitted)) {
            monitor.report(
                    Problem.warning(
                            "background_held",
                            "The background is held, but the readings between events stray from it. That may bend the fit: let it be fitted."));
        }
    }

    /** In order of time. */
    List<LogFault> faults() {
        return faults.stream()
                .sorted(Comparator.comparingDouble(fault -> fault.period().from()))
                .toList();
    }

    private void noteDrift(Series background, Observations observations, double upstreamOffset) {
        IntStream.of(observations.afterGaps())
                .mapToObj(row -> new LogFault(
                        Kind.BACKGROUND_JUMP,
                        new Period(background.time(row - 1), background.time(row)),
                        background.value(row) - background.value(row - 1)))
                .filter(jump -> Math.abs(jump.ntu()) >= LEAST_JUMP)
                .forEach(faults::add);
        DoubleSummaryStatistics range = Arrays.stream(background.values()).summaryStatistics();
        if (range.getMax() - range.getMin() > Drift.LEAST) {
            monitor.report(
                    Problem.info(
                            "background_drifts",
                            "The background drifts between " + Figures.significant(range.getMin(), 2) + " and "
                                    + ntu(range.getMax())
                                    + ". It is taken from the readings between events, in any predicted period too, and earns the fit no credit."));
        }
        if (upstreamOffset != 0) {
            monitor.report(Problem.info(
                    "upstream_offset",
                    "The upstream sensor reads about " + ntu(Math.abs(upstreamOffset))
                            + (upstreamOffset > 0 ? " higher" : " lower")
                            + " than the outlet's in the same water. That is allowed for."));
        }
    }

    private static String ntu(double value) {
        return Figures.significant(value, 2) + " NTU";
    }
}

package org.clearmain.dating;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.series.Timeline;
import org.clearmain.wall.Vcdm;
import org.clearmain.wall.Wall;
import org.clearmain.wall.WallHistory;
import org.clearmain.wall.WallProfile;
import org.clearmain.wall.exact.ExactWall;

/** Moves a wall from date to date by its logged flows on the days that have any, and by its cycle on the rest. */
final class LoggedHistory {
    private final Vcdm parameters;
    private final LinkCycle cycle;
    private final WallHistory ordinary;

    LoggedHistory(Vcdm parameters, LinkCycle cycle, WallHistory ordinary) {
        this.parameters = parameters;
        this.cycle = cycle;
        this.ordinary = ordinary;
    }

    WallProfile advance(WallProfile wall, LocalDate from, LocalDate to) {
        Series log = cycle.history().orElse(null);
        if (log == null) {
            return ordinary.advance(wall, from, to);
        }
        Timeline timeline = log.timeline();
        LocalDate first =
                Collections.max(List.of(from, timeline.local(log.span().from()).toLocalDate()));
        LocalDate end = Collections.min(
                List.of(to, timeline.local(log.span().to() - 1).toLocalDate().plusDays(1)));
        if (!first.isBefore(end)) {
            return ordinary.advance(wall, from, to);
        }
        Period days = new Period(timeline.time(first.atStartOfDay()), timeline.time(end.atStartOfDay()));
        return ordinary.advance(replay(ordinary.advance(wall, from, first), log, days), end, to);
    }

    /** Where a gap could not be bridged the wall only grows, which errs towards more risk. */
    private WallProfile replay(WallProfile start, Series log, Period days) {
        double[] times = Stream.of(
                        DoubleStream.of(days.from(), days.to()),
                        Arrays.stream(log.times()).filter(days::contains),
                        log.gaps().stream().mapToDouble(Period::from).filter(days::contains))
                .flatMapToDouble(part -> part)
                .sorted()
                .toArray();
        double[] flows = log.held(times);
        Wall wall = ExactWall.of(parameters, start);
        for (int i = 0; i + 1 < times.length; i++) {
            boolean known = log.span().contains(times[i]) && !Double.isNaN(flows[i]);
            wall.advance(known ? cycle.shearAt(flows[i]) : 0, times[i + 1] - times[i]);
        }
        return wall.profile();
    }
}

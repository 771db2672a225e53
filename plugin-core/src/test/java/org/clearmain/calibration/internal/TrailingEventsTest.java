package org.clearmain.calibration.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.clearmain.calibration.EventCriteria;
import org.clearmain.calibration.FlowEvent;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.task.Monitor;
import org.clearmain.units.Si;
import org.junit.jupiter.api.Test;

class TrailingEventsTest {
    private static final double VOLUME = Synthetic.MAIN.reaches().get(0).volume();

    private static List<FlowEvent> find(Series flows, EventCriteria options) {
        return new TrailingEvents().find(Synthetic.MAIN, flows, options, Monitor.SILENT);
    }

    @Test
    void findsWhatASearchOfEveryWindowFinds() {
        Random random = new Random(3);
        Series flows = Synthetic.series(40 * Si.DAY, Si.HOUR, time -> 0.03 * random.nextDouble());
        List<FlowEvent> events =
                find(flows, EventCriteria.DEFAULT.withWindow(2 * Si.DAY).withTurnovers(0));
        assertThat(events).hasSizeGreaterThan(10);
        for (int i = 24; i + 1 < flows.size(); i++) {
            double time = flows.time(i);
            boolean passes = flows.value(i)
                    > Arrays.stream(flows.values(), Math.max(0, i - 48), i)
                            .max()
                            .orElseThrow();
            assertThat(events.stream().anyMatch(event -> event.period().contains(time)))
                    .isEqualTo(passes);
        }
    }

    @Test
    void anEventLastsItsTurnoversAtTheFlowsThatFollow() {
        Series flows = Synthetic.series(5 * Si.DAY, 900, time -> time == 2 * Si.DAY ? 0.06 : 0.02);
        FlowEvent event = find(flows, EventCriteria.DEFAULT).get(0);
        assertThat(event.period().from()).isEqualTo(2 * Si.DAY);
        assertThat(event.period().seconds()).isCloseTo(900 + (5 * VOLUME - 0.06 * 900) / 0.02, within(1e-3));
        assertThat(event.peakFlow()).isEqualTo(0.06);
        assertThat(find(flows, EventCriteria.DEFAULT.withLeastRise(10))).isEmpty();
    }

    @Test
    void aSpikeIsALonePointButAStepIsNotAndTheSpikeDoesNotHideIt() {
        Series flows =
                Synthetic.series(9 * Si.DAY, 900, time -> time == 2 * Si.DAY ? 0.09 : time >= 5 * Si.DAY ? 0.04 : 0.02);
        assertThat(find(flows, EventCriteria.DEFAULT.withoutLonePoints()))
                .extracting(FlowEvent::peakTime)
                .containsExactly(5 * Si.DAY);
    }

    @Test
    void aGapLongerThanTheWindowDoesNotMakeAnEventOfOrdinaryFlow() {
        Series flows = Synthetic.series(30 * Si.DAY, Si.HOUR, time -> time == 28 * Si.DAY ? 0.03 : 0.02)
                .withGaps(List.of(new Period(5 * Si.DAY, 25 * Si.DAY)));
        assertThat(find(flows, EventCriteria.DEFAULT))
                .extracting(FlowEvent::peakTime)
                .containsExactly(28 * Si.DAY);
    }

    @Test
    void aDailyPeakOfOneReadingIsNoSpike() {
        Series flows = Synthetic.series(5 * Si.DAY, Si.HOUR, time -> time % Si.DAY == 7 * Si.HOUR ? 0.04 : 0.02);
        assertThat(EventCriteria.DEFAULT
                        .withoutLonePoints()
                        .screened(flows, Monitor.SILENT)
                        .values())
                .containsExactly(flows.values());
    }
}

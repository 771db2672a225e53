package org.clearmain.planning.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.clearmain.hydraulics.Friction;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.planning.PlanOptions;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.risk.RiskOptions;
import org.clearmain.state.WallOptions;
import org.clearmain.task.Monitor;
import org.clearmain.transport.internal.TreeModel;
import org.clearmain.units.Si;
import org.clearmain.wall.internal.LawRegistry;
import org.clearmain.wall.internal.VcdmLaw;
import org.junit.jupiter.api.Test;

/** One iron main, and a timetable that visits it every month for two years. */
class ThinningTest {
    private static final PlanOptions TWO_YEARS = PlanOptions.of(
                    RiskOptions.of(WallOptions.asOf(LocalDate.of(2026, 6, 1))))
            .withYears(2)
            .withJobsPerYear(12);

    private final Timetable table = emptyTimetable();

    /** A visit must do nine tenths of what one on a full wall does. */
    private final double least = 0.9 * table.gain(0, 0);

    private static Timetable emptyTimetable() {
        Link main = Link.pipe("P", 0, 1, 300, 0.1, Friction.darcyWeisbach(1e-3, Si.VISCOSITY));
        Network network = new Network(List.of(Node.reservoir("R"), Node.junction("J")), List.of(main));
        TreeModel model = new TreeModel(network, new double[] {0, Si.LITRE});
        LawRegistry laws = new LawRegistry();
        laws.addLaw(new VcdmLaw());
        PreparedNetwork prepared = new PreparedNetwork(
                model.service(false),
                TreeModel.REQUEST,
                Pairing.ofModel(model.cycle()),
                TWO_YEARS.risk().walls(),
                Monitor.SILENT);
        PlannedMains planned = new PlannedMains(prepared, TWO_YEARS, laws.named("vcdm"));
        ScoreModel scores = ScoreLayers.of(planned);
        List<Site> sites = new PipeSites(planned, scores).survey(Monitor.SILENT);
        return new Timetable(scores, Slots.of(TWO_YEARS, sites), sites, new Upstream(network, link -> 0), TWO_YEARS);
    }

    private void fill() {
        table.setAll(new int[table.slots().count()]);
    }

    /** The most that so many more visits, from a slot on, can bring the timetable to. */
    private double exhaustive(int visits, int from) {
        double best = table.removed();
        for (int slot = from; visits > 0 && slot < table.slots().count(); slot++) {
            table.set(slot, 0);
            best = Math.max(best, exhaustive(visits - 1, slot + 1));
            table.set(slot, Timetable.EMPTY);
        }
        return best;
    }

    @Test
    void theJobsThatAreLeftAreDatedAsWellAsExhaustiveSearchDatesThem() {
        fill();
        assertThat(new Thinning(table, site -> least).run(false)).isTrue();
        int[] left = table.filled();
        double removed = table.removed();

        Arrays.stream(left).forEach(slot -> table.set(slot, Timetable.EMPTY));
        assertThat(left).hasSizeBetween(1, 4);
        assertThat(removed / exhaustive(left.length, 0)).isBetween(0.99, 1 + 1e-9);
    }

    @Test
    void noGapIsLeftInWhichAVisitWouldBeWorthIt() {
        fill();
        new Thinning(table, site -> least).run(true);

        for (int slot = 0; slot < table.slots().count(); slot++) {
            if (table.at(slot) == Timetable.EMPTY) {
                assertThat(table.gain(slot, 0)).isLessThanOrEqualTo(least);
            } else {
                assertThat(table.lossWithout(slot)).isGreaterThanOrEqualTo(least);
            }
        }
    }

    @Test
    void aTimetableWhoseJobsAreAllWorthDoingIsLeftAlone() {
        table.set(10, 0);

        assertThat(new Thinning(table, site -> least / 2).run(true)).isFalse();
        assertThat(table.filled()).containsExactly(10);
    }
}

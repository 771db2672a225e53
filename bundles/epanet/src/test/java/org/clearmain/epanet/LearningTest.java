package org.clearmain.epanet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.hydraulics.Link;
import org.clearmain.learning.FlushTest;
import org.clearmain.learning.Learning;
import org.clearmain.learning.PeakReading;
import org.clearmain.planning.Work;
import org.clearmain.state.StoredWall;
import org.clearmain.state.WallOptions;
import org.clearmain.units.Si;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Learning in a street of four mains, against full simulations and an exact solution. */
class LearningTest {
    private static final WallOptions PRIOR = WallOptions.asOf(SimulatedCrew.FIRST.plusYears(1));

    private Services street;
    private SimulatedCrew crew;

    @BeforeEach
    void open(@TempDir Path folder) {
        street = new Services(Models.write(folder, Models.STREET));
        crew = new SimulatedCrew(street);
    }

    /** The second visit finds walls that the first has stripped. A replay leaves out the 0.05 NTU that has grown since midnight. */
    @Test
    void readingsOfTheDefaultsArePredictedAndBearThemOut() {
        Learning learning = street.learn(PRIOR, crew.measured(List.of(stepped("C"), stepped("C")), pipe -> 1, 1, null));

        assertThat(learning.checks())
                .hasSize(6)
                .allSatisfy(check -> assertThat(check.before())
                        .isCloseTo(
                                check.reading().ntu(),
                                within(0.05 + 0.01 * check.reading().ntu())));
        assertThat(learning.checks().get(3).reading().ntu())
                .isLessThan(learning.checks().get(0).reading().ntu() / 2);
        assertThat(learning.rates()).isEmpty();
        // The readings fix only a sum. Its chief part is known well, and the medians of the others lie below their
        // mean.
        assertThat(learning.mains()).hasSize(4).allSatisfy(main -> {
            double ratio = main.after().vcdm().alpha() / 0.59;
            assertThat(Math.max(ratio, 1 / ratio))
                    .isLessThan(
                            main.id().equals("p3") ? 1.1 : main.after().spread().factor());
        });
    }

    @Test
    void aShutValveSendsTheFlowAlongTheOtherMain() {
        Work work = stepped("B").shutting(List.of(new Work.Shut("V1", "p4")));

        Learning learning = street.learn(PRIOR, crew.measured(List.of(work), pipe -> 1, 1, null));

        assertThat(learning.checks())
                .allSatisfy(check ->
                        assertThat(check.before()).isCloseTo(check.reading().ntu(), withinPercentage(3)));
        assertThat(learning.mains())
                .extracting(Learning.Main::id)
                .contains("p2")
                .doesNotContain("p4");
    }

    @Test
    void onlyTheMainsThatSupplyAReadingAreLearnt() {
        Learning learning = street.learn(PRIOR, crew.measured(List.of(stepped("A")), pipe -> 3, 1, null));

        assertThat(learning.mains()).singleElement().satisfies(main -> {
            assertThat(main.id()).isEqualTo("p1");
            assertThat(main.after().vcdm().alpha()).isCloseTo(3 * 0.59, withinPercentage(10));
        });
    }

    @Test
    void repeatedStepsTellTheRateOfErosion() {
        Learning learning = street.learn(
                PRIOR, crew.measured(List.of(stepped("C"), stepped("C"), stepped("C")), pipe -> 4, 0.25, null));

        assertThat(learning.rates()).singleElement().satisfies(rate -> {
            assertThat(rate.kind()).isEqualTo(Learning.Rate.Kind.EROSION);
            assertThat(rate.factor()).isCloseTo(0.25, withinPercentage(30));
        });
    }

    /** Release only slows, so the peak is in the water that was at the inlet when the flow rose. */
    @Test
    void aFlowInOneMainPeaksAfterOneTurnover() {
        Link main = street.pairing().hydraulics().network().links().get(2);
        double flow = 8 * Si.LITRE;
        Work work = Work.of(PRIOR.date(), Work.Place.MAIN, "p3", List.of(new FlowStep(flow, 600, 0)));
        StoredWall wall = street.record(PRIOR, List.of()).stream()
                .filter(each -> each.pipeKey().equals("p3"))
                .findFirst()
                .orElseThrow();

        Learning learning = street.learn(PRIOR, List.of(new FlushTest(work, List.of(new PeakReading(0, 5)))));

        double exact = 4
                / main.bore()
                * wall.parameters()
                        .vcdm()
                        .release(wall.profile(), main.shear(flow), main.area() * main.length() / flow);
        assertThat(learning.checks().get(0).before()).isCloseTo(exact, withinPercentage(1));
    }

    private static Work stepped(String node) {
        return Work.of(
                        SimulatedCrew.FIRST,
                        Work.Place.NODE,
                        node,
                        DoubleStream.of(5, 7, 9)
                                .mapToObj(flow -> new FlowStep(flow * Si.LITRE, Si.HOUR, 0))
                                .toList())
                .startingAt(6 * Si.HOUR);
    }
}

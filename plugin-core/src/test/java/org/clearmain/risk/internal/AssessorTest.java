package org.clearmain.risk.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.clearmain.asset.MaterialClass;
import org.clearmain.asset.Pipe;
import org.clearmain.hydraulics.Friction;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.hydraulics.SolvedSteps;
import org.clearmain.parameters.Origin;
import org.clearmain.parameters.Overrides;
import org.clearmain.parameters.ParameterRules;
import org.clearmain.risk.LinkRisk;
import org.clearmain.risk.PipeRisk;
import org.clearmain.risk.ReferenceEvent;
import org.clearmain.risk.RiskAssessment;
import org.clearmain.risk.RiskClass;
import org.clearmain.risk.RiskOptions;
import org.clearmain.risk.Status;
import org.clearmain.state.StoredWall;
import org.clearmain.state.WallOptions;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Si;
import org.clearmain.wall.Vcdm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One 100 mm main, 200 m long, whose shear is 1 Pa for each m/s: every figure can be worked by hand. */
class AssessorTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 1);
    private static final double AREA = Math.PI * 0.01 / 4;
    private static final Friction LINEAR = (flow, bore) -> Math.abs(flow) / AREA;
    private static final Vcdm VCDM = Vcdm.of(0.5, 1e-3, 2);
    private static final WallOptions WALLS = WallOptions.asOf(TODAY).withRules(rules(VCDM));

    private static ParameterRules rules(Vcdm vcdm) {
        return ParameterRules.builder()
                .forEveryPipe(Overrides.of(Origin.OPTION, vcdm))
                .build();
    }

    private static Link link(String id, double bore) {
        return Link.pipe(id, Link.UNCONNECTED, Link.UNCONNECTED, 200, bore, LINEAR);
    }

    private static Hydraulics steady(double velocity) {
        return SolvedSteps.of(new Network(List.of(), List.of(link("a", 0.1))))
                .step(Si.DAY, velocity * AREA)
                .build();
    }

    private static RiskAssessment assess(Pipe pipe, Hydraulics hydraulics, RiskOptions options) {
        return new Assessor().assess(Pairing.byId(List.of(pipe), hydraulics), options, Monitor.SILENT);
    }

    private static LinkRisk figures(Pipe.Builder pipe, RiskOptions options) {
        return assess(pipe.build(), steady(0.5), options).pipes().get(0).worst().orElseThrow();
    }

    /** From a wall that is full above the peak: 4/D α βe t e²/2, for an excess e. */
    private static double turbidity(double excess) {
        return 40 * 0.5 * 0.9 * excess * excess / 2;
    }

    @ParameterizedTest
    @CsvSource({"+0.35m/s, 0.85", "+40%, 0.7", "+3.92699L/s, 1.0", "=1.2m/s, 1.2", "=0.2m/s, 0.5"})
    void eachKindOfEventRaisesShearAsItSays(String event, double shear) {
        LinkRisk risk = figures(Pipe.withId("a"), RiskOptions.of(WALLS).withEvent(ReferenceEvent.parse(event, 900)));
        assertThat(risk.eventShear()).isCloseTo(shear, within(1e-5));
        assertThat(risk.turbidity()).isCloseTo(turbidity(shear - 0.5), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.35m/s", "+0.35", "-5L/s", "=40%", "+5kg"})
    void otherEventsAreRefused(String event) {
        assertThatThrownBy(() -> ReferenceEvent.parse(event, 900))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("+40%");
    }

    @Test
    void aMainNeverCleaned() {
        PipeRisk main = assess(Pipe.withId("a").build(), steady(-0.5), RiskOptions.of(WALLS))
                .pipes()
                .get(0);
        LinkRisk risk = main.worst().orElseThrow();
        assertThat(risk.safeFlow().orElseThrow() / AREA).isCloseTo(0.5 + Math.sqrt(4 / 9.0), within(1e-4));
        assertThat(risk.storedPerArea()).isCloseTo(0.5 * 0.35, within(1e-4));
        assertThat(main.stored().orElseThrow()).isCloseTo(0.175 * Math.PI * 0.1 * 200, within(1e-2));
        assertThat(risk.score()).isCloseTo(turbidity(0.35) * 0.5 * AREA * 86_400, withinPercentage(0.01));
        assertThat(risk.fill()).isEqualTo(1);
        assertThat(risk.daysUntilFull()).hasValue(0);
        assertThat(risk.riskClass()).isEqualTo(RiskClass.LOW);
        assertThat(risk.due()).isEmpty();
    }

    @Test
    void aCleanedMainFillsAndFallsDue() {
        RiskOptions options = RiskOptions.of(WALLS).withEvent(ReferenceEvent.parse("+1m/s", Si.YEAR));
        LinkRisk risk = figures(Pipe.withId("a").laid(LocalDate.of(1950, 1, 1)).cleaned(TODAY.minusDays(100)), options);
        assertThat(risk.fill()).isCloseTo(100 / 730.5, within(1e-9));
        assertThat(risk.daysUntilFull().orElseThrow()).isCloseTo(630.5, within(1e-6));
        // The event strips all of 1 Pa: 40 × 0.5 × φ passes 4 NTU at φ = 0.2, which is 146.1 days after cleaning.
        assertThat(risk.due()).hasValue(TODAY.plusDays(47));
        assertThat(figures(Pipe.withId("a"), options).due()).hasValue(TODAY);
    }

    @Test
    void theCleaningOptionServesOnlyMainsWithNoDateOfTheirOwn() {
        RiskOptions options = RiskOptions.of(WALLS.withCleaned(TODAY.minusDays(10)));
        assertThat(figures(Pipe.withId("a").laid(LocalDate.of(1950, 1, 1)), options)
                        .fill())
                .isCloseTo(10 / 730.5, within(1e-9));
        assertThat(figures(Pipe.withId("a").cleaned(TODAY.minusDays(50)), options)
                        .fill())
                .isCloseTo(50 / 730.5, within(1e-9));
    }

    @Test
    void aPeakAboveTauMaxLeavesNothingToFill() {
        LinkRisk risk = figures(Pipe.withId("a"), RiskOptions.of(WALLS.withRules(rules(VCDM.withTauMax(0.4)))));
        assertThat(List.of(risk.fill(), risk.turbidity(), risk.daysUntilFull().orElseThrow()))
                .containsOnly(0.0);
        assertThat(risk.safeFlow()).isEmpty();
    }

    @Test
    void aStoredWallKeepsItsParametersAndYieldsToALaterCleaning() {
        List<StoredWall> stored = assess(Pipe.withId("a").build(), steady(0.5), RiskOptions.of(WALLS))
                .walls();
        RiskOptions later = RiskOptions.of(WallOptions.asOf(TODAY.plusDays(30)).withStored(stored));
        assertThat(figures(Pipe.withId("a").cleaned(TODAY.minusDays(5)), later).fill())
                .isEqualTo(1);
        assertThat(figures(Pipe.withId("a").cleaned(TODAY.plusDays(10)), later).fill())
                .isCloseTo(20 / 730.5, within(1e-9));
        assertThat(assess(Pipe.withId("other").build(), steady(0.5), later).walls())
                .isEqualTo(stored);
        assertThatThrownBy(() -> WallOptions.asOf(TODAY.minusDays(1)).withStored(stored))
                .hasMessageContaining("cannot go back");
    }

    @Test
    void badPipesGetAReasonAndDoNotStopTheRest() {
        Network network = new Network(
                List.of(), List.of(link("slow", 0.1), link("boreless", 0), link("nan", 0.1), link("fast", 0.1)));
        Hydraulics hydraulics = SolvedSteps.of(network)
                .step(Si.DAY, 0.001, 0.001, Double.NaN, 0.002)
                .build();
        List<Pipe> pipes = Stream.of("slow", "boreless", "nan", "fast", "absent")
                .map(id -> Pipe.withId(id).build())
                .toList();
        RiskAssessment result =
                new Assessor().assess(Pairing.byId(pipes, hydraulics), RiskOptions.of(WALLS), Monitor.SILENT);
        assertThat(result.pipes())
                .extracting(PipeRisk::status)
                .containsExactly(Status.OK, Status.NO_DIAMETER, Status.BAD_HYDRAULICS, Status.OK, Status.NO_HYDRAULICS);
        assertThat(result.ranked()).extracting(risk -> risk.pipe().id()).containsExactly("fast", "slow");
        assertThat(result.problems())
                .extracting(Problem::code, Problem::pipeId)
                .contains(tuple("no_diameter", "boreless"));
    }

    @Test
    void aHostsOwnShearScalesTheEvent() {
        Hydraulics flows = steady(0.5);
        Hydraulics doubled = new Hydraulics() {
            @Override
            public Network network() {
                return flows.network();
            }

            @Override
            public int stepCount() {
                return 1;
            }

            @Override
            public double seconds(int step) {
                return Si.HOUR;
            }

            @Override
            public double flow(int step, int link) {
                return flows.flow(step, link);
            }

            @Override
            public double shear(int step, int link) {
                return 1;
            }
        };
        RiskAssessment result = assess(Pipe.withId("a").build(), doubled, RiskOptions.of(WALLS));
        assertThat(result.pipes().get(0).worst().orElseThrow().eventShear()).isCloseTo(1.7, within(1e-9));
        assertThat(result.problems()).extracting(Problem::code).contains("cycle_adjusted");
    }

    @Test
    void parametersForAClassThatNoMainHasArePointedOut() {
        WallOptions walls = WallOptions.asOf(TODAY)
                .withRules(ParameterRules.builder()
                        .forClass(MaterialClass.PLASTIC, Overrides.of(Origin.FILE, VCDM))
                        .build());

        assertThat(List.of(MaterialClass.LINED, MaterialClass.PLASTIC))
                .map(material ->
                        assess(Pipe.withId("a").material(material).build(), steady(0.5), RiskOptions.of(walls))
                                .problems()
                                .stream()
                                .anyMatch(problem -> problem.code().equals("unused_parameters")))
                .containsExactly(true, false);
    }

    @Test
    void canBeCancelled() {
        Monitor cancelled = new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThatThrownBy(() -> new Assessor().assess(Pairing.ofModel(steady(1)), RiskOptions.of(WALLS), cancelled))
                .isInstanceOf(CancellationException.class);
    }
}

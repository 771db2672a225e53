package org.clearmain.planning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.hydraulics.Friction;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.impact.PlanAims;
import org.clearmain.planning.Hydrant;
import org.clearmain.planning.Job;
import org.clearmain.planning.Objective;
import org.clearmain.planning.Plan;
import org.clearmain.planning.PlanOptions;
import org.clearmain.planning.Rates;
import org.clearmain.planning.Strategy;
import org.clearmain.planning.Work;
import org.clearmain.planning.WorkingDays;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.risk.RiskOptions;
import org.clearmain.risk.internal.Assessor;
import org.clearmain.state.StoredWall;
import org.clearmain.state.WallOptions;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.transport.FrameObserver;
import org.clearmain.transport.Scenario;
import org.clearmain.transport.Simulation;
import org.clearmain.transport.SimulationOptions;
import org.clearmain.transport.internal.NetworkSimulator;
import org.clearmain.transport.internal.TreeModel;
import org.clearmain.units.Si;
import org.clearmain.wall.internal.LawRegistry;
import org.clearmain.wall.internal.VcdmLaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Small branched networks, made at random from a seed. */
class NetworkPlannerTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 1);
    private static final WallOptions WALLS = WallOptions.asOf(TODAY);
    private static final PlanOptions YEAR =
            PlanOptions.of(RiskOptions.of(WALLS)).withYears(1).withJobsPerYear(4);

    private final LawRegistry laws = new LawRegistry();

    NetworkPlannerTest() {
        laws.addLaw(new VcdmLaw());
    }

    private static TreeModel tree(long seed, int pipes) {
        Random random = new Random(seed);
        List<Node> nodes = new ArrayList<>(List.of(Node.reservoir("R")));
        List<Link> links = new ArrayList<>();
        double[] demands = new double[pipes + 1];
        for (int i = 1; i <= pipes; i++) {
            nodes.add(Node.junction("J" + i));
            demands[i] = (0.2 + random.nextDouble()) * Si.LITRE;
            double bore = 0.08 + 0.08 * random.nextDouble();
            links.add(Link.pipe(
                    "P" + i,
                    random.nextInt(i),
                    i,
                    100 + 600 * random.nextDouble(),
                    bore,
                    Friction.darcyWeisbach(1e-3, Si.VISCOSITY)));
        }
        return new TreeModel(new Network(nodes, links), demands);
    }

    private Plan plan(TreeModel model, boolean solver, PlanOptions options) {
        return new NetworkPlanner(model.service(solver), laws)
                .plan(Pairing.ofModel(model.cycle()), TreeModel.REQUEST, options, Monitor.SILENT);
    }

    /** The sum of the scores, each times its length in km, that a risk assessment gives on a date, once the work has been recorded. */
    private double assessed(TreeModel model, List<Work> work, LocalDate date) {
        Pairing pairing = Pairing.ofModel(model.cycle());
        WallOptions walls = WallOptions.asOf(date);
        List<StoredWall> after =
                new Recorder(model.service(true), laws).record(pairing, TreeModel.REQUEST, walls, work, Monitor.SILENT);
        return new Assessor()
                .assess(pairing, RiskOptions.of(walls.withStored(after)), Monitor.SILENT).ranked().stream()
                        .mapToDouble(main -> main.worst().orElseThrow().score()
                                * main.pipe().length().orElseThrow()
                                / 1000)
                        .sum();
    }

    private static boolean isAbove(Network network, int upper, int node) {
        return node != 0
                && (network.links().get(node - 1).from() == upper
                        || isAbove(network, upper, network.links().get(node - 1).from()));
    }

    private static boolean isUpstreamFirst(Network network, List<Integer> nodesOfYear) {
        List<Integer> first = nodesOfYear.stream().distinct().toList();
        return IntStream.range(0, first.size())
                .noneMatch(i -> first.subList(i, first.size()).stream()
                        .anyMatch(later -> isAbove(network, later, first.get(i))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void recordingThePlanGivesTheRiskThatItPromised(boolean solver) {
        TreeModel model = tree(1, 8);
        Plan plan = plan(model, solver, YEAR);
        List<Work> work = plan.jobs().stream().map(Job::work).toList();

        assertThat(plan.isPipeByPipe()).isNotEqualTo(solver);
        assertThat(plan.problems().stream().anyMatch(problem -> problem.code().equals("pipe_by_pipe")))
                .isNotEqualTo(solver);
        assertThat(assessed(model, work, plan.dates().get(30))).isCloseTo(plan.risk()[30], withinPercentage(0.5));
        double mean = TODAY.plusDays(1)
                .datesUntil(YEAR.end(), java.time.Period.ofDays(3))
                .mapToDouble(date -> assessed(model, work, date))
                .average()
                .orElseThrow();
        assertThat(plan.riskRemoved()).isGreaterThan(0.05);
        assertThat(1 - mean / assessed(model, List.of(), TODAY)).isCloseTo(plan.riskRemoved(), withinPercentage(2));
        assertThat(plan.jobs().stream().mapToDouble(Job::riskRemoved).sum())
                .isCloseTo(plan.riskRemoved(), within(1e-9));
    }

    @Test
    void simulatedJobsKeepTheirLimits() {
        TreeModel model = tree(2, 12);
        Plan plan =
                plan(model, true, YEAR.withJobsPerYear(10).withLeastPressure(46).withResolution(0.1 * Si.LITRE));
        assertThat(plan.jobs()).hasSize(10);
        DoubleSummaryStatistics peaks = new DoubleSummaryStatistics();
        DoubleSummaryStatistics pressures = new DoubleSummaryStatistics();
        for (Job job : plan.jobs()) {
            Scenario scenario = Scenario.on(model.network()).withDuration(2 * Si.DAY);
            double time = job.modelTime().orElseThrow();
            for (FlowStep step : job.work().steps()) {
                scenario = scenario.withDraw(job.work().id(), step.flow(), time, step.hold());
                time += step.hold();
            }
            Simulation run = new NetworkSimulator(model.service(true), laws)
                    .simulate(
                            plan.pairing(),
                            TreeModel.REQUEST,
                            scenario,
                            SimulationOptions.of(WALLS),
                            FrameObserver.NONE,
                            Monitor.SILENT);
            for (int node = 1; node <= 12; node++) {
                peaks.accept(run.atNode(node).peak());
                pressures.accept(run.leastPressure(node).orElseThrow());
            }
        }
        assertThat(peaks.getMax()).isBetween(3.0, 4.0);
        assertThat(pressures.getMin()).isBetween(46.0, 46.5);
    }

    /** Every timetable that puts upstream first is weighed by the full wall model. */
    @ParameterizedTest
    @ValueSource(longs = {3, 4, 5, 6, 7, 8})
    void isWithinFivePercentOfExhaustiveSearch(long seed) {
        TreeModel model = tree(seed, 5);
        PreparedNetwork network = new PreparedNetwork(
                model.service(true),
                TreeModel.REQUEST,
                Pairing.ofModel(model.cycle()),
                YEAR.risk().walls(),
                Monitor.SILENT);
        PlannedMains estate = new PlannedMains(network, YEAR, laws.named("vcdm"));
        ScoreModel layers = ScoreLayers.of(estate);
        Sites source = new HydrantSites(
                new JobSetting(estate, network, PlanAims.SCORE_ALONE, Optional.empty(), Monitor.SILENT),
                layers,
                Optional.empty());
        List<Site> sites = source.survey(Monitor.SILENT).stream()
                .flatMap(site -> source.check(site, Monitor.SILENT).stream())
                .toList();
        Timetable table =
                new Timetable(layers, Slots.of(YEAR, sites), sites, new Upstream(model.network(), link -> 0), YEAR);
        double best = 0;
        for (int code = 0; code < Math.pow(sites.size(), 4); code++) {
            int[] visits = new int[4];
            for (int slot = 0, rest = code; slot < 4; slot++, rest /= sites.size()) {
                visits[slot] = rest % sites.size();
            }
            if (isUpstreamFirst(
                    model.network(),
                    Arrays.stream(visits)
                            .mapToObj(site -> sites.get(site).node())
                            .toList())) {
                table.setAll(visits);
                best = Math.max(
                        best,
                        new Programme(
                                        estate,
                                        table,
                                        Strategy.BEST,
                                        Objective.SCORE,
                                        Optional.empty(),
                                        List.of(),
                                        new ProblemLog())
                                .riskRemoved());
            }
        }
        assertThat(plan(model, true, YEAR).riskRemoved() / best).isBetween(0.95, 1 + 1e-9);
    }

    @Test
    void beatsTheSimpleStrategiesAndAllGoUpstreamFirst() {
        TreeModel model = tree(9, 25);
        Plan best = plan(model, true, YEAR.withJobsPerYear(8).withComparison());
        assertThat(best.alternatives()).hasSize(2).allSatisfy(other -> {
            assertThat(other.jobs()).hasSameSizeAs(best.jobs());
            assertThat(other.riskRemoved()).isStrictlyBetween(0.0, best.riskRemoved());
        });
        Stream.concat(Stream.of(best), best.alternatives().stream())
                .forEach(plan -> assertThat(isUpstreamFirst(
                                model.network(),
                                plan.jobs().stream()
                                        .map(job -> job.node().orElseThrow())
                                        .toList()))
                        .isTrue());
    }

    @Test
    void spendsEachYearsBudgetAndDiscountsIt() {
        Rates rates = Rates.PLACEHOLDERS.withCrew(50).withWater(0).withSetUp(0).withDiscount(1);
        Plan plan = plan(
                tree(10, 10),
                true,
                PlanOptions.of(RiskOptions.of(WALLS))
                        .withYears(2)
                        .withBudget(600)
                        .withRates(rates));
        Map<Boolean, Double> spent = plan.jobs().stream()
                .collect(Collectors.partitioningBy(
                        job -> job.date().isBefore(YEAR.end()), Collectors.summingDouble(Job::cost)));
        assertThat(spent.values()).allSatisfy(year -> assertThat(year).isBetween(450.0, 600.0));
        double worth = plan.jobs().stream()
                .mapToDouble(job -> 50
                        * job.work().duration()
                        / 3600
                        * Math.pow(0.5, (double) ChronoUnit.DAYS.between(TODAY, job.date()) / 365.25))
                .sum();
        assertThat(plan.cost()).isCloseTo(worth, withinPercentage(1e-6));
        assertThat(plan.problems()).extracting(Problem::code).doesNotContain("placeholder_rates");
    }

    @Test
    void drawsOnlyAtHydrantsNearAJunction() {
        GeometryFactory geometry = new GeometryFactory();
        IntFunction<Point> at = x -> geometry.createPoint(new Coordinate(x, 0));
        ProblemLog log = new ProblemLog();
        List<Hydrant> hydrants = Hydrant.snap(
                List.of(Map.entry("near", at.apply(130)), Map.entry("far", at.apply(500))),
                Map.of(1, at.apply(0), 3, at.apply(100)),
                40,
                log);
        assertThat(hydrants).containsExactly(new Hydrant("near", 3));
        assertThat(log.problems()).extracting(Problem::value).containsExactly("far");
        assertThat(plan(tree(1, 8), true, YEAR.withHydrants(hydrants)).jobs())
                .isNotEmpty()
                .allMatch(job -> job.site().equals("near"));
    }

    @Test
    void keepsToTheCalendarAndVisitsNoSiteTwiceInADay() {
        // A Wednesday, which an overnight job on the Tuesday would run into.
        LocalDate fair = LocalDate.of(2026, 12, 16);
        WorkingDays days = WorkingDays.USUAL.withLead(190).withMonths("12-1").withBlackout(List.of(fair));

        Plan plan = plan(
                tree(2, 12),
                true,
                YEAR.withJobsPerYear(120).withWorkingDays(days).withStartTime(23 * Si.HOUR));

        assertThat(plan.jobs()).hasSizeGreaterThan(5).allSatisfy(job -> {
            assertThat(job.date())
                    .isBetween(LocalDate.of(2026, 12, 8), LocalDate.of(2027, 1, 29))
                    .isNotIn(fair, fair.minusDays(1));
            // A job on Friday night would end on Saturday.
            assertThat(job.date().getDayOfWeek().getValue()).isLessThan(5);
            assertThat(job.date().isAfter(LocalDate.of(2026, 12, 22))
                            && job.date().isBefore(LocalDate.of(2027, 1, 2)))
                    .isFalse();
            assertThat(job.work().start()).hasValue(23 * Si.HOUR);
            assertThat(job.work().steps())
                    .allSatisfy(step -> assertThat(Math.IEEEremainder(step.flow() / Si.LITRE, 0.5))
                            .isCloseTo(0, within(1e-9)));
        });
        assertThat(plan.jobs()).extracting(job -> job.date() + job.site()).doesNotHaveDuplicates();
    }

    @Test
    void aYearHasNoWorkAtChristmasAndMustHaveSomeDay() {
        assertThat(LocalDate.of(2026, 12, 21)
                        .datesUntil(LocalDate.of(2027, 1, 6))
                        .filter(date -> WorkingDays.USUAL.allow(date, false))
                        .map(LocalDate::getDayOfMonth))
                .containsExactly(21, 22, 23, 4, 5);
        assertThatThrownBy(() -> plan(
                        tree(1, 8),
                        true,
                        YEAR.withWorkingDays(WorkingDays.USUAL.withLead(60).withMonths("6"))))
                .hasMessageContaining("No working day is left in the year from 2026-06-01");
        assertThatThrownBy(() -> WorkingDays.USUAL.withMonths("4-13")).hasMessageContaining("like 4-10");
    }

    @Test
    void oldestFirstPassesOverAMainWhoseWorkIsOnRecord() {
        Friction rough = Friction.darcyWeisbach(1e-3, Si.VISCOSITY);
        Network fork = new Network(
                List.of(Node.reservoir("R"), Node.junction("A"), Node.junction("B")),
                List.of(Link.pipe("1", 0, 1, 200, 0.1, rough), Link.pipe("2", 0, 2, 200, 0.1, rough)));
        TreeModel model = new TreeModel(fork, 0, Si.LITRE, Si.LITRE);
        UnaryOperator<PlanOptions> oldest =
                options -> options.withYears(1).withJobsPerYear(1).withStrategy(Strategy.OLDEST_FIRST);
        Job first = plan(model, true, oldest.apply(YEAR)).jobs().get(0);

        WallOptions later = WallOptions.asOf(TODAY.plusMonths(9));
        List<StoredWall> walls = new Recorder(model.service(true), laws)
                .record(
                        Pairing.ofModel(model.cycle()),
                        TreeModel.REQUEST,
                        later,
                        List.of(first.work()),
                        Monitor.SILENT);

        assertThat(plan(model, true, oldest.apply(PlanOptions.of(RiskOptions.of(later))))
                        .jobs()
                        .get(0)
                        .site())
                .isEqualTo(first.site());
        assertThat(plan(model, true, oldest.apply(PlanOptions.of(RiskOptions.of(later.withStored(walls)))))
                        .jobs()
                        .get(0)
                        .site())
                .isNotEqualTo(first.site());
    }

    @Test
    void saysSoWhenNoJobIsPossible() {
        Plan plan = plan(tree(1, 8), true, YEAR.withLeastPressure(60));
        assertThat(plan.jobs()).isEmpty();
        assertThat(plan.riskRemoved()).isZero();
        assertThat(plan.problems()).extracting(Problem::code).contains("no_jobs");
    }
}

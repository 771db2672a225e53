package org.clearmain.calibration.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.calibration.Calibration;
import org.clearmain.calibration.CalibrationOptions;
import org.clearmain.calibration.Calibrator;
import org.clearmain.calibration.Estimate;
import org.clearmain.calibration.Estimate.Status;
import org.clearmain.calibration.Fit;
import org.clearmain.calibration.FlowEvent;
import org.clearmain.calibration.LogFault;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.trunk.Trunk;
import org.clearmain.trunk.replay.Passage;
import org.clearmain.trunk.replay.Schedule;
import org.clearmain.trunk.replay.Times;
import org.clearmain.units.Figures;
import org.clearmain.wall.Coefficient;
import org.clearmain.wall.WallModel;
import org.osgi.service.component.annotations.Component;

/** Calibrates in stages: find the events, prepare the observations, search, and judge. */
@Component
public final class SwarmCalibrator implements Calibrator {
    /** Another law's response is sampled at the log's own times, and at this many more. */
    private static final int MATCHED_TIMES = 1000;

    /** Under this efficiency a fit explains too little for its intervals to mean much. */
    private static final double POOR_NSE = 0.3;

    @Override
    public Calibration calibrate(
            Trunk trunk, Series flows, Series observed, CalibrationOptions options, Monitor monitor) {
        ProblemLog log = new ProblemLog(monitor);
        flows.requireOverlap(observed.known());
        double[] seasonStarts =
                options.seasonStarts().stream().mapToDouble(Double::doubleValue).toArray();
        LogScreen screen = new LogScreen(options, log);
        Series live = screen.live(observed, LogFault.Kind.FLAT_RUN);
        Schedule schedule = new Schedule(screen.live(trunk), options.events().screened(flows, log), seasonStarts, log);
        Seasons seasons = options.seasonStarts().isEmpty() ? null : new Seasons(schedule, options.seasonStarts());
        Unknowns unknowns = new Unknowns(schedule, options);
        List<FlowEvent> events = TrailingEvents.find(schedule, options.events());
        Observations observations = new Observations(schedule, live, events, options, log);
        ScreenedFit screened = new ScreenedFit(schedule, observations, unknowns, options, log);
        Fitting fitting = screened.fitting();
        Objective.Trial best = screened.best();
        log.checkpoint("Finding intervals", 0);
        Trunk fitted = fitting.trunk(best);
        Map<String, Double> values = fitted.model().values(fitting.start());
        List<Estimate> estimates = estimates(fitted, values, fitting.estimates(best), unknowns);

        Comparison comparison =
                fitting.comparison(observed.name(), fitted, schedule.years().orElse(null));
        Fit training = fitting.training(fitted);
        Optional<Fit> test = options.test().flatMap(comparison::fit);
        List<Fit> eventFits = events.stream()
                .flatMap(event -> comparison.fit(event.period()).stream())
                .toList();

        List<Calibration.Season> bySeason = List.of();
        Optional<Series> years = Optional.empty();
        if (seasons != null) {
            log.checkpoint("Fitting seasons", 0);
            double wholeLog = requireNonNull(values.get(seasons.name()));
            bySeason = seasons.fit(fitting, fitted, wholeLog);
            years = Optional.of(seasons.years(bySeason, wholeLog));
        }
        if (options.test().isPresent() && test.isEmpty()) {
            log.report(Problem.warning("nothing_to_test", "No observation lies in the period to be predicted."));
        }
        screen.note(schedule, screened, fitted, comparison);
        warn(estimates, training, fitting, log);

        return new Calibrated(
                estimates,
                fitted,
                comparison.observed(),
                comparison.predicted(),
                Optional.of(comparison.background()).filter(background -> fitting.drifts()),
                fitting.drifts() ? fitting.upstreamOffset(fitted, comparison) : 0,
                screen.faults(),
                observed,
                training,
                test,
                eventFits,
                fitting.repeats(),
                bySeason,
                years,
                KeptParameters.of(fitted, estimates, unknowns, fitting),
                log.problems());
    }

    @Override
    public Calibration match(Trunk trunk, WallModel other, Series flows, CalibrationOptions options, Monitor monitor) {
        Trunk source = trunk.withoutUpstream().withBackground(0);
        Schedule schedule =
                new Schedule(source, options.events().screened(flows, Monitor.SILENT), new double[0], Monitor.SILENT);
        Period span = schedule.span();
        double[] even = IntStream.range(0, MATCHED_TIMES)
                .mapToDouble(i -> span.from() + span.seconds() * i / MATCHED_TIMES)
                .toArray();
        double[] times = Times.union(span, List.of(flows.times(), even));
        Passage passage = Passage.toOutlet(schedule, times);
        double[] response = passage.run(source.model(), null, monitor).gained();
        Arrays.setAll(response, i -> response[i] + passage.carried()[i]);

        // The initial strength is a fact about the wall and not the law, so it carries over as it is.
        Map<String, Double> values = source.model().values(passage.start(0));
        WallModel model = other;
        for (Coefficient own : other.law().coefficients()) {
            if (own.kind() == Coefficient.Kind.INITIAL_STRENGTH) {
                for (Coefficient theirs : source.model().law().coefficients()) {
                    Double strength = values.get(theirs.name());
                    model = theirs.kind() == own.kind() && strength != null ? model.with(own.name(), strength) : model;
                }
            }
        }
        Series observed =
                Series.of("the response of '" + source.model().law().name() + "'", flows.timeline(), times, response);
        List<String> held = Stream.concat(options.held().stream(), Stream.of(CalibrationOptions.BACKGROUND))
                .toList();
        return calibrate(
                source.withModel(model), flows, observed, options.holding(held).asLogged(), monitor);
    }

    private static List<Estimate> estimates(
            Trunk trunk, Map<String, Double> values, List<Estimate> fitted, Unknowns unknowns) {
        Map<String, Double> all = new HashMap<>(values);
        all.put(CalibrationOptions.BACKGROUND, trunk.background());
        return Stream.concat(trunk.model().law().coefficients().stream(), Stream.of(Unknowns.BACKGROUND))
                .filter(coefficient -> all.containsKey(coefficient.name()))
                .filter(coefficient -> coefficient.kind() != Coefficient.Kind.REGROWTH
                        || trunk.accumulation().isEmpty())
                .map(coefficient -> fitted.stream()
                        .filter(estimate -> estimate.coefficient().equals(coefficient))
                        .findFirst()
                        .orElseGet(() -> {
                            double value = requireNonNull(all.get(coefficient.name()));
                            return unknowns.tooSlow().contains(coefficient)
                                    ? Estimated.undetermined(
                                            coefficient,
                                            value,
                                            "A log of under a week, such as a single flush, says nothing about accumulation, so the wall is taken not to regrow.")
                                    : Estimated.held(coefficient, value);
                        }))
                .filter(estimate ->
                        estimate.status() != Status.UNDETERMINED || !unknowns.isIncidental(estimate.coefficient()))
                .toList();
    }

    private static void warn(List<Estimate> estimates, Fit training, Fitting fitting, Monitor monitor) {
        if (fitting.isCensored()) {
            monitor.report(
                    Problem.info(
                            "zero_floor",
                            "Many readings are exactly 0, and are taken to mean 0 or less: noise cut off there would bias the fit."));
        }
        estimates.stream()
                .filter(estimate -> estimate.status() == Status.UNDETERMINED)
                .forEach(estimate -> monitor.report(Problem.warning(
                        "undetermined",
                        "The data cannot determine " + estimate.coefficient().name() + ". " + estimate.reason())));
        if (training.nse() < POOR_NSE) {
            monitor.report(
                    Problem.warning(
                            "poor_fit",
                            "The model explains little of the turbidity (its Nash-Sutcliffe efficiency is "
                                    + Figures.significant(training.nse(), 2)
                                    + "), so do not rely on these values. Check the clocks, the main's size, and turbidity from upstream."));
        }
        DoubleSummaryStatistics errors = fitting.repeats().stream()
                .mapToDouble(Calibration.Repeat::squaredError)
                .summaryStatistics();
        if (errors.getMax() > 1.01 * errors.getMin() + training.count() * Fitting.RESOLUTION * Fitting.RESOLUTION) {
            monitor.report(
                    Problem.warning(
                            "repeats_differ",
                            "The searches did not all end at the same fit, and the best is given. More repeats may find a better one."));
        }
    }
}

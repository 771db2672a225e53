package org.clearmain.incident;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.clearmain.asset.Pipe;
import org.clearmain.dating.NetworkWalls;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.UnbalancedException;
import org.clearmain.hydraulics.WhatIfModel;
import org.clearmain.impact.BurstRates;
import org.clearmain.impact.Impact;
import org.clearmain.impact.ImpactOptions;
import org.clearmain.impact.Incident;
import org.clearmain.impact.IncidentOutcome;
import org.clearmain.impact.KeptWork;
import org.clearmain.impact.Population;
import org.clearmain.numeric.ParallelLoop;
import org.clearmain.prepared.Fidelity;
import org.clearmain.prepared.FlowRecord;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.prepared.WallSet;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/** A prepared network with its people and its incidents, which can be tried on any walls. Threads share it. */
public final class IncidentStudy {
    private final PreparedNetwork network;
    private final ImpactOptions options;
    private final Population population;
    private final List<Impact.Start> starts;
    private final List<Incident> incidents;
    private final FlowRecord ordinary;
    private final Queue<IncidentTrial> idle = new ConcurrentLinkedQueue<>();

    /**
     * Lists the incidents, and solves the ordinary flows that follow them.
     *
     * @throws InputException if the hydraulics cannot answer "what if", or nobody takes water
     */
    public IncidentStudy(PreparedNetwork network, ImpactOptions options, Monitor monitor) {
        this.network = network;
        this.options = options;
        Monitor quiet = PreparedNetwork.quiet(monitor);
        monitor.checkpoint("Listing incidents", 0);
        FlowRecord firstDay = network.ordinary(
                0, Si.DAY, Fidelity.ofIncidents(network.topology()).step(), quiet);
        double[] demands = network.meanDemands(quiet);
        population = Population.of(network.network(), options.customers(), node -> demands[node], options.perHead());
        if (population.total() == 0) {
            throw new InputException(
                    "Nobody takes water from this model, so no one can be affected. Give its junctions demands.");
        }
        population.problems().forEach(monitor::report);
        double startClock = network.ask(WhatIfModel::startClock, quiet);
        starts = options.times().isEmpty()
                ? StartTimes.byDemand(firstDay.steps(), demands.length, startClock)
                : StartTimes.given(options.times(), startClock);
        ordinary = ordinaryUntil(starts.get(starts.size() - 1).time() + Incident.FOLLOWED, firstDay, monitor);
        incidents = new IncidentList(network, options, this::burstsPerYear, monitor).at(starts);
    }

    public PreparedNetwork network() {
        return network;
    }

    public ImpactOptions options() {
        return options;
    }

    public Population population() {
        return population;
    }

    public List<Impact.Start> starts() {
        return starts;
    }

    /** In order of start. */
    public List<Incident> incidents() {
        return incidents;
    }

    /** In the part of a link that is one main. */
    public double burstsPerYear(NetworkWalls.Stretch stretch) {
        Link link = stretch.wall().cycle().link();
        Pipe main = stretch.main() == NetworkWalls.UNLISTED
                ? Pipe.withId(link.id()).build()
                : network.pairing().pipes().get(stretch.main());
        double rate = options.rates().of(main, link.bore());
        if (!BurstRates.isPossible(rate)) {
            throw new InputException("The burst rate of main '" + main.id() + "' is " + Figures.significant(rate, 4)
                    + ". It must be from 0 to 10,000 for each 100 km a year.");
        }
        return rate * stretch.share() * link.length() / BurstRates.METRES;
    }

    /** Tries one incident. */
    public IncidentOutcome outcome(Incident incident, WallSet walls, Question question, Monitor monitor) {
        IncidentTrial trial = requireNonNullElseGet(
                idle.poll(), () -> new IncidentTrial(network, ordinary, population, options.limit()));
        IncidentOutcome outcome = trial.run(incident, walls, question, monitor);
        idle.add(trial);
        return outcome;
    }

    /** The outcomes of some incidents, in their order. Those not yet kept are tried on all cores, and kept one by one. */
    public List<IncidentOutcome> outcomes(
            List<Incident> wanted, WallSet walls, Question question, KeptWork kept, Monitor monitor) {
        String inputs = InputDigest.of(network, walls, population, options.limit(), question);
        Map<String, IncidentOutcome> known = new ConcurrentHashMap<>(kept.load(inputs));
        List<Incident> untried = wanted.stream()
                .filter(incident -> !known.containsKey(nameOf(incident)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (untried.size() < wanted.size()) {
            monitor.report(Problem.info(
                    "work_kept",
                    "Of " + Figures.count(wanted.size(), "incident") + ", "
                            + String.format(Locale.ROOT, "%,d", wanted.size() - untried.size())
                            + " had been tried before, and were taken from the kept work."));
        }
        // Costly incidents lie together in a model. Mixing them makes progress even.
        Collections.shuffle(untried, new Random(0));
        untried.sort(Comparator.comparingDouble(Incident::start));
        ParallelLoop.map(untried.size(), "Trying incidents", monitor, i -> {
            Incident incident = untried.get(i);
            IncidentOutcome outcome = outcome(incident, walls, question, monitor);
            kept.save(inputs, nameOf(incident), outcome);
            known.put(nameOf(incident), outcome);
            return outcome;
        });
        return wanted.stream()
                .map(incident -> requireNonNull(known.get(nameOf(incident))))
                .toList();
    }

    /** Whether every incident has been tried on these walls before. */
    public boolean areAllKept(WallSet walls, Question question, KeptWork kept) {
        Set<String> known = kept.load(InputDigest.of(network, walls, population, options.limit(), question))
                .keySet();
        return incidents.stream().map(IncidentStudy::nameOf).allMatch(known::contains);
    }

    private double burstsPerYear(int link) {
        return network.dated().along(link).stream()
                .mapToDouble(this::burstsPerYear)
                .sum();
    }

    /** A model that halts on its second day is followed on its first day's flows again. */
    private FlowRecord ordinaryUntil(double end, FlowRecord firstDay, Monitor monitor) {
        try {
            return end <= Si.DAY
                    ? firstDay
                    : firstDay.followedBy(network.ordinary(
                            Si.DAY,
                            end,
                            Fidelity.ofIncidents(network.topology()).step(),
                            PreparedNetwork.quiet(monitor)));
        } catch (UnbalancedException halt) {
            monitor.report(Problem.warning(
                            "first_day_repeated",
                            "The model does not balance on its second day, so water is followed past midnight on the"
                                    + " first day's flows. Incidents that need the second day solved are listed as unsolved.")
                    .withValue(halt.getMessage()));
            return firstDay.followedBy(firstDay);
        }
    }

    private static String nameOf(Incident incident) {
        return incident.interventions().stream()
                .map(each -> each instanceof Intervention.Burst burst
                        ? "b" + burst.node() + ":" + burst.diameter()
                        : each instanceof Intervention.Draw draw
                                ? "d" + draw.node() + ":" + draw.flow()
                                : "c" + ((Intervention.Closure) each).link())
                .collect(Collectors.joining(",", incident.start() + "-" + incident.end() + " ", ""));
    }
}

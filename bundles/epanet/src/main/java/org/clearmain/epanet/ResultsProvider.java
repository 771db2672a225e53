package org.clearmain.epanet;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.HydraulicsProvider;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.SolvedSteps;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.wasm.WasmRuntime;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * Reads EPANET's binary results from a request's location. The options are {@code model}, {@code cycle} and
 * {@code encoding}; see {@code docs/embedding.md}.
 */
@Component
public final class ResultsProvider implements HydraulicsProvider {
    private static final String STAGE = "Reading the hydraulic results";

    private final Engines engines;

    /** For use outside a framework. */
    public ResultsProvider() {
        engines = Engines.onClassPath();
    }

    @Activate
    public ResultsProvider(
            @Reference(cardinality = ReferenceCardinality.OPTIONAL, policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    WasmRuntime runtime) {
        engines = new Engines(runtime);
    }

    @Override
    public String kind() {
        return "epanet-results";
    }

    @Override
    public Hydraulics cycle(HydraulicsRequest request, Monitor monitor) {
        Options options = new Options(request);
        try (ResultsFile file = ResultsFile.open(options.file())) {
            long length = cycleLength(file, options.cycle(), monitor);
            Spelling spelling = new Spelling(options.encoding());
            ResultsNetwork described = new ResultsNetwork(file, spelling);
            Optional<Path> model = options.model();
            if (model.isEmpty()) {
                spelling.report(file.path(), monitor);
                return steps(
                        file,
                        described.alone(monitor),
                        IntStream.range(0, file.header().links()).toArray(),
                        length,
                        monitor);
            }
            try (Project project = Project.open(
                    ModelFile.read(model.get(), options.encoding(), monitor),
                    () -> engines.start(options, monitor),
                    monitor)) {
                if (file.header().start() > 0) {
                    described.setTankLevels(project);
                }
                Network network = NetworkReader.read(project, monitor);
                new TextSlips(project.model()).report(monitor);
                new UnlikelyValues(project, network).report(monitor);
                if (options.cycle().isEmpty() && length >= CycleLength.DAY) {
                    Patterns.reportAnyCutShort(project, length, monitor);
                }
                return steps(file, network, described.placesOf(network, model.get()), length, monitor);
            }
        }
    }

    /** Seconds, from the first period reported. */
    private static long cycleLength(ResultsFile file, OptionalLong asked, Monitor monitor) {
        ResultsFile.Header header = file.header();
        String place = file.path().toString();
        if (header.statistic() != 0) {
            throw new InputException(
                    place + " holds only a statistic of each flow, such as its mean, and not flows over time."
                            + " Set Statistic to None in the model's [TIMES], and run it again.");
        }
        long saved = Math.max(0, header.duration() - header.start());
        boolean halted = file.periods() < saved / header.step() + 1;
        // The last period of a run that halted may be the one that did not balance.
        long sound = Math.max(0, file.periods() - (halted ? 1 : 0)) * header.step();
        if (!halted && file.periods() == 1) {
            monitor.report(Problem.warning(
                            "results_one_instant",
                            "The results hold one instant, whose flows are taken to last all day."
                                    + " Daily peaks clean a main, so risk may be overstated. Give the model alone, to have a whole day solved.")
                    .at(place));
            return asked.orElse(CycleLength.DAY);
        }
        long covered = sound < CycleLength.DAY ? sound : sound / CycleLength.DAY * CycleLength.DAY;
        long length =
                asked.orElse(halted ? CycleLength.wholeDays(saved) : Math.min(CycleLength.wholeDays(saved), covered));
        if (length > sound) {
            throw new InputException(place + " holds " + CycleLength.hours(sound) + " of results, but the cycle is "
                    + CycleLength.hours(length)
                    + (halted
                            ? ": EPANET halted early. Mend the model and run it again."
                            : ". Run the model for longer.")
                    + CycleLength.advice(sound));
        }
        CycleLength.report(length, header.start(), header.duration(), file.path(), monitor);
        if (sound < CycleLength.DAY) {
            monitor.report(Problem.warning(
                            "results_short",
                            "The results cover only " + CycleLength.hours(sound) + ", so the daily peak may be missing."
                                    + " Peaks clean a main, so risk may be overstated. Give the model alone, to have a whole day solved.")
                    .at(place));
        }
        monitor.report(Problem.warning(
                        "results_reported_times",
                        "The results hold flows only every " + Figures.span((double) header.step())
                                + ", so a short peak between those times is missed. Give the model alone, to have every step.")
                .at(place));
        return length;
    }

    private static Hydraulics steps(ResultsFile file, Network network, int[] places, long length, Monitor monitor) {
        long step = file.periods() == 1 ? length : file.header().step();
        long count = (length + step - 1) / step;
        CycleLength.checkRoom(count, places.length, file.path());
        if (file.hadWarnings()) {
            monitor.report(Problem.warning(
                            "results_had_warnings",
                            "EPANET gave warnings in the run that made these results."
                                    + " Read its report, or give the model alone to see them.")
                    .at(file.path().toString()));
        }
        double unit = Units.of(file.header().units()).flow();
        SolvedSteps.Builder steps = SolvedSteps.of(network);
        for (int period = 0; period < count; period++) {
            monitor.checkpoint(STAGE, (double) period / count);
            double[] flows = file.links(period, ResultsFile.Series.FLOW);
            steps.step(
                    (double) Math.min(step, length - period * step),
                    Arrays.stream(places)
                            .mapToDouble(place -> flows[place] * unit)
                            .toArray());
        }
        monitor.progress(STAGE, 1);
        return steps.build();
    }
}

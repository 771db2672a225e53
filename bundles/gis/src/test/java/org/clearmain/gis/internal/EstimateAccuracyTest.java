package org.clearmain.gis.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearmain.gis.Estimation;
import org.clearmain.gis.PointFile;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.hydraulics.Friction;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;
import org.clearmain.hydraulics.Pair;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.hydraulics.SolvedSteps;
import org.clearmain.hydraulics.WhatIfModel;
import org.clearmain.risk.LinkRisk;
import org.clearmain.risk.internal.Assessor;
import org.clearmain.task.Monitor;
import org.clearmain.testing.Outside;
import org.clearmain.units.Si;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Strips a model to its lines and sizes, estimates it with its true feeds and total demand, and compares. It prints
 * the rows of the table in docs/method/estimate.md. The least figures are those of a plain trial with level feeds, which
 * gave every pipe a C of 110.
 */
class EstimateAccuracyTest {
    @ParameterizedTest
    @CsvSource({
        "kitchener/model.inp, 0.65, 94",
        "models/L-Town.inp, 0.74, 61",
        "models/ky4.inp, 0.72, 59",
        "models/Net6.inp, 0.58, 68",
        "models/BWSN-2.inp, 0.84, 85"
    })
    void beatsAPlainTrial(String file, double leastCorrelation, int leastPercent, @TempDir Path folder) {
        HydraulicsRequest model = HydraulicsRequest.of(
                        "epanet", Outside.shared("data/" + file).toString())
                .withOption("cycle", "24h");
        Hydraulics truth = Estimates.SOLVER.cycle(model, Monitor.SILENT);
        Study study = Estimates.prepare(
                stripped(truth.network(), folder).withEstimation(Estimation.DEFAULT.withDemand(meanDemand(model))));

        Network own = truth.network();
        Network plain = new Network(
                own.nodes(),
                own.links().stream()
                        .map(EstimateAccuracyTest::withPlainRoughness)
                        .toList());
        int[] same = IntStream.range(0, own.links().size()).toArray();
        int[] links = linksOfMains(study);
        Hydraulics estimate = study.pairing().hydraulics();
        List<LinkRisk> right = assess(truth, same, plain);
        List<LinkRisk> estimated = assess(estimate, links, plain);
        double correlation = correlation(ranks(right), ranks(estimated));
        double percent = percentAlike(right, estimated);
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.3f | %.1f%% | %.1f%% |%n",
                file,
                right.size(),
                correlation,
                percent,
                percentAlike(assess(truth, same, own), assess(estimate, links, own)));
        assertThat(correlation).isGreaterThanOrEqualTo(leastCorrelation);
        assertThat(percent).isGreaterThanOrEqualTo(leastPercent);
    }

    /** Pumps and valves become lines of no size. The drawing is scaled so that the middle pipe has its true length. */
    private static StudyRequest stripped(Network network, Path folder) {
        double[] ratios = network.links().stream()
                .filter(Link::isPipe)
                .mapToDouble(link -> link.length() / link.path().getLength())
                .sorted()
                .toArray();
        AffineTransformation scale =
                AffineTransformation.scaleInstance(ratios[ratios.length / 2], ratios[ratios.length / 2]);
        Object[][] lines = network.links().stream()
                .map(link -> Made.row(
                        scale.transform(link.path()).toText(),
                        link.id(),
                        link.isPipe() ? link.bore() / Si.MILLIMETRE : null))
                .toArray(Object[][]::new);
        Object[][] feeds = network.nodes().stream()
                .filter(node -> node.kind() != Node.Kind.JUNCTION)
                .map(node -> Made.row(scale.transform(node.position()).toText(), node.id()))
                .toArray(Object[][]::new);
        return StudyRequest.estimated()
                .withPipes(Made.source(Made.layer("", "pipe_id,diam_mm", lines)))
                .withPoints(Estimates.points(PointFile.Kind.SOURCES, folder, Made.layer("", "id", feeds)));
    }

    private static double meanDemand(HydraulicsRequest request) {
        double[] volume = {0};
        try (WhatIfModel model = Estimates.SOLVER.whatIf(request, Monitor.SILENT)) {
            int nodes = model.network().nodes().size();
            model.run(
                    Si.DAY,
                    List.of(),
                    (start, seconds, state) -> volume[0] += seconds
                            * IntStream.range(0, nodes)
                                    .mapToDouble(node -> Math.max(0, state.demand(node)))
                                    .sum(),
                    Monitor.SILENT);
        }
        return volume[0] / Si.DAY;
    }

    private static Link withPlainRoughness(Link link) {
        return link.isPipe()
                ? Link.pipe(link.id(), link.from(), link.to(), link.length(), link.bore(), Friction.hazenWilliams(110))
                : link;
    }

    /** The busiest link of each main; -1 for none. */
    private static int[] linksOfMains(Study study) {
        return IntStream.range(0, study.pairing().pipes().size())
                .map(main -> study.pairing().ofPipe(main).stream()
                        .map(Pair::link)
                        .max(Comparator.comparingDouble(
                                link -> Estimates.peak(study.pairing().hydraulics(), link)))
                        .orElse(-1))
                .toArray();
    }

    /** Puts the flows of some links in a network's own, so that both sides have the same bores, roughness and walls. */
    private static List<LinkRisk> assess(Hydraulics flows, int[] links, Network network) {
        SolvedSteps.Builder steps = SolvedSteps.of(network);
        IntStream.range(0, flows.stepCount())
                .forEach(step -> steps.step(
                        flows.seconds(step),
                        IntStream.of(links)
                                .mapToDouble(link -> link < 0 ? 0 : flows.flow(step, link))
                                .toArray()));
        return new Assessor()
                .assess(Pairing.ofModel(steps.build()), Made.OPTIONS, Monitor.SILENT).pipes().stream()
                        .map(main -> main.worst().orElseThrow())
                        .toList();
    }

    private static double percentAlike(List<LinkRisk> right, List<LinkRisk> estimated) {
        return 100
                * length(
                        right, i -> right.get(i).riskClass() == estimated.get(i).riskClass())
                / length(right, i -> true);
    }

    private static double length(List<LinkRisk> links, IntPredicate counted) {
        return IntStream.range(0, links.size())
                .filter(counted)
                .mapToDouble(i -> links.get(i).link().length())
                .sum();
    }

    /** Of peak velocity, from the mean rank. Equal velocities share their ranks. */
    private static double[] ranks(List<LinkRisk> links) {
        double[] velocities = links.stream()
                .mapToDouble(risk -> risk.peakFlow() / risk.link().area())
                .toArray();
        List<Double> sorted = DoubleStream.of(velocities).sorted().boxed().toList();
        Map<Double, Double> ranks = IntStream.range(0, sorted.size())
                .boxed()
                .collect(Collectors.groupingBy(sorted::get, Collectors.averagingInt(rank -> rank)));
        return DoubleStream.of(velocities)
                .map(velocity -> ranks.get(velocity) - (sorted.size() - 1) / 2.0)
                .toArray();
    }

    private static double correlation(double[] first, double[] second) {
        return dot(first, second) / Math.sqrt(dot(first, first) * dot(second, second));
    }

    private static double dot(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] * second[i])
                .sum();
    }
}

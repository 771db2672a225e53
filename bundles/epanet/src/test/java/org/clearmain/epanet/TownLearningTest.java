package org.clearmain.epanet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.asset.MaterialClass;
import org.clearmain.hydraulics.Friction;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Node;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.learning.Learning;
import org.clearmain.learning.Suggestions;
import org.clearmain.parameters.Defaults;
import org.clearmain.parameters.Parameters;
import org.clearmain.parameters.Size;
import org.clearmain.parameters.Spread;
import org.clearmain.planning.Hydrant;
import org.clearmain.state.WallOptions;
import org.clearmain.testing.Outside;
import org.clearmain.transport.Simulation;
import org.clearmain.units.Si;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Learning on the town, whose true α is a quarter to four times the default by class, with a scatter between mains. */
@Tag("outside")
class TownLearningTest {
    /** {@code -Dseeds=10} gives the manual's figures. */
    private static final int SEEDS = Integer.getInteger("seeds", 1);

    private static final double SCATTER = 0.4;
    private static final WallOptions PRIOR = WallOptions.asOf(SimulatedCrew.FIRST.plusYears(1));
    private static final Services TOWN = new Services(
            Models.request(Outside.checkout().resolve("sample-shapefiles/town.inp")), TownLearningTest::byRoughness);
    private static final SimulatedCrew CREW = new SimulatedCrew(TOWN);
    private static final List<Suggestions.Test> SUGGESTED =
            suggest(20, List.of()).tests();

    @Test
    void twentyTestsFindEachClassAndHonestIntervals() {
        DoubleSummaryStatistics covered = new DoubleSummaryStatistics();
        DoubleSummaryStatistics least = new DoubleSummaryStatistics();
        List<Double> errors = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Map<MaterialClass, Double> byClass = new EnumMap<>(MaterialClass.class);
            Arrays.stream(MaterialClass.values())
                    .forEach(material -> byClass.put(material, Math.pow(4, 2 * random.nextDouble() - 1)));
            Map<String, Double> byMain = new TreeMap<>();
            TOWN.pairing()
                    .pipes()
                    .forEach(pipe -> byMain.put(
                            pipe.id(), byClass.get(pipe.material()) * Math.exp(SCATTER * random.nextGaussian())));

            Learning learning = TOWN.learn(
                    PRIOR,
                    CREW.measured(
                            SUGGESTED.stream().map(Suggestions.Test::work).toList(),
                            pipe -> byMain.get(pipe.id()),
                            1,
                            random));

            learning.groups().stream()
                    .filter(group -> group.size() == Size.SMALL && group.isTested())
                    .forEach(group -> {
                        errors.add(Math.abs(Math.log(group.change() / byClass.get(group.material()))));
                        // A plain mean of n readings, each from one known main, would have this variance.
                        least.accept((SCATTER * SCATTER + 0.3 * 0.3) / group.readings());
                    });
            covered.accept(coverage(learning, byMain));
            assertThat(learning.rates()).hasSizeLessThan(2);
        }
        long within = errors.stream().filter(error -> error < Math.log(1.3)).count();
        System.out.printf(
                "%d of %d classes within 30%%, the worst out by %.2f; mains in their intervals: %s%n",
                within, errors.size(), Math.exp(Collections.max(errors)), covered);
        double typical = Math.sqrt(
                errors.stream().mapToDouble(error -> error * error).average().orElseThrow());
        System.out.printf(
                "Error of ln alpha: %.3f, where a plain mean would have %.3f%n",
                typical, Math.sqrt(least.getAverage()));
        assertThat(errors).hasSizeGreaterThanOrEqualTo(3 * SEEDS);
        assertThat(within).isGreaterThanOrEqualTo(errors.size() * 2 / 3);
        assertThat(covered.getAverage()).isBetween(0.7, SEEDS > 1 ? 0.9 : 0.97);
    }

    @Test
    void suggestedTestsAreSafeAndTellMoreThanRandomOnes() {
        Suggestions.Test first = SUGGESTED.get(0);
        Simulation run = CREW.simulate(
                first.work(), CREW.truth(pipe -> Spread.usual(pipe.material()).factor(), 1, PRIOR.date()));
        assertThat(run.atNode(run.worstSupplied().orElseThrow()).peak()).isBetween(1.0, 4.0);

        List<Node> nodes = TOWN.pairing().hydraulics().network().nodes();
        for (int seed = 0; seed < 3; seed++) {
            List<Hydrant> any = new Random(seed)
                    .ints(0, nodes.size())
                    .distinct()
                    .filter(node -> nodes.get(node).kind() == Node.Kind.JUNCTION)
                    .limit(10)
                    .mapToObj(node -> new Hydrant("H" + node, node))
                    .toList();
            List<Suggestions.Test> random = suggest(10, any).tests();
            System.out.printf(
                    "Spread after ten tests: suggested %.2f, random %.2f%n",
                    SUGGESTED.get(9).doubt(), random.get(random.size() - 1).doubt());
            assertThat(SUGGESTED.get(random.size() - 1).doubt())
                    .isLessThan(random.get(random.size() - 1).doubt());
        }
    }

    private static Suggestions suggest(int count, List<Hydrant> hydrants) {
        return TOWN.suggest(PRIOR, new Suggestions.Request(count, hydrants, 4, 15 * Si.LITRE, 15));
    }

    /** The share of mains whose true α is between their 10th and 90th percentiles. */
    private static double coverage(Learning learning, Map<String, Double> truth) {
        return TOWN.pairing().pipes().stream()
                .mapToInt(pipe -> {
                    Parameters learnt = Stream.concat(
                                    learning.mains().stream()
                                            .filter(main -> main.id().equals(pipe.id()))
                                            .map(Learning.Main::after),
                                    learning.groups().stream()
                                            .filter(group -> group.material() == pipe.material()
                                                    && group.size() == SimulatedCrew.sizeOf(pipe))
                                            .map(Learning.Group::after))
                            .findFirst()
                            .orElseThrow();
                    double ratio = truth.get(pipe.id())
                            * Defaults.of(pipe.material(), SimulatedCrew.sizeOf(pipe))
                                    .alpha()
                            / learnt.vcdm().alpha();
                    return Math.max(ratio, 1 / ratio) <= learnt.spread().factor() ? 1 : 0;
                })
                .average()
                .orElseThrow();
    }

    /** The town's plastic has a roughness of 0.02 mm, its lined mains up to 0.15 mm, and its iron from 0.5 mm. */
    private static Pairing byRoughness(Hydraulics hydraulics) {
        Pairing own = Pairing.ofModel(hydraulics);
        return Pairing.byId(
                IntStream.range(0, own.pipes().size())
                        .mapToObj(main -> {
                            Link link = own.link(own.ofPipe(main).get(0));
                            DoublePredicate smoother = roughness -> link.shear(link.area())
                                    < Friction.darcyWeisbach(roughness, 1.2e-6).shear(link.area(), link.bore());
                            return own.pipes().get(main).toBuilder()
                                    .material(
                                            smoother.test(5e-5)
                                                    ? MaterialClass.PLASTIC
                                                    : smoother.test(3e-4)
                                                            ? MaterialClass.LINED
                                                            : MaterialClass.UNLINED_IRON)
                                    .build();
                        })
                        .toList(),
                hydraulics);
    }
}

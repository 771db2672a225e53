package org.clearmain.learning.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.asset.MaterialClass;
import org.clearmain.asset.Pipe;
import org.clearmain.dating.NetworkWalls;
import org.clearmain.dating.WallBatches;
import org.clearmain.learning.Learning;
import org.clearmain.parameters.Evidence;
import org.clearmain.parameters.Origin;
import org.clearmain.parameters.Parameters;
import org.clearmain.parameters.Size;
import org.clearmain.parameters.Spread;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.wall.Vcdm;

/** Puts a fit as parameters for each class and size, and for each main that differs from those. */
final class LearntParameters {
    /** A main is tested if it supplied this share of any reading. */
    private static final double TESTED = 0.1;

    /** Metres: a bore of each size. */
    private static final Map<Size, Double> BORES = Map.of(Size.SMALL, 0.1, Size.LARGE, 0.5);

    private final PreparedNetwork network;
    private final WallBatches batches;
    private final HierarchicalFit fit;
    private final Adjustment adjustment;
    private final List<Observation> observations;
    private final boolean proven;
    private final BitSet tested = new BitSet();

    /** For each batch that supplied a wild reading, that reading as a multiple of its prediction. The highest counts. */
    private final Map<Integer, Double> doubted = new HashMap<>();

    LearntParameters(
            PreparedNetwork network,
            WallBatches batches,
            HierarchicalFit fit,
            Adjustment adjustment,
            List<Observation> observations,
            List<Learning.Check> checks) {
        this.network = network;
        this.batches = batches;
        this.fit = fit;
        this.adjustment = adjustment;
        this.observations = observations;
        proven = Learning.isProven(checks);
        for (int i = 0; i < checks.size(); i++) {
            noteSources(observations.get(i).supply(), checks.get(i));
        }
    }

    private void noteSources(Supply supply, Learning.Check check) {
        double[] slopes = supply.slopes(fit::shift);
        double whole = Arrays.stream(slopes).sum();
        for (int i = 0; i < slopes.length; i++) {
            if (check.wild() && slopes[i] >= TESTED * whole) {
                double miss = check.miss(check.after());
                doubted.merge(supply.batches()[i], check.reading().ntu() > check.after() ? miss : 1 / miss, Math::max);
                tested.set(supply.batches()[i]);
            } else if (slopes[i] >= TESTED) {
                tested.set(supply.batches()[i]);
            }
        }
    }

    List<Learning.Group> groups() {
        return Arrays.stream(MaterialClass.values())
                .flatMap(material -> Arrays.stream(Size.values()).map(size -> group(material, size)))
                .toList();
    }

    /** Those that were tested, and those that came with parameters of their own, which must not be lost. */
    List<Learning.Main> mains(Monitor monitor) {
        SortedMap<String, List<Integer>> byId = IntStream.range(
                        0, batches.walls().size())
                .filter(wall -> batches.walls().get(wall).main() != NetworkWalls.UNLISTED)
                .boxed()
                .collect(Collectors.groupingBy(
                        wall -> network.pairing()
                                .pipes()
                                .get(batches.walls().get(wall).main())
                                .id(),
                        TreeMap::new,
                        Collectors.toList()));
        List<Learning.Main> mains = new ArrayList<>();
        byId.forEach((id, walls) -> {
            int wall = walls.get(0);
            boolean seen = walls.stream().anyMatch(each -> tested.get(batches.of(each)));
            boolean alike = !id.isEmpty() && walls.stream().allMatch(each -> batches.of(each) == batches.of(wall));
            boolean apart = walls.stream()
                    .anyMatch(each -> !prior(each)
                            .equals(prior(
                                    batchOf(each).material(), batchOf(each).size())));
            if (!id.isEmpty() && (apart || (seen && alike))) {
                mains.add(new Learning.Main(id, seen, prior(wall), learnt(wall, seen)));
            } else if (seen) {
                monitor.report(Problem.info(
                                "learnt_for_class",
                                "A tested main has no ID of its own, or changes size, so what was learnt goes to its class alone.")
                        .forPipe(id));
            }
        });
        return mains;
    }

    private Learning.Group group(MaterialClass material, Size size) {
        Parameters before = prior(material, size);
        Spread spread = before.spreadIn(material);
        Effects shared = Effects.shared(material, size, spread.shared());
        IntPredicate within = batch -> batches.all().get(batch).material() == material
                && batches.all().get(batch).size() == size;
        double readings = observations.stream()
                .mapToDouble(each -> each.supply().slope(fit::shift, within))
                .sum();
        boolean seen = readings >= Learning.Group.TESTED;
        double scatter = spread.equals(Spread.usual(material)) ? fit.scatter() : 1;
        // That the tested mains are alike says little of a kind that was not tested.
        double own = spread.own() * Math.max(seen ? 0 : 1, scatter * fit.widening());
        Evidence gained = proven ? Evidence.SIMILAR : Evidence.UNPROVEN;
        return new Learning.Group(
                material,
                size,
                IntStream.range(0, batches.walls().size())
                        .filter(wall -> within.test(batches.of(wall)))
                        .mapToDouble(batches::length)
                        .sum(),
                readings,
                before,
                new Parameters(
                        adjustment.applied(
                                before.vcdm(),
                                Math.exp(shared.value(fit.means())),
                                each -> each == material && spread.shared() > 0),
                        Origin.LEARNT,
                        new Spread(
                                Math.min(spread.shared(), fit.widening() * deviation(shared)),
                                own,
                                seen ? gained : before.evidence().orElse(Evidence.UNTESTED))));
    }

    private Parameters learnt(int wall, boolean seen) {
        WallBatches.Batch batch = batchOf(wall);
        if (!seen && batch.spread().shared() == 0) {
            return new Parameters(prior(wall).vcdm(), prior(wall).origin(), batch.spread());
        }
        Effects whole = fit.effectsOf(batches.of(wall));
        Effects group = Effects.shared(batch.material(), batch.size(), 1);
        double total = deviation(whole);
        double shared = Math.min(total, Math.abs(fit.model().covariance(whole, group)) / deviation(group));
        Spread spread =
                new Spread(fit.widening() * shared, fit.widening() * Math.sqrt(total * total - shared * shared));
        Vcdm fitted = adjustment.ofWall(batches, wall);
        Double times = doubted.get(batches.of(wall));
        if (times == null) {
            return new Parameters(
                    fitted,
                    Origin.LEARNT,
                    spread.restingOn(seen ? Evidence.TESTED : batch.spread().evidence()));
        }
        // The reading may be right, so the range must take it in. Crews act on the middle figure, so a high
        // reading raises that halfway to itself, on a log scale. A low one earns no such trust.
        double raised = Math.sqrt(Math.max(1, times));
        double left = Math.max(times / raised, raised / times);
        return new Parameters(
                Adjustment.NONE.applied(fitted, raised, material -> false),
                Origin.LEARNT,
                spread.reaching(Math.max(left, batch.spread().factor())).restingOn(Evidence.DOUBTFUL));
    }

    private double deviation(Effects sum) {
        return Math.sqrt(Math.max(0, fit.model().covariance(sum, sum)));
    }

    private WallBatches.Batch batchOf(int wall) {
        return batches.all().get(batches.of(wall));
    }

    private Parameters prior(int wall) {
        return batches.walls().get(wall).wall().state().parameters();
    }

    private Parameters prior(MaterialClass material, Size size) {
        return network.wallOptions()
                .rules()
                .resolve(Pipe.withId("").material(material).build(), requireNonNull(BORES.get(size)));
    }
}

package org.clearmain.gis.stretch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.asset.MaterialClass;
import org.clearmain.asset.Pipe;
import org.clearmain.gis.Study;
import org.clearmain.gis.inventory.Mains;
import org.clearmain.gis.stretch.MainEnds.End;
import org.clearmain.gis.stretch.MainEnds.Place;
import org.clearmain.hydraulics.Pair;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.impact.PipeMaterial;
import org.clearmain.units.Si;
import org.locationtech.jts.algorithm.Angle;

/**
 * Joins mains into stretches. Like mains that meet are joined if they are in one named street. Where none is named, a
 * stretch goes straight on at a fork, so that a grid of like mains does not become one.
 */
public final class Stretches {
    private final Study study;
    private final Mains mains;
    private final MainEnds ends;

    /** By main, its place among those that are being joined; -1 for any other. */
    private final int[] places;

    private final BitSet taken = new BitSet();

    private record Likeness(String street, PipeMaterial material, MaterialClass wall, long millimetres) {}

    private Stretches(Study study, int[] ranked) {
        this.study = study;
        mains = (Mains) study.inventory();
        ends = new MainEnds(study, ranked);
        places = new int[mains.pipes().size()];
        Arrays.fill(places, -1);
        for (int place = 0; place < ranked.length; place++) {
            places[ranked[place]] = place;
        }
    }

    /**
     * The stretches that some mains make, in the order of the first main of each. Each is joined only when it is asked
     * for, so the first few of a large inventory cost little.
     *
     * @param ranked indices in the inventory of mains that have hydraulics, the most important first
     */
    public static Stream<Stretch> of(Study study, IntStream ranked) {
        int[] order = ranked.toArray();
        Stretches stretches = new Stretches(study, order);
        return Arrays.stream(order).filter(main -> !stretches.taken.get(main)).mapToObj(stretches::grownFrom);
    }

    /** The same, from the study's own pipes. */
    public static Stream<Stretch> ofPipes(Study study, Stream<Pipe> ranked) {
        List<Pipe> pipes = study.pairing().pipes();
        Map<String, Integer> indices = IntStream.range(0, pipes.size())
                .boxed()
                .collect(Collectors.toMap(main -> pipes.get(main).key(), main -> main));
        return of(study, ranked.map(Pipe::key).mapToInt(indices::get));
    }

    private Stretch grownFrom(int first) {
        Likeness likeness = likenessOf(first);
        IntPredicate isLike = main -> places[main] >= 0 && likenessOf(main).equals(likeness);
        List<Integer> members = new ArrayList<>();
        IntConsumer join = main -> {
            if (!taken.get(main)) {
                taken.set(main);
                members.add(main);
            }
        };
        Map<Place, List<End>> joints = new HashMap<>();
        Set<Integer> links = new HashSet<>();
        join.accept(first);
        for (int i = 0; i < members.size(); i++) {
            for (End end : ends.of(members.get(i))) {
                List<End> joint =
                        joints.computeIfAbsent(end.place(), place -> joined(ends.at(place, isLike), likeness));
                if (joint.contains(end)) {
                    joint.forEach(other -> join.accept(other.main()));
                    joints.put(end.place(), List.of());
                }
            }
            // A link is one run of pipe, whatever gaps the map leaves in it.
            for (Pair pair : study.pairing().ofPipe(members.get(i))) {
                if (links.add(pair.link())) {
                    study.pairing().ofLink(pair.link()).stream()
                            .mapToInt(Pair::pipe)
                            .filter(isLike)
                            .forEach(join);
                }
            }
        }
        members.sort(Comparator.comparingInt(main -> places[main]));
        return new Stretch(List.copyOf(members), mains.street(first), mains.material(first), sizeOf(first));
    }

    /** Those that belong to one stretch, of the ends of like mains at a place. */
    private static List<End> joined(List<End> met, Likeness likeness) {
        return met.size() <= 2 || !likeness.street.isEmpty() ? met : straightest(met);
    }

    /** The two that are nearest to one line; none if no two are within a right angle of it. */
    private static List<End> straightest(List<End> ends) {
        List<End> best = List.of();
        double widest = Math.PI / 2;
        for (int i = 0; i < ends.size(); i++) {
            for (End other : ends.subList(0, i)) {
                double between = Angle.diff(ends.get(i).bearing(), other.bearing());
                if (between > widest) {
                    widest = between;
                    best = List.of(ends.get(i), other);
                }
            }
        }
        return best;
    }

    private Likeness likenessOf(int main) {
        return new Likeness(
                mains.street(main).toLowerCase(Locale.ROOT),
                mains.material(main),
                mains.pipes().get(main).material(),
                Math.round(sizeOf(main) / Si.MILLIMETRE));
    }

    private double sizeOf(int main) {
        Pairing pairing = study.pairing();
        return mains.pipes()
                .get(main)
                .diameter()
                .orElseGet(() -> pairing.link(pairing.ofPipe(main).get(0)).bore());
    }
}

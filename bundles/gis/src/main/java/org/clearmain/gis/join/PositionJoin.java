package org.clearmain.gis.join;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.clearmain.hydraulics.Pair;
import org.clearmain.task.Monitor;

/**
 * Pairs links with the mains that they run along. At stations along a link, it takes the nearest main that runs the
 * same way, provided that no other link is nearer to that main: so of two parallel mains, each keeps its own link.
 */
final class PositionJoin {
    /** Metres within which two lines are equally near. */
    private static final double TIE = 0.05;

    /** The share of the shorter of the two that a pair must have in common. */
    private static final double LEAST_OVERLAP = 0.5;

    /** Where a model and a GIS split a main at different places, so many metres in common will do instead. */
    private static final double AMPLE_OVERLAP = 20;

    private final CourseIndex mains;
    private final List<Course> links;
    private final CourseIndex linkIndex;
    private final Registration registration;

    /** What a link and a main have in common. */
    private static final class Overlap {
        private final Course main;
        private double length;
        private double area;

        Overlap(Course main) {
            this.main = main;
        }
    }

    PositionJoin(List<Course> mainCourses, List<Course> linkCourses) {
        mains = new CourseIndex(mainCourses);
        registration = Registration.of(linkCourses, mains);
        links = linkCourses.stream()
                .map(link -> link.shifted(registration.shift()))
                .toList();
        linkIndex = new CourseIndex(links);
    }

    Registration registration() {
        return registration;
    }

    List<Pair> pairs(Monitor monitor) {
        AtomicInteger done = new AtomicInteger();
        List<Pair> pairs = links.parallelStream()
                .flatMap(link -> {
                    monitor.checkpoint("Joining by position", (double) done.incrementAndGet() / links.size());
                    return alongside(link).stream();
                })
                .collect(Collectors.toCollection(ArrayList::new));
        Set<Integer> pairedLinks = pairs.stream().map(Pair::link).collect(Collectors.toSet());
        Set<Integer> pairedMains = pairs.stream().map(Pair::pipe).collect(Collectors.toSet());
        for (Course link : links) {
            if (!pairedLinks.contains(link.index())) {
                betweenTheSameEnds(link, pairedMains).ifPresent(pairs::add);
            }
        }
        return pairs;
    }

    private List<Pair> alongside(Course link) {
        Map<Integer, Overlap> overlaps = new TreeMap<>();
        for (Course.Station station : link.stations()) {
            List<CourseIndex.Beside> near = mains.beside(station, link.bore(), registration.tolerance());
            // Mains that are drawn on top of each other are all as near.
            Set<Integer> counted = new HashSet<>();
            for (CourseIndex.Beside main : near) {
                if (main.cost() <= near.get(0).cost() + 1e-6
                        && counted.add(main.course().index())
                        && isMutual(station, main)) {
                    Overlap overlap =
                            overlaps.computeIfAbsent(main.course().index(), index -> new Overlap(main.course()));
                    overlap.length += station.weight();
                    overlap.area += station.weight() * main.distance();
                }
            }
        }
        List<Pair> pairs = new ArrayList<>();
        for (Overlap overlap : overlaps.values()) {
            double share = Math.min(1, overlap.length / Math.min(link.length(), overlap.main.length()));
            if (share >= LEAST_OVERLAP || overlap.length >= AMPLE_OVERLAP) {
                pairs.add(pair(overlap.main, link, share, overlap.area / overlap.length));
            }
        }
        return pairs;
    }

    private boolean isMutual(Course.Station station, CourseIndex.Beside main) {
        List<CourseIndex.Beside> rivals =
                linkIndex.beside(station.at(main.point()), main.course().bore(), main.cost());
        return rivals.isEmpty() || rivals.get(0).cost() >= main.cost() - TIE;
    }

    /** A model may draw a winding main as a straight line, which leaves only the ends to go by. */
    private Optional<Pair> betweenTheSameEnds(Course link, Set<Integer> pairedMains) {
        List<Course> candidates = mains.around(link.start(), registration.tolerance())
                .filter(main -> !pairedMains.contains(main.index()))
                .filter(main -> gap(main, link) <= Math.min(registration.tolerance(), link.length() / 4))
                .toList();
        return candidates.size() == 1
                ? Optional.of(pair(candidates.get(0), link, LEAST_OVERLAP, gap(candidates.get(0), link)))
                : Optional.empty();
    }

    private static double gap(Course main, Course link) {
        return Math.min(
                Math.max(main.start().distance(link.start()), main.end().distance(link.end())),
                Math.max(main.start().distance(link.end()), main.end().distance(link.start())));
    }

    /** Quality is the share in common, halved at a mean distance of 5 m. */
    private static Pair pair(Course main, Course link, double share, double distance) {
        return new Pair(
                main.index(), link.index(), Pair.BY_POSITION, Math.rint(1000 * share / (1 + distance / 5)) / 1000);
    }
}

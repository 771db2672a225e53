package org.clearmain.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.gis.Study;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;
import org.clearmain.hydraulics.Pair;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * A main, and where in the model an event would be if it were at a point on that main.
 *
 * @param main an index in the inventory
 * @param point in the mains' coordinates; without one, any place on the main will do
 */
record MainAtPoint(Study study, int main, Optional<Point> point) {
    /** @param reach in the mains' coordinates */
    static Optional<MainAtPoint> nearest(Study study, Point point, double reach) {
        record Candidate(int main, double distance) {}
        return IntStream.range(0, study.inventory().pipes().size())
                .mapToObj(main -> new Candidate(main, distance(study.inventory().geometry(main), point)))
                .filter(each -> Double.isFinite(each.distance()) && each.distance() <= reach)
                .min(Comparator.comparingDouble(Candidate::distance))
                .map(found -> new MainAtPoint(study, found.main(), Optional.of(point)));
    }

    /** The nearest link of the main; null if it has none that is part of a network. */
    @Nullable
    Map<String, @Nullable Object> link() {
        return links().min(Comparator.comparingDouble(link -> distance(study.path(link))))
                .map(link -> place(network().links().get(link).id(), study.path(link)))
                .orElse(null);
    }

    /** The nearest junction at an end of one of its links, or null. */
    @Nullable
    Map<String, @Nullable Object> junction() {
        List<Node> nodes = network().nodes();
        return links().map(network().links()::get)
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .filter(node -> nodes.get(node).kind() == Node.Kind.JUNCTION)
                .min(Comparator.comparingDouble(node -> distance(study.position(node))))
                .map(node -> place(nodes.get(node).id(), study.position(node)))
                .orElse(null);
    }

    private Stream<Integer> links() {
        return study.pairing().ofPipe(main).stream()
                .map(Pair::link)
                .filter(link -> network().links().get(link).from() != Link.UNCONNECTED);
    }

    private Network network() {
        return study.pairing().hydraulics().network();
    }

    private double distance(Optional<? extends Geometry> shape) {
        return point.map(at -> distance(shape, at)).orElse(0.0);
    }

    private static double distance(Optional<? extends Geometry> shape, Point point) {
        return shape.filter(each -> !each.isEmpty()).map(point::distance).orElse(Double.POSITIVE_INFINITY);
    }

    private static Map<String, @Nullable Object> place(String id, Optional<? extends Geometry> shape) {
        return Summary.object("id", id, "shape", shape.map(Geometry::toText).orElse(null));
    }
}

package org.clearmain.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.kdtree.KdNode;
import org.locationtech.jts.index.kdtree.KdTree;

/**
 * A hydrant or washout.
 *
 * @param node the index of the junction at which it draws
 */
public record Hydrant(String id, int node) {
    /**
     * Joins points to their nearest junctions. Those that are too far from any are reported and left out.
     *
     * @param points each with its ID, in metres, as the junctions are
     * @param junctions the position of each junction, by index
     * @param reach the greatest distance, in metres
     * @throws InputException if none is near enough
     */
    public static List<Hydrant> snap(
            List<Map.Entry<String, Point>> points, Map<Integer, Point> junctions, double reach, Monitor monitor) {

        if (junctions.isEmpty()) {
            throw new InputException("The model has no coordinates, so hydrants cannot be placed on it."
                    + " Add coordinates, or plan without hydrants.");
        }
        KdTree tree = new KdTree();
        List<Integer> shuffled = new ArrayList<>(new TreeSet<>(junctions.keySet()));
        // Junctions in order along a main would make the tree a list.
        Collections.shuffle(shuffled, new Random(0));
        shuffled.forEach(node -> tree.insert(requireNonNull(junctions.get(node)).getCoordinate(), node));
        List<Hydrant> hydrants = new ArrayList<>();
        for (Map.Entry<String, Point> point : points) {
            Coordinate at = point.getValue().getCoordinate();
            Envelope around = new Envelope(at);
            around.expandBy(reach);
            List<KdNode> near = new ArrayList<>();
            tree.query(around, near::add);
            near.stream()
                    .filter(node -> node.getCoordinate().distance(at) <= reach)
                    .min(Comparator.comparingDouble(node -> node.getCoordinate().distance(at)))
                    .ifPresentOrElse(
                            node -> hydrants.add(new Hydrant(point.getKey(), (Integer) node.getData())),
                            () -> monitor.report(Problem.warning(
                                            "hydrant_off_model",
                                            "A hydrant is more than " + Figures.significant(reach, 3)
                                                    + " m from any junction, and is not used.")
                                    .withValue(point.getKey())));
        }
        if (hydrants.isEmpty()) {
            throw new InputException(
                    "No hydrant is within " + Figures.significant(reach, 3)
                            + " m of a junction. Check that the hydrants and the model cover the same area, or allow a greater distance.");
        }
        return hydrants;
    }
}

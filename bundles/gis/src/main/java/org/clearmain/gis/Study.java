package org.clearmain.gis;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.clearmain.asset.Customer;
import org.clearmain.asset.PastBreak;
import org.clearmain.asset.Pipe;
import org.clearmain.asset.Valve;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.task.Problem;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.osgi.annotation.versioning.ProviderType;

/** An inventory joined to its hydraulics: what every job on a network starts from. */
@ProviderType
public interface Study {
    StudyRequest request();

    Inventory inventory();

    /** Its pipes are the inventory's. */
    Pairing pairing();

    /** What was asked of the provider, for asking it more. */
    HydraulicsRequest hydraulicsRequest();

    /** Where a node of the network is, in the inventory's reference system; empty if the model does not say. */
    Optional<Point> position(int node);

    /** Where a link of the network runs, in the inventory's reference system; empty if the model does not say. */
    Optional<LineString> path(int link);

    /** Where a main's flows come from; empty if it has none. */
    Optional<Basis> basis(int pipe);

    /** The model that was built from the mains, if any flows are estimated. */
    Optional<NetworkEstimate> estimate();

    /** Those of the request that the network reaches. A node is {@code Link.UNCONNECTED} where the hydraulics have none. */
    List<Customer> customers();

    /** Those of the request that are on the network's pipes. */
    List<Valve> valves();

    /** Those of the request that are dated, and near a main in service. */
    List<PastBreak> breaks();

    /** The files that were read. */
    List<Path> inputs();

    /** What was assumed, repaired or passed over in reading and joining. */
    List<Problem> problems();

    /**
     * The share of the mains in service that have no result, from 0 to 1: by length, or by count where those have no
     * lengths.
     *
     * @param hasResult tests an index in the inventory
     */
    default double shareLeftOut(IntPredicate hasResult) {
        Pairing pairing = pairing();
        List<Pipe> pipes = pairing.pipes();
        DoubleSummaryStatistics left = new DoubleSummaryStatistics();
        DoubleSummaryStatistics whole = new DoubleSummaryStatistics();
        for (int main = 0; main < pipes.size(); main++) {
            OptionalDouble own = pipes.get(main).length();
            if (hasResult.test(main)) {
                whole.accept(own.isPresent() ? own.getAsDouble() : modelledLength(main));
            } else if (pipes.get(main).isInService()) {
                left.accept(own.orElse(0));
            }
        }
        whole.combine(left);
        return left.getSum() > 0
                ? left.getSum() / whole.getSum()
                : (double) left.getCount() / Math.max(1, whole.getCount());
    }

    private double modelledLength(int main) {
        return pairing().ofPipe(main).stream()
                .mapToDouble(
                        pair -> pairing().share(pair) * pairing().link(pair).length())
                .filter(length -> length > 0)
                .sum();
    }
}

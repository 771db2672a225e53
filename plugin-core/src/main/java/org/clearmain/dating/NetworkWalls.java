package org.clearmain.dating;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearmain.asset.Pipe;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.numeric.ParallelLoop;
import org.clearmain.state.StoredWall;
import org.clearmain.state.WallOptions;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;

/**
 * The wall of every pipe in a network on the as-of date, as the risk assessment has it. Water passes through links
 * that are not in the inventory too, so each of those gets the wall of a main of unknown material.
 */
public final class NetworkWalls {
    /** The index of the main that stands in where the inventory has none. */
    public static final int UNLISTED = -1;

    /** Keeps the stand-ins' keys apart from the inventory's. */
    private static final String UNLISTED_KEY = "link:";

    /**
     * The part of a link that is one main.
     *
     * @param main index in the inventory, or {@link #UNLISTED}
     * @param share of the link's wall
     */
    public record Stretch(int main, double share, DatedWall wall) {}

    private final WallDating dating;
    private final List<List<Stretch>> byLink;

    /** Dates the walls, and tells the monitor what was assumed. */
    public NetworkWalls(Pairing pairing, WallOptions options, Monitor monitor) {

        Cycle cycle = new Cycle(pairing.hydraulics());
        dating = new WallDating(options);
        int links = pairing.hydraulics().network().links().size();
        byLink = ParallelLoop.map(links, "Dating walls", monitor, link -> date(pairing, link, cycle, dating));
        List<StoredWall> listed = stretches()
                .filter(stretch -> stretch.main() != UNLISTED)
                .map(stretch -> stretch.wall().state())
                .toList();
        new WallNotices(options, dating, monitor).report(cycle, pairing.pipes(), listed);
        long unlisted = stretches().count() - listed.size();
        if (unlisted > 0) {
            monitor.report(Problem.warning(
                    "unlisted_links",
                    "No main of the inventory runs along " + Figures.count(unlisted, "pipe")
                            + " of the model. Their walls are those of a main of unknown material, filed as '"
                            + UNLISTED_KEY + "' and the link's ID."));
        }
    }

    /** None for pumps, valves, repeats and pipes without a bore. */
    public List<Stretch> along(int link) {
        return byLink.get(link);
    }

    /** The main whose wall a link has if the inventory has none along it. */
    public static Pipe standIn(Link link) {
        return Pipe.withId(UNLISTED_KEY + link.id()).build();
    }

    public int linkCount() {
        return byLink.size();
    }

    /** Empty for a link with no wall. */
    public Optional<LinkCycle> cycle(int link) {
        List<Stretch> stretches = along(link);
        return stretches.isEmpty()
                ? Optional.empty()
                : Optional.of(stretches.get(0).wall().cycle());
    }

    public Stream<Stretch> stretches() {
        return byLink.stream().flatMap(List::stream);
    }

    /** These walls, and any that were stored for other mains, whose history must not be lost. */
    public List<StoredWall> withCarriedOver(List<StoredWall> walls) {
        return Stream.concat(walls.stream(), dating.storedApartFrom(walls).stream())
                .toList();
    }

    private static List<Stretch> date(Pairing pairing, int index, Cycle cycle, WallDating dating) {
        Link link = pairing.hydraulics().network().links().get(index);
        if (!link.isPipe() || !(link.bore() > 0) || pairing.isRepeat(index)) {
            return List.of();
        }
        LinkCycle flows = cycle.of(index)
                .orElseThrow(() -> new InputException("The ordinary flow in link " + link.id()
                        + " is not a finite number. Check that the model balances."));
        if (pairing.ofLink(index).isEmpty()) {
            return List.of(new Stretch(UNLISTED, 1, dating.date(standIn(link), flows)));
        }
        return pairing.ofLink(index).stream()
                .map(pair -> new Stretch(
                        pair.pipe(),
                        pairing.share(pair),
                        dating.date(pairing.pipes().get(pair.pipe()), flows)))
                .toList();
    }
}

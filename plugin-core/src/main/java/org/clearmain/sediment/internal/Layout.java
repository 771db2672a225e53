package org.clearmain.sediment.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;

/**
 * A network as particles see it. Pipes are cut into cells, and each node knows its links. A link with no place in the
 * network runs between two reservoirs of its own, which are numbered after the real nodes.
 */
final class Layout {
    /** In metres. */
    private static final double LONGEST_CELL = 50;

    private static final int MOST_CELLS = 40;

    final List<Link> links;
    final List<Node> nodes;

    /** By node: the links that end there. */
    final int[][] attached;

    private final int[] from;
    private final int[] to;
    private final int[] firstCell;

    Layout(Network network) {
        links = network.links();
        List<Node> all = new ArrayList<>(network.nodes());
        from = new int[links.size()];
        to = new int[links.size()];
        firstCell = new int[links.size() + 1];
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            from[i] = link.from();
            to[i] = link.to();
            if (link.from() == Link.UNCONNECTED) {
                from[i] = all.size();
                to[i] = all.size() + 1;
                all.addAll(Collections.nCopies(2, Node.reservoir("")));
            }
            boolean holdsWater = link.isPipe() && link.bore() > 0 && link.length() > 0;
            firstCell[i + 1] = firstCell[i]
                    + (holdsWater ? (int) Math.min(MOST_CELLS, Math.ceil(link.length() / LONGEST_CELL)) : 0);
        }
        nodes = List.copyOf(all);
        List<List<Integer>> ends = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(nodes.size())
                .toList();
        for (int i = 0; i < links.size(); i++) {
            ends.get(from[i]).add(i);
            if (to[i] != from[i]) {
                ends.get(to[i]).add(i);
            }
        }
        attached = ends.stream()
                .map(own -> own.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    int upstream(int link, double flow) {
        return flow >= 0 ? from[link] : to[link];
    }

    int downstream(int link, double flow) {
        return flow >= 0 ? to[link] : from[link];
    }

    /** Cells are numbered through all links, and along each from its first node. One past the last link gives their number. */
    int firstCell(int link) {
        return firstCell[link];
    }

    /** None for pumps, valves and pipes of unknown size. */
    int cells(int link) {
        return firstCell[link + 1] - firstCell[link];
    }
}

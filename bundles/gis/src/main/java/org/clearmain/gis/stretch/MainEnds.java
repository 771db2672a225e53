package org.clearmain.gis.stretch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clearmain.gis.Study;
import org.clearmain.gis.inventory.Mains;
import org.clearmain.gis.store.Shapes;
import org.clearmain.hydraulics.Link;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;

/** Where some mains end, and which of them end at one place. It is one sorted array, as it may hold millions. */
final class MainEnds {
    /** Metres. Ends that round to the same multiple of this meet. */
    private static final double GRID = 0.25;

    /** Knuth's multiplier, 2⁶⁴ over the golden ratio, which scatters neighbouring squares. */
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    private static final long MAIN_BITS = 0xFFFFFFFFL;

    private final Study study;
    private final double[] scale;

    /** For each end, a hash of its place in the high half and its main in the low. */
    private final long[] entries;

    /** A square of the grid, or else a node of the model. */
    record Place(long x, long y) {
        static Place ofNode(int node) {
            return new Place(Long.MIN_VALUE, node);
        }

        private long hashed() {
            return ((x * SCATTER + y) * SCATTER) & ~MAIN_BITS;
        }
    }

    /** A main at a place, and the way in which it leaves, in radians; NaN if it is not drawn. */
    record End(int main, Place place, double bearing) {}

    MainEnds(Study study, int[] mains) {
        this.study = study;
        scale = Arrays.stream(mains)
                .mapToObj(main -> study.inventory()
                        .geometry(main)
                        .map(Geometry::getCoordinate)
                        .orElse(null))
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .map(((Mains) study.inventory()).ruler()::scaleAt)
                .orElse(new double[] {1, 1});
        LongStream.Builder all = LongStream.builder();
        for (int main : mains) {
            of(main).forEach(end -> all.add(end.place.hashed() | main));
        }
        entries = all.build().toArray();
        Arrays.sort(entries);
    }

    List<End> of(int main) {
        List<End> ends = new ArrayList<>(2);
        for (CoordinateSequence part :
                study.inventory().geometry(main).map(Shapes::parts).orElse(List.of())) {
            if (part.size() > 1) {
                ends.add(end(main, part, 0, 1));
                ends.add(end(main, part, part.size() - 1, part.size() - 2));
            }
        }
        return ends.isEmpty() ? atNodes(main) : ends;
    }

    /** The ends at a place, of the mains that pass a test. */
    List<End> at(Place place, IntPredicate wanted) {
        long hashed = place.hashed();
        int found = Arrays.binarySearch(entries, hashed);
        int first = found < 0 ? -found - 1 : found;
        return IntStream.iterate(first, i -> i < entries.length && (entries[i] & ~MAIN_BITS) == hashed, i -> i + 1)
                .map(i -> (int) entries[i])
                .distinct()
                .filter(wanted)
                .boxed()
                .flatMap(main -> of(main).stream())
                .filter(end -> end.place.equals(place))
                .toList();
    }

    private End end(int main, CoordinateSequence line, int at, int next) {
        double x = line.getX(at);
        double y = line.getY(at);
        Place place = new Place(Math.round(x * scale[0] / GRID), Math.round(y * scale[1] / GRID));
        return new End(main, place, Math.atan2(line.getY(next) - y, line.getX(next) - x));
    }

    private List<End> atNodes(int main) {
        return study.pairing().ofPipe(main).stream()
                .map(study.pairing()::link)
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .filter(node -> node != Link.UNCONNECTED)
                .distinct()
                .map(node -> new End(main, Place.ofNode(node), Double.NaN))
                .toList();
    }
}

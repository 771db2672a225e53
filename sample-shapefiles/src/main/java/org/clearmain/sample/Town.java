package org.clearmain.sample;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.clearmain.sample.Streets.Street;

/** The mains under the streets, cut at every junction, and the nodes where they meet. */
final class Town {
    /** Points in the longest main in a street; a longer run has a node part way, as it would have a hydrant. */
    private static final int LONGEST = 16;

    private final Streets streets;
    private final Random random;
    private final List<Main> mains = new ArrayList<>();
    private final Map<Place, String> nodes = new LinkedHashMap<>();

    Town(long seed) {
        random = new Random(seed);
        streets = Growth.grow(random);
        StreetNames names = new StreetNames(random);
        for (Street street : streets.all()) {
            Site.Road road = street.road();
            if (road == null) {
                District district = street.district();
                Fabric fabric = Fabric.of(
                        district.material(), district.material().size(sizeTier(street)), district.year(), true, random);
                String name = names.next(district);
                cut(street).forEach(path -> add(name, district, path, fabric, true));
            } else {
                layRoad(street, road);
            }
        }
    }

    List<Main> mains() {
        return mains;
    }

    /** Each node's ID by its place, in the order of the IDs. */
    Map<Place, String> nodes() {
        return nodes;
    }

    String node(Place place) {
        return requireNonNull(nodes.get(place));
    }

    boolean isDeadEnd(Place node) {
        return streets.arms(node) == 1;
    }

    /** Every terrace is a small street, though they are laid out first. */
    private int sizeTier(Street street) {
        return street.district().style() == Style.TERRACES ? 1 + random.nextInt(3) / 2 : street.tier();
    }

    /** A road's main was extended as each district was built. */
    private void layRoad(Street street, Site.Road road) {
        boolean trunk = road.equals(Site.TRUNK) || road.equals(Site.RISING_MAIN);
        Map<District, Fabric> fabrics = new HashMap<>();
        Fabric crossCountry = road.equals(Site.TRUNK)
                ? Fabric.of(Material.CAST_IRON, road.size(), 1926, false, random)
                : Fabric.of(Material.DUCTILE_IRON, road.size(), 1979, false, random);
        for (List<Place> path : cut(street)) {
            Place middle = path.get(path.size() / 2);
            District district = Site.nearestDistrict(middle);
            int size = district.material().isPlastic() ? district.material().size(0) : road.size();
            Fabric fabric = trunk
                    ? crossCountry
                    : fabrics.computeIfAbsent(
                            district,
                            unused -> Fabric.of(district.material(), size, district.year() - 3, false, random));
            add(road.name(), district, path, fabric, !trunk && Site.isBuiltUp(middle));
        }
    }

    private List<List<Place>> cut(Street street) {
        List<Place> points = street.points();
        List<List<Place>> paths = new ArrayList<>();
        int from = 0;
        for (int to = 1; to < points.size(); to++) {
            if (to == points.size() - 1 || streets.arms(points.get(to)) != 2) {
                int parts = (to - from + LONGEST - 1) / LONGEST;
                for (int part = 0; part < parts; part++) {
                    paths.add(points.subList(
                            from + (to - from) * part / parts, from + (to - from) * (part + 1) / parts + 1));
                }
                from = to;
            }
        }
        return paths;
    }

    private void add(String street, District district, List<Place> path, Fabric fabric, boolean serves) {
        double households =
                serves ? Main.length(path) / district.style().frontage() * (0.7 + 0.6 * random.nextDouble()) : 0;
        Main main = new Main(
                String.format(Locale.ROOT, "M%04d", mains.size() + 1), street, district, path, fabric, households);
        mains.add(main);
        for (Place end : List.of(main.start(), main.end())) {
            nodes.putIfAbsent(
                    end,
                    end.equals(Site.RESERVOIR)
                            ? "ServiceReservoir"
                            : String.format(Locale.ROOT, "N%04d", nodes.size() + 1));
        }
    }
}

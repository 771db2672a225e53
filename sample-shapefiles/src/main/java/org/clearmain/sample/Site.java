package org.clearmain.sample;

import static org.clearmain.sample.Material.ASBESTOS_CEMENT;
import static org.clearmain.sample.Material.CAST_IRON;
import static org.clearmain.sample.Material.DUCTILE_IRON;
import static org.clearmain.sample.Material.POLYETHYLENE;
import static org.clearmain.sample.Material.PVC;
import static org.clearmain.sample.Material.SPUN_IRON;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** What is drawn and not grown: a market town at a river crossing, which is the origin, below a hill to the north-west. */
final class Site {

    static final Place RESERVOIR = new Place(-1010, 1040);
    static final Place BOREHOLE = new Place(-1400, 800);

    /** A road and its main, in mm. It starts on an earlier one, and {@code joins} another at its end or does not. */
    record Road(String name, int size, boolean joins, List<Place> through) {
        /** From pairs of east and north. */
        Road(String name, int size, boolean joins, double... through) {
            this(name, size, joins, Place.pairs(through));
        }
    }

    static final List<Road> ROADS = List.of(
            new Road("High Street", 300, false, 0, 0, -130, 70, -290, 190, -470, 290, -700, 330, -960, 300, -1230, 330),
            new Road("Eastgate", 200, false, 0, 0, 150, -20, 340, 30, 560, 130, 820, 170, 1100, 150, 1400, 240),
            new Road("North Road", 200, false, -40, 20, 10, 190, 20, 400, 110, 640, 170, 880, 140, 1130),
            new Road(
                    "Bridge Street",
                    200,
                    false,
                    40,
                    -5,
                    20,
                    -160,
                    70,
                    -340,
                    110,
                    -520,
                    90,
                    -740,
                    180,
                    -980,
                    240,
                    -1150),
            new Road("Mill Road", 150, false, -130, 70, -260, -60, -460, -150, -700, -190, -930, -300, -1120, -330),
            new Road("Wold Road", 150, false, 340, 30, 420, 240, 570, 450, 760, 620, 930, 850),
            new Road(
                    "Station Road",
                    150,
                    true,
                    110,
                    -560,
                    330,
                    -600,
                    580,
                    -590,
                    800,
                    -480,
                    900,
                    -250,
                    880,
                    -30,
                    860,
                    170),
            new Road("Boundary Road", 200, true, -640, 325, -520, 520, -280, 660, -60, 690, 120, 680),
            new Road("Ferry Lane", 150, false, 92, -720, -120, -740, -340, -830, -590, -850));

    /** Across the fields from the service reservoir to the High Street. */
    static final Road TRUNK =
            new Road("Trunk main", 375, false, -470, 290, -560, 400, -700, 560, -790, 760, -930, 900, -1010, 1040);

    static final Road RISING_MAIN =
            new Road("Rising main", 250, false, -1010, 1040, -1160, 1010, -1280, 870, -1400, 800);

    static final List<District> DISTRICTS = List.of(
            new District("Old Town", new Place(-20, 20), 400, Style.OLD_TOWN, CAST_IRON, 1884),
            new District("Eastfield", new Place(560, -20), 330, Style.TERRACES, CAST_IRON, 1902),
            new District("Southbank", new Place(260, -690), 260, Style.TERRACES, CAST_IRON, 1909),
            new District("West End", new Place(-610, 60), 380, Style.SUBURB, SPUN_IRON, 1932),
            new District("Northfield", new Place(-130, 560), 370, Style.SUBURB, ASBESTOS_CEMENT, 1957),
            new District("Woldside", new Place(470, 520), 360, Style.SUBURB, SPUN_IRON, 1948),
            new District("Ferry Meadows", new Place(-330, -860), 340, Style.ESTATE, PVC, 1976),
            new District("Highfields", new Place(130, 1040), 330, Style.ESTATE, PVC, 1983),
            new District("The Sidings", new Place(770, -620), 290, Style.WORKS, DUCTILE_IRON, 1987),
            new District("Far Ings", new Place(1190, 200), 370, Style.ESTATE, POLYETHYLENE, 1996),
            new District("Mill Park", new Place(-1130, 40), 400, Style.ESTATE, POLYETHYLENE, 2004),
            new District("Larks Rise", new Place(900, 790), 290, Style.ESTATE, POLYETHYLENE, 2014),
            new District("Southacre", new Place(260, -1090), 240, Style.ESTATE, POLYETHYLENE, 2009));

    private static final List<Place> RIVER = Place.curve(
            25,
            Place.pairs(
                    -1700, -640, -1100, -560, -650, -440, -300, -470, 60, -400, 400, -390, 700, -300, 1100, -290, 1800,
                    -480));
    private static final double FLOOD_PLAIN = 75;
    private static final Place PARK = new Place(-330, 390);
    private static final double PARK_RADIUS = 95;

    private Site() {}

    static District nearestDistrict(Place place) {
        return Collections.min(DISTRICTS, Comparator.comparingDouble(district -> district.remoteness(place)));
    }

    static boolean isBuiltUp(Place place) {
        return nearestDistrict(place).remoteness(place) < 1
                && toRiver(place) > FLOOD_PLAIN
                && place.distance(PARK) > PARK_RADIUS;
    }

    /** Metres above sea level. */
    static double ground(Place place) {
        double fromHill = place.distance(RESERVOIR) / 430;
        return 42
                + 0.013 * toRiver(place)
                + 38 * StrictMath.exp(-fromHill * fromHill)
                + 1.5 * StrictMath.sin(place.east() / 210) * StrictMath.cos(place.north() / 170);
    }

    private static double toRiver(Place place) {
        return RIVER.stream().mapToDouble(place::distance).min().orElseThrow();
    }
}

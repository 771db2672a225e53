package org.clearmain.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.clearmain.sample.Streets.Street;

/** Grows streets from the roads, a tier at a time. Each sets off square to its parent and runs until it meets another. */
final class Growth {
    private static final double STEP = Streets.STEP;
    private static final int TIERS = 3;

    private final Streets streets = new Streets();
    private final Random random;

    private Growth(Random random) {
        this.random = random;
    }

    static Streets grow(Random random) {
        Growth growth = new Growth(random);
        Site.ROADS.forEach(growth::lay);
        growth.lay(Site.TRUNK);
        growth.lay(Site.RISING_MAIN);
        for (int tier = 0; tier < TIERS; tier++) {
            for (int pass = 0; pass < (tier == 0 ? 2 : 1); pass++) {
                for (Street parent : growth.streets.all()) {
                    growth.branch(parent, tier, Math.PI / 2);
                    growth.branch(parent, tier, -Math.PI / 2);
                }
            }
        }
        return growth.streets;
    }

    private void lay(Site.Road road) {
        List<Place> through = new ArrayList<>(road.through());
        int last = through.size() - 1;
        through.set(0, snapped(through.get(0)));
        if (road.joins()) {
            through.set(last, snapped(through.get(last)));
        }
        List<Place> points = new ArrayList<>(Place.curve(STEP, through));
        // The spline's own last point is off by rounding.
        points.set(points.size() - 1, through.get(last));
        streets.add(new Street(points, road, Site.nearestDistrict(points.get(0)), -1));
    }

    private Place snapped(Place place) {
        return streets.nearest(place, 5 * STEP).orElse(place);
    }

    private void branch(Street parent, int tier, double side) {
        if (Site.TRUNK.equals(parent.road()) || (tier == TIERS - 1 && parent.tier() != tier - 1)) {
            return;
        }
        List<Place> points = parent.points();
        for (int i = 3 + random.nextInt(3); i < points.size() - 2; i++) {
            Place start = points.get(i);
            double heading = points.get(i - 1).headingTo(points.get(i + 1)) + side;
            District district = Site.nearestDistrict(start.step(heading, 4 * STEP));
            List<Style.Tier> tiers = district.style().tiers();
            if (tier < tiers.size()
                    && streets.hasRoomAt(start, 0.45 * tiers.get(tier).spacing())) {
                Optional<List<Place>> street =
                        trace(start, aligned(heading, district, tier), district, tiers.get(tier));
                if (street.isPresent()) {
                    streets.add(new Street(street.get(), null, district, tier));
                    i += (int) (tiers.get(tier).spacing() / STEP) - 1;
                }
            }
        }
    }

    /** Terraces keep to one grid, whichever way their road runs. */
    private static double aligned(double heading, District district, int tier) {
        if (district.style() != Style.TERRACES) {
            return heading;
        }
        double axis = (district.centre().north() > -300 ? 1.85 : 1.5) + tier * Math.PI / 2;
        return heading + StrictMath.IEEEremainder(axis - heading, Math.PI);
    }

    private Optional<List<Place>> trace(Place start, double firstHeading, District district, Style.Tier tier) {
        List<Place> points = new ArrayList<>(List.of(start));
        double heading = firstHeading;
        double bend = tier.bend() * (random.nextBoolean() ? 1 : -1) * (0.4 + 0.8 * random.nextDouble());
        double length = tier.length() * (0.6 + 0.4 * random.nextDouble());
        boolean joining = random.nextDouble() < tier.joining();
        Place here = start;
        for (double run = STEP; run <= length; run += STEP) {
            Place next = here.step(heading, STEP);
            Optional<Place> other = streets.nearest(next, Math.min(tier.clearance(), 0.88 * run));
            if (other.isPresent()) {
                boolean ahead = Math.abs(Place.turn(heading, here.headingTo(other.get()))) < 1;
                if (joining
                        && ahead
                        && run + here.distance(other.get()) > 0.9 * tier.clearance()
                        && join(points, heading, other.get())) {
                    return Optional.of(points);
                }
                break;
            }
            if (!Site.isBuiltUp(next) || district.remoteness(next) > 1.1 || curlsUp(points, next)) {
                break;
            }
            points.add(next);
            here = next;
            heading += (run > 2 * STEP ? bend * STEP : 0)
                    + tier.wander() * random.nextGaussian()
                    + inward(district, tier, here, heading);
        }
        return isWorthBuilding((points.size() - 1) * STEP, tier) ? Optional.of(points) : Optional.empty();
    }

    /** A street that leads nowhere must have some length, and the short ties between terraces must lead somewhere. */
    private static boolean isWorthBuilding(double deadEnd, Style.Tier tier) {
        boolean tie = tier.joining() == 1 && tier.length() < 100;
        return !tie && deadEnd >= Math.max(4 * STEP, Math.min(0.3 * tier.length(), 1.2 * tier.clearance()));
    }

    /** A long street that nears the edge of its district turns along it, and so comes round to make a loop. */
    private static double inward(District district, Style.Tier tier, Place here, double heading) {
        double turn = Place.turn(heading, here.headingTo(district.centre()));
        boolean leaving = district.remoteness(here.step(heading, 14 * STEP)) > 0.9
                || !Site.isBuiltUp(here.step(heading, 9 * STEP));
        return tier.bend() > 0 && tier.length() >= 300 && leaving ? Math.copySign(0.06, turn) : 0;
    }

    private static boolean curlsUp(List<Place> points, Place next) {
        return points.stream()
                .limit(Math.max(0, points.size() - 15))
                .anyMatch(point -> point.distance(next) < 9 * STEP);
    }

    /** Carries a street on to meet another, if nothing is in the way. */
    private boolean join(List<Place> points, double firstHeading, Place nearest) {
        Place here = points.get(points.size() - 1);
        Place aim = here.step(firstHeading, here.distance(nearest));
        Place target =
                streets.settled(streets.nearest(aim, here.distance(nearest)).orElse(nearest));
        List<Place> rest = new ArrayList<>();
        double heading = firstHeading;
        while (here.distance(target) > 1.5 * STEP) {
            double turn = Place.turn(heading, here.headingTo(target));
            heading += turn * Math.min(1, 3 * STEP / here.distance(target));
            here = here.step(heading, STEP);
            if (streets.nearest(here, Math.min(3 * STEP, 0.6 * here.distance(target)))
                    .isPresent()) {
                return false;
            }
            rest.add(here);
        }
        if (streets.arms(target) > 3 || target.equals(points.get(0))) {
            return false;
        }
        points.addAll(rest);
        points.add(target);
        return true;
    }
}

package org.clearmain.report.conditioning;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.p;
import static j2html.TagCreator.tag;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.gis.Inventory;
import org.clearmain.gis.PlanMap;
import org.clearmain.gis.Study;
import org.clearmain.hydraulics.Network;
import org.clearmain.planning.Briefing;
import org.clearmain.planning.Job;
import org.clearmain.report.draw.Ground;
import org.clearmain.report.draw.Viewport;
import org.clearmain.wording.DisplayUnits;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A close map of one job: its hydrant, valves and route among the named streets. It is drawn in vectors, to print sharply. */
final class SiteMap {
    private static final int WIDTH = 720;
    private static final int HEIGHT = 400;

    /** Metres: enough of the ground to show the next streets. */
    private static final double LEAST_SPAN = 260;

    /** The route is shown so many least spans from the hydrant at most, since the crew must find the place by this map. */
    private static final double ROUTE_REACH = 1.25;

    /** Where the units are not known, the least span is this share of the network's. */
    private static final double LEAST_SHARE = 0.08;

    /** Pixels that a letter of a label takes, and a line of them. */
    private static final double LETTER = 5.8;

    private static final double LINE = 13;

    private final PlanMap map;
    private final Job job;
    private final List<Geometry> route;
    private final List<Optional<Point>> valves;
    private final Point hydrant;
    private final Optional<Point> sampling;
    private final Ground ground;
    private final Viewport view;

    /** What has been written so far, in pixels, which a street's name must keep clear of. */
    private final List<Geometry> taken = new ArrayList<>();

    private SiteMap(PlanMap map, Job job, Point hydrant) {
        this.map = map;
        this.job = job;
        this.hydrant = hydrant;
        Study study = map.study();
        route = job.briefing()
                .map(briefing -> briefing.route().links().stream().<Geometry>flatMap(link -> study.path(link).stream()))
                .orElseGet(() -> job.mains().stream().flatMap(main -> study.inventory().geometry(main).stream()))
                .toList();
        valves = job.work().valves().stream()
                .map(valve -> map.place(valve).position())
                .toList();
        sampling = job.briefing()
                .flatMap(Briefing::sampling)
                .flatMap(second -> map.place(second).position());
        Envelope shown = new Envelope(hydrant.getCoordinate());
        sampling.ifPresent(point -> shown.expandToInclude(point.getCoordinate()));
        valves.forEach(valve -> valve.ifPresent(point -> shown.expandToInclude(point.getCoordinate())));
        ground = Ground.at(study.inventory().crs().orElse(null), shown);
        double least =
                Double.isNaN(ground.metres()) ? LEAST_SHARE * extent().getDiameter() : LEAST_SPAN / ground.metres();
        Envelope near = new Envelope(hydrant.getCoordinate());
        near.expandBy(ROUTE_REACH * least / ground.stretch(), ROUTE_REACH * least);
        Envelope whole = new Envelope(hydrant.getCoordinate());
        route.forEach(line -> whole.expandToInclude(line.getEnvelopeInternal()));
        shown.expandToInclude(whole.intersection(near));
        shown.expandBy(0.08 * shown.getWidth(), Math.max(0.08 * shown.getHeight(), (least - shown.getHeight()) / 2));
        view = Viewport.fitting(shown, ground.stretch(), WIDTH, HEIGHT);
    }

    static DomContent of(PlanMap map, Job job, DisplayUnits units) {
        return map.place(job)
                .position()
                .map(hydrant -> new SiteMap(map, job, hydrant).build(units))
                .orElseGet(() -> p("There is no map, because the site has no coordinates."));
    }

    private DomContent build(DisplayUnits units) {
        Map<Integer, Geometry> mains = mainsInView();
        Set<Integer> conditioned = Set.copyOf(job.mains());
        List<DomContent> marks = new ArrayList<>();
        for (int i = 0; i < valves.size(); i++) {
            String order = Integer.toString(i + 1);
            valves.get(i).ifPresent(point -> marks.add(mark(point, order, "valve")));
        }
        marks.add(mark(hydrant, job.node().isPresent() ? "H" : "M", "hydrant"));
        sampling.ifPresent(point -> marks.add(mark(point, "S", "sampling")));
        DomContent scale = scaleAndNorth(units);
        return div(tag("svg")
                        .attr("viewBox", "0 0 " + WIDTH + " " + HEIGHT)
                        .attr("role", "img")
                        .attr("aria-label", "Map of the site")
                        .with(
                                each(
                                        mains.entrySet(),
                                        main -> line(
                                                main.getValue(),
                                                conditioned.contains(main.getKey()) ? "helped" : "main")),
                                each(route, piece -> line(inPixels(piece), "route")),
                                each(shutMains(), piece -> line(inPixels(piece), "shut")),
                                streetNames(mains),
                                each(marks, mark -> mark),
                                scale))
                .withClass("site");
    }

    /** Valves stand a step apart around a junction, so it is the main that tells a crew which to turn. */
    private List<Geometry> shutMains() {
        Network network = map.plan().pairing().hydraulics().network();
        return job.work().valves().stream()
                .flatMapToInt(valve -> network.findLink(valve.link()).stream())
                .mapToObj(map.study()::path)
                .<Geometry>flatMap(Optional::stream)
                .toList();
    }

    /** In pixels, by index in the inventory. */
    private Map<Integer, Geometry> mainsInView() {
        Map<Integer, Geometry> mains = new TreeMap<>();
        Envelope bounds = view.bounds();
        Inventory inventory = map.study().inventory();
        for (int main = 0; main < inventory.pipes().size(); main++) {
            Optional<Geometry> line = inventory
                    .geometry(main)
                    .filter(each -> each instanceof Lineal && bounds.intersects(each.getEnvelopeInternal()));
            if (line.isPresent()) {
                mains.put(main, inPixels(line.get()));
            }
        }
        return mains;
    }

    /** Each street is named once, along the longest straight run of it that has room. */
    private DomContent streetNames(Map<Integer, Geometry> mains) {
        Geometry frame = hydrant.getFactory().toGeometry(new Envelope(0, WIDTH, 0, HEIGHT));
        Map<String, LineMerger> streets = new TreeMap<>(Comparator.comparing(
                        (String name) -> !name.equals(map.place(job).street()))
                .thenComparing(name -> name));
        mains.forEach((main, line) -> streets.computeIfAbsent(map.street(main), name -> new LineMerger())
                .add(line.intersection(frame)));
        streets.remove("");
        List<DomContent> names = new ArrayList<>();
        streets.forEach((name, pieces) -> runs(pieces)
                .flatMap(run -> DoubleStream.of(0.5, 0.3, 0.7).mapToObj(along -> label(name, run, along, frame)))
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(names::add));
        return each(names, name -> name);
    }

    /** Longest first, each from left to right. */
    private static Stream<LineSegment> runs(LineMerger pieces) {
        List<LineSegment> runs = new ArrayList<>();
        for (Object merged : pieces.getMergedLineStrings()) {
            Coordinate[] points = DouglasPeuckerSimplifier.simplify((Geometry) merged, LINE / 3)
                    .getCoordinates();
            for (int i = 1; i < points.length; i++) {
                LineSegment run = new LineSegment(points[i - 1], points[i]);
                run.normalize();
                runs.add(run);
            }
        }
        return runs.stream()
                .filter(run -> run.getLength() > LINE)
                .sorted(Comparator.comparingDouble(run -> -run.getLength()));
    }

    /** Takes the room for a name beside a run, if it is free. */
    private Optional<DomContent> label(String name, LineSegment run, double along, Geometry frame) {
        double half = name.length() * LETTER / 2 / run.getLength();
        Geometry room = new LineSegment(
                        run.pointAlongOffset(along - half, -LINE * 0.7),
                        run.pointAlongOffset(along + half, -LINE * 0.7))
                .toGeometry(frame.getFactory())
                .buffer(LINE / 2);
        if (!frame.contains(room) || taken.stream().anyMatch(room::intersects)) {
            return Optional.empty();
        }
        taken.add(room);
        Coordinate at = run.pointAlongOffset(along, -LINE * 0.45);
        return Optional.of(tag("text")
                .withClass("street")
                .attr(
                        "transform",
                        String.format(
                                Locale.ROOT,
                                "translate(%.1f %.1f) rotate(%.1f)",
                                at.x,
                                at.y,
                                Math.toDegrees(run.angle())))
                .withText(name));
    }

    /** A dot on the place, and its label clear of the others at the end of a leader, since valves stand close together. */
    private DomContent mark(Point place, String label, String kind) {
        Point at = (Point) inPixels(place);
        List<Geometry> dots = Stream.concat(Stream.of(Optional.of(hydrant), sampling), valves.stream())
                .flatMap(Optional::stream)
                .map(this::inPixels)
                .toList();
        Point spot = IntStream.range(0, 60)
                .mapToObj(turn -> at.getFactory()
                        .createPoint(new Coordinate(
                                at.getX() + (22 + turn / 2.0) * Math.cos(2.4 * turn - 0.8),
                                at.getY() + (22 + turn / 2.0) * Math.sin(2.4 * turn - 0.8))))
                .filter(free -> new Envelope(LINE, WIDTH - LINE, LINE, HEIGHT - LINE).contains(free.getCoordinate()))
                .filter(free -> Stream.concat(taken.stream(), dots.stream())
                        .noneMatch(other -> other.isWithinDistance(free, LINE)))
                .findFirst()
                .orElse(at);
        taken.add(spot.buffer(10));
        taken.add(at.buffer(4));
        return tag("g").withClass(kind)
                .with(
                        line(
                                at.getFactory()
                                        .createLineString(new Coordinate[] {at.getCoordinate(), spot.getCoordinate()}),
                                "leader"),
                        disc(at, 3.5),
                        disc(spot, 9),
                        tag("text")
                                .attr("x", Math.round(spot.getX()))
                                .attr("y", Math.round(spot.getY()) + 4)
                                .withText(label));
    }

    private DomContent scaleAndNorth(DisplayUnits units) {
        taken.add(hydrant.getFactory().toGeometry(new Envelope(WIDTH * 0.8, WIDTH, HEIGHT - 28, HEIGHT)));
        return each(ground.scaleBar(view, WIDTH / 6.0, units).stream().map(bar -> {
            long pixels = Math.round(bar.pixels());
            return each(
                    tag("path")
                            .withClass("leader")
                            .attr("d", "M" + (WIDTH - 12) + " " + (HEIGHT - 14) + "v5h" + -pixels + "v-5"),
                    tag("text")
                            .withClass("street")
                            .attr("x", WIDTH - 12 - pixels / 2)
                            .attr("y", HEIGHT - 13)
                            .withText(bar.label()),
                    tag("text")
                            .withClass("street")
                            .attr("x", WIDTH - 20)
                            .attr("y", 18)
                            .withText("↑ N"));
        }));
    }

    private static DomContent disc(Point at, double radius) {
        return tag("circle")
                .attr("cx", Math.round(at.getX()))
                .attr("cy", Math.round(at.getY()))
                .attr("r", radius);
    }

    private static DomContent line(Geometry pixels, String kind) {
        String path = IntStream.range(0, pixels.getNumGeometries())
                .mapToObj(part -> Arrays.stream(pixels.getGeometryN(part).getCoordinates())
                        .map(point -> Math.round(point.x) + " " + Math.round(point.y))
                        .collect(Collectors.joining(" ", "M", "")))
                .collect(Collectors.joining());
        return tag("path").withClass(kind).attr("d", path);
    }

    private Geometry inPixels(Geometry onMap) {
        return new AffineTransformation(
                        view.scale() * view.stretch(), 0, view.pixelX(0), 0, -view.scale(), view.pixelY(0))
                .transform(onMap);
    }

    private Envelope extent() {
        Envelope whole = new Envelope();
        Inventory inventory = map.study().inventory();
        IntStream.range(0, inventory.pipes().size())
                .forEach(main ->
                        inventory.geometry(main).ifPresent(line -> whole.expandToInclude(line.getEnvelopeInternal())));
        return whole;
    }
}

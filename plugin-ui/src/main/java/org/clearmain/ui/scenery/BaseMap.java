package org.clearmain.ui.scenery;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearmain.gis.basemap.WebMercator;
import org.clearmain.report.draw.TileAddress;
import org.clearmain.report.draw.Viewport;
import org.clearmain.task.InputException;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Slot;
import org.locationtech.jts.geom.Coordinate;

/** Tiles behind the mains. Their server learns where the user is looking, so none is asked for until it is turned on. */
public final class BaseMap {
    /** Servers stop at different zooms, but any of a town has this one. A missing tile is made up from coarser ones down to it. */
    static final int COARSEST_STAND_IN = 14;

    private static final int FINEST = 19;
    private static final int TILE_PIXELS = 256;

    /** More than a screen holds. A view that needs more is too distorted to draw. */
    private static final int MOST_TILES = 300;

    /** The address in use, while the base map is on. It is set again as each tile arrives. */
    public final Slot<TileAddress> shown = new Slot<>();

    private final Session session;
    private Optional<TileSource> source = Optional.empty();
    private Optional<WebMercator> projection = Optional.empty();

    public BaseMap(Session session) {
        this.session = session;
        // Other mains may be in a place that the user would not have revealed.
        session.subject.watch(this::turnOff);
    }

    /** Starts fetching tiles. It is an {@link InputException} if there are no mains. */
    public void turnOn(TileAddress address) {
        MapSheet mains = session.layers
                .mains
                .get()
                .orElseThrow(() -> new InputException("There is no map yet. Open some data first."));
        turnOff();
        session.jobs.run(
                "Placing the base map",
                monitor -> WebMercator.of(mains.layer())
                        .orElseThrow(() -> new InputException("A base map needs to know where on Earth the mains are."
                                + " Give their reference system under Data › Mains CRS, or Data › Model CRS.")),
                placed -> {
                    projection = Optional.of(placed);
                    source = Optional.of(new TileSource(address, () -> shown.set(address), this::giveUp));
                    shown.set(address);
                });
    }

    public void turnOff() {
        source.ifPresent(tiles -> tiles.want(List.of()));
        source = Optional.empty();
        shown.clear();
    }

    /** Paints the tiles that are at hand, and asks for the rest. */
    public void paint(Graphics2D canvas, Viewport view) {
        source.ifPresent(tiles -> worldFromPixels(view).ifPresent(toWorld -> {
            List<Tile> needed = covering(view, toWorld).stream()
                    .map(tile -> Stream.iterate(
                                    tile, coarser -> coarser.parent().orElseThrow())
                            .filter(each -> !tiles.isMissing(each) || each.zoom() <= COARSEST_STAND_IN)
                            .findFirst()
                            .orElseThrow())
                    .distinct()
                    .toList();
            tiles.want(needed);
            paint(canvas, toWorld, tiles, needed);
            // Faded, so that the colours of the mains still stand out.
            canvas.setColor(Look.faded(Look.paper(), Look.isDark() ? 0.7 : 0.35));
            canvas.fillRect(0, 0, view.width(), view.height());
        }));
    }

    private void giveUp(String reason) {
        turnOff();
        session.jobs.error.set("The base map is off, because " + reason + ". Check Map › Base map address.");
    }

    private static void paint(Graphics2D canvas, AffineTransform toWorld, TileSource tiles, List<Tile> needed) {
        AffineTransform toPixels = inverse(toWorld);
        Graphics2D brush = (Graphics2D) canvas.create();
        brush.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        // A coarser tile stands in for one that has not come yet.
        needed.stream()
                .flatMap(tile -> Stream.iterate(
                                Optional.of(tile), Optional::isPresent, each -> each.flatMap(Tile::parent))
                        .flatMap(Optional::stream)
                        .filter(each -> tiles.image(each).isPresent())
                        .limit(1))
                .distinct()
                .sorted(Comparator.comparingInt(Tile::zoom))
                .forEach(tile -> {
                    BufferedImage image = tiles.image(tile).orElseThrow();
                    Rectangle2D square = tile.square();
                    AffineTransform place = new AffineTransform(toPixels);
                    place.translate(square.getX(), square.getY());
                    place.scale(square.getWidth() / image.getWidth(), square.getHeight() / image.getHeight());
                    brush.drawImage(image, place, null);
                });
        brush.dispose();
    }

    /** Across a town, one projection differs from another only by a shift, a turn and a stretch. */
    private Optional<AffineTransform> worldFromPixels(Viewport view) {
        double x = view.width() / 2.0;
        double y = view.height() / 2.0;
        List<Coordinate> places = Stream.of(view.toMap(x, y), view.toMap(x + 1, y), view.toMap(x, y + 1))
                .flatMap(place -> projection.flatMap(world -> world.place(place.x, place.y)).stream())
                .toList();
        if (places.size() < 3) {
            return Optional.empty();
        }
        Coordinate middle = places.get(0);
        AffineTransform toWorld = new AffineTransform(
                places.get(1).x - middle.x,
                places.get(1).y - middle.y,
                places.get(2).x - middle.x,
                places.get(2).y - middle.y,
                middle.x,
                middle.y);
        toWorld.translate(-x, -y);
        return Optional.of(toWorld).filter(transform -> Math.abs(transform.getDeterminant()) > Double.MIN_NORMAL);
    }

    /** At the zoom nearest to the view's own, from the middle outward. */
    private static List<Tile> covering(Viewport view, AffineTransform toWorld) {
        double worldPixels = 1 / Math.sqrt(Math.abs(toWorld.getDeterminant()));
        int zoom = (int) Math.max(0, Math.min(FINEST, Math.round(Math.log(worldPixels / TILE_PIXELS) / Math.log(2))));
        int across = 1 << zoom;
        Rectangle2D seen = toWorld.createTransformedShape(new Rectangle2D.Double(0, 0, view.width(), view.height()))
                .getBounds2D()
                .createIntersection(new Rectangle2D.Double(0, 0, 1, 1));
        List<Tile> tiles = new ArrayList<>();
        for (int x = (int) (seen.getMinX() * across); x < seen.getMaxX() * across; x++) {
            for (int y = (int) (seen.getMinY() * across); y < seen.getMaxY() * across; y++) {
                if (tiles.size() == MOST_TILES) {
                    return List.of();
                }
                tiles.add(new Tile(zoom, x, y));
            }
        }
        tiles.sort(Comparator.comparingDouble(tile -> Point2D.distance(
                tile.square().getCenterX(), tile.square().getCenterY(), seen.getCenterX(), seen.getCenterY())));
        return tiles;
    }

    private static AffineTransform inverse(AffineTransform transform) {
        try {
            return transform.createInverse();
        } catch (NoninvertibleTransformException e) {
            throw new IllegalStateException("Its determinant was checked", e);
        }
    }
}

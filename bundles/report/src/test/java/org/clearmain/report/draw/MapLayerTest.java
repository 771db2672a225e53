package org.clearmain.report.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class MapLayerTest {
    /** A pixel is a unit, and the map's origin is at the bottom left. */
    private static final Viewport VIEW = new Viewport(50, 50, 1, 1, 100, 100);

    private static Outlines outlines(String... wkt) throws ParseException {
        List<Geometry> shapes = new ArrayList<>();
        for (String text : wkt) {
            shapes.add(text == null ? null : new WKTReader().read(text));
        }
        return new Outlines(shapes, null);
    }

    private static BufferedImage painted(Consumer<Graphics2D> painting) {
        BufferedImage image = new BufferedImage(100, 100, BufferedImage.TYPE_INT_RGB);
        painting.accept(image.createGraphics());
        return image;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LINESTRING (10 10, 90 37.3)",
                "LINESTRING (50.2 95, 51 5)",
                "LINESTRING (5 50, 95 51)",
                "LINESTRING (-4000 -3000, 4100 3100)",
                "MULTILINESTRING ((10 10, 10 80, 60 20), (70 70, 70 70))"
            })
    void linesAreAsJava2dWouldDrawThem(String wkt) throws ParseException {
        Outlines line = outlines(wkt);
        LayerStyle white = LayerStyle.categories("", "", List.of(1), List.of(new Symbol("", 0xffffff, 1)));
        BufferedImage ours = painted(canvas -> new MapLayer(line, white, (feature, field) -> 1).paint(canvas, VIEW, 1));
        BufferedImage theirs = painted(canvas -> {
            canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            canvas.setStroke(new BasicStroke(96 / 25.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            canvas.draw(line.path(0, VIEW));
        });
        IntSummaryStatistics differences = IntStream.range(0, 10_000)
                .map(i -> Math.abs((ours.getRGB(i % 100, i / 100) & 0xff) - (theirs.getRGB(i % 100, i / 100) & 0xff)))
                .summaryStatistics();
        // Where two segments meet, a half-covered pixel is blended twice, which is out by a quarter.
        assertThat(differences.getMax()).isLessThan(80);
        assertThat(differences.getAverage()).isLessThan(0.4);
    }

    @Test
    void theWorstClassIsOnTopWhateverTheOrder() throws ParseException {
        LayerStyle style = LayerStyle.ranges("", "", "", List.of(1.0), List.of(0x0000ff, 0xff0000));
        MapLayer layer = new MapLayer(
                outlines("LINESTRING (0 50.5, 100 50.5)", "LINESTRING (50.5 0, 50.5 100)"),
                style,
                (feature, field) -> 2 - feature);
        assertThat(painted(canvas -> layer.paint(canvas, VIEW, 2)).getRGB(50, 49))
                .isEqualTo(0xffff0000);
    }

    @Test
    void picksTheNearestWithinReach() throws ParseException {
        Outlines shapes = outlines("LINESTRING (0 0, 100 100)", null, "POINT (56 50)", "LINESTRING EMPTY");
        assertThat(shapes.nearest(VIEW, 51, 50, 8)).hasValue(0);
        assertThat(shapes.nearest(VIEW, 55, 50, 8)).hasValue(2);
        assertThat(shapes.nearest(VIEW, 90, 90, 8)).isEmpty();
    }

    @Test
    void zoomingKeepsThePlaceUnderThePointer() {
        Viewport view = new Viewport(-1.5, 53, 900, 0.6, 640, 480);
        assertThat(view.zoomed(2.5, 100, 400).toMap(100, 400).distance(view.toMap(100, 400)))
                .isLessThan(1e-12);
        assertThat(view.panned(30, -20).toMap(130, 380).distance(view.toMap(100, 400)))
                .isLessThan(1e-12);
    }
}

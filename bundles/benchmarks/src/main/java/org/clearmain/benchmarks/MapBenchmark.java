package org.clearmain.benchmarks;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Symbol;
import org.clearmain.report.draw.MapLayer;
import org.clearmain.report.draw.Outlines;
import org.clearmain.report.draw.Viewport;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A frame of the window's map while 200,000 synthetic pipes are panned and zoomed, against plain Java 2D with the same
 * lines. Each frame has a new view, and is drawn in full at 1920 by 1080.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Djava.awt.headless=true")
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class MapBenchmark {
    private static final int PIPES = 200_000;
    private static final int WIDTH = 1920;
    private static final int HEIGHT = 1080;
    private static final int COLUMNS = 420;
    private static final double BLOCK = 60;

    /** 1 shows the whole city. */
    @Param({"1", "2", "4", "16"})
    public double zoom = 1;

    private final BufferedImage screen = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    private final MapLayer layer = city();
    private final Viewport whole = Viewport.fitting(layer.bounds(), 1, WIDTH, HEIGHT);
    private int frame;

    @Benchmark
    public BufferedImage panAndZoom() {
        Viewport view = next();
        Graphics2D canvas = cleared();
        layer.paint(canvas, view, layer.weightIn(view));
        canvas.dispose();
        return screen;
    }

    @Benchmark
    public BufferedImage java2d() {
        Viewport view = next();
        Envelope visible = view.bounds();
        double weight = layer.weightIn(view);
        Graphics2D canvas = cleared();
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        for (int pipe = 0; pipe < PIPES; pipe++) {
            if (visible.intersects(layer.outlines().bounds(pipe))) {
                Symbol symbol = layer.symbolOf(pipe);
                canvas.setColor(new Color(symbol.rgb()));
                canvas.setStroke(new BasicStroke(
                        (float) (symbol.size() * weight * 96 / 25.4), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                canvas.draw(layer.outlines().path(pipe, view));
            }
        }
        canvas.dispose();
        return screen;
    }

    private Viewport next() {
        double turn = frame++ / 3.0;
        return whole.zoomed(zoom * (1 + 0.04 * Math.sin(turn)), WIDTH / 2.0, HEIGHT / 2.0)
                .panned(15 * Math.cos(turn), 15 * Math.sin(turn));
    }

    private Graphics2D cleared() {
        Graphics2D canvas = screen.createGraphics();
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, WIDTH, HEIGHT);
        return canvas;
    }

    /** A grid of crooked streets with five vertices each, in no order, as an inventory that has grown over decades is. */
    private static MapLayer city() {
        Random random = new Random(1);
        GeometryFactory factory = new GeometryFactory();
        List<@Nullable Geometry> streets = new ArrayList<>();
        for (int pipe = 0; pipe < PIPES; pipe++) {
            int column = pipe / 2 % COLUMNS;
            int row = pipe / 2 / COLUMNS;
            int east = pipe % 2;
            streets.add(factory.createLineString(IntStream.rangeClosed(0, 4)
                    .mapToObj(i -> new Coordinate(
                            BLOCK * (column + east * i / 4.0) + 4 * random.nextGaussian(),
                            BLOCK * (row + (1 - east) * i / 4.0) + 4 * random.nextGaussian()))
                    .toArray(Coordinate[]::new)));
        }
        Collections.shuffle(streets, random);
        return new MapLayer(
                new Outlines(streets, null),
                LayerStyle.ranges("Risk", "ntu", "NTU", List.of(1.0, 4.0, 10.0, 20.0), LayerStyle.HAZARD),
                (pipe, field) -> Math.exp(1 + 1.5 * random.nextGaussian()));
    }
}

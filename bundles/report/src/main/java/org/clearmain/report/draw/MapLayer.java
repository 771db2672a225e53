package org.clearmain.report.draw;

import java.awt.Graphics2D;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Symbol;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A styled layer made ready to paint. Features keep the order of the layer. Immutable. */
public final class MapLayer {
    /** At the 96 pixels to the inch that screens and browsers assume. */
    private static final double PIXELS_PER_MILLIMETRE = 96 / 25.4;

    /** With so many pixels to each, lines can be told apart at their full width. */
    private static final double UNCROWDED = 400;

    private final Outlines outlines;
    private final LayerStyle style;

    /** Each feature's class, and -1 for grey. */
    private final int[] classes;

    /** In millimetres. */
    private final float[] sizes;

    private final BitSet dashed;

    /** The features that have a shape, by class: the grey first, then the others in order, so that the worst is on top. */
    private final int[][] members;

    /** The last frame's buffers. Fresh memory for each frame can cost as much as the drawing. */
    private final AtomicReference<@Nullable SoftReference<Strokes>> spare;

    /** Gives a feature's value in a field, or null where it has none. */
    @FunctionalInterface
    public interface Values {
        @Nullable
        Object get(int feature, String field);
    }

    /** Styles shapes that are already packed. */
    public MapLayer(Outlines outlines, LayerStyle style, Values values) {
        this.outlines = outlines;
        this.style = style;
        spare = new AtomicReference<>();
        classes = new int[outlines.size()];
        sizes = new float[outlines.size()];
        List<IntStream.Builder> byClass = Stream.generate(IntStream::builder)
                .limit(style.symbols().size() + 1L)
                .toList();
        dashed = new BitSet();
        style.dashes()
                .ifPresent(where -> IntStream.range(0, classes.length)
                        .filter(feature -> where.value().equals(values.get(feature, where.field())))
                        .forEach(dashed::set));
        String widthField = style.widthField().orElse(null);
        for (int feature = 0; feature < classes.length; feature++) {
            classes[feature] = style.classOf(values.get(feature, style.field()));
            sizes[feature] = (float)
                    (widthField != null && values.get(feature, widthField) instanceof Number bore
                            ? bore.doubleValue() / LayerStyle.BORE_PER_MILLIMETRE
                            : symbolOf(feature).size());
            if (outlines.hasShape(feature)) {
                byClass.get(classes[feature] + 1).add(feature);
            }
        }
        members = byClass.stream().map(features -> features.build().toArray()).toArray(int[][]::new);
    }

    private MapLayer(MapLayer whole, IntPredicate kept) {
        outlines = whole.outlines;
        style = whole.style;
        classes = whole.classes;
        sizes = whole.sizes;
        dashed = whole.dashed;
        spare = whole.spare;
        members = Arrays.stream(whole.members)
                .map(features -> Arrays.stream(features).filter(kept).toArray())
                .toArray(int[][]::new);
    }

    /** With only some of its features drawn, such as those of one moment. */
    public MapLayer showing(IntPredicate features) {
        return new MapLayer(this, features);
    }

    public LayerStyle style() {
        return style;
    }

    public Outlines outlines() {
        return outlines;
    }

    public Symbol symbolOf(int feature) {
        return classes[feature] < 0 ? style.other() : style.symbols().get(classes[feature]);
    }

    /** Whether any feature is drawn in grey. */
    public boolean hasOthers() {
        return members[0].length > 0;
    }

    /** What the legend calls the dashed lines, if there are any. */
    public Optional<String> dashLabel() {
        return style.dashes().filter(where -> !dashed.isEmpty()).map(LayerStyle.Dashes::label);
    }

    /** How many features have a class. */
    private int classified() {
        return Arrays.stream(members)
                .skip(1)
                .mapToInt(features -> features.length)
                .sum();
    }

    public boolean hasPoints() {
        return outlines.hasPoints();
    }

    /** Of the features that have a class, or of all if none has. */
    public Envelope bounds() {
        return outlines.bounds(
                Arrays.stream(members).skip(classified() > 0 ? 1 : 0).flatMapToInt(Arrays::stream));
    }

    /** A weight for {@link #paint} that thins the lines as a view fills with them, or a city would be one blot. */
    public double weightIn(Viewport view) {
        Envelope visible = view.bounds();
        // An even sample of a city's features tells as much as all of them.
        int stride = 1 + classes.length / 20_000;
        long count = stride
                * IntStream.iterate(0, feature -> feature < classes.length, feature -> feature + stride)
                        .filter(feature -> outlines.meets(feature, visible))
                        .count();
        return Math.max(0.25, Math.min(1.4, Math.sqrt((double) view.width() * view.height() / count / UNCROWDED)));
    }

    /** Paints on a light backdrop, with every symbol's size multiplied by a weight. */
    public void paint(Graphics2D canvas, Viewport view, double weight) {
        paint(canvas, view, weight, Backdrop.LIGHT);
    }

    /** Paints at the full density of the canvas, with every symbol's size multiplied by a weight. */
    public void paint(Graphics2D canvas, Viewport view, double weight, Backdrop backdrop) {
        double density = Math.sqrt(Math.abs(canvas.getTransform().getDeterminant()));
        Viewport fine = view.denser(density);
        Strokes raster = Optional.ofNullable(spare.getAndSet(null))
                .map(SoftReference::get)
                .filter(last -> last.fits(fine.width(), fine.height()))
                .orElseGet(() -> new Strokes(fine.width(), fine.height()));
        double pixels = PIXELS_PER_MILLIMETRE * weight * density;
        // A wide symbol shows from a little way beyond the edge.
        Envelope visible = fine.resized(fine.width() + (int) (6 * pixels), fine.height() + (int) (6 * pixels))
                .bounds();
        for (int index = 0; index < members.length; index++) {
            int rgb = index == 0
                    ? backdrop.other(style.other())
                    : style.symbols().get(index - 1).rgb();
            if (backdrop.hides(rgb)) {
                draw(
                        members[index],
                        visible,
                        feature -> outlines.draw(
                                feature,
                                fine,
                                raster,
                                Backdrop.RIM,
                                sizes[feature] * pixels,
                                0.16 * pixels,
                                dashed.get(feature)));
            }
            draw(
                    members[index],
                    visible,
                    feature ->
                            outlines.draw(feature, fine, raster, rgb, sizes[feature] * pixels, 0, dashed.get(feature)));
        }
        Graphics2D dots = (Graphics2D) canvas.create();
        dots.scale(1 / density, 1 / density);
        raster.paint(dots);
        dots.dispose();
        spare.set(new SoftReference<>(raster));
    }

    private void draw(int[] features, Envelope visible, IntConsumer pen) {
        for (int feature : features) {
            if (outlines.meets(feature, visible)) {
                pen.accept(feature);
            }
        }
    }
}

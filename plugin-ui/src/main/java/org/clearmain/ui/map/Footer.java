package org.clearmain.ui.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.Consumer;
import org.clearmain.report.draw.Ground;
import org.clearmain.report.draw.Viewport;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.scenery.Landmark;
import org.clearmain.ui.scenery.LandmarkPainter;
import org.clearmain.ui.scenery.OwnLayer;
import org.clearmain.wording.DisplayUnits;

/** The row of cards along the foot of one picture of the map: the scale, the key to the scenery, and any credit. */
final class Footer {
    private final Graphics2D canvas;
    private final Viewport view;
    private final Font font = Look.font(Font.PLAIN, 11);
    private final int middle;

    /** Where the next card starts. */
    private int left = Look.px(10);

    Footer(Graphics2D canvas, Viewport view) {
        this.canvas = canvas;
        this.view = view;
        middle = view.height() - Look.px(20);
    }

    /** There is none if the scale is not known. */
    void scale(Ground ground, DisplayUnits units) {
        ground.scaleBar(view, Look.px(130), units).ifPresent(bar -> {
            int length = (int) Math.round(bar.pixels());
            card(length, bar.label(), x -> {
                int tick = middle - Look.px(3);
                int base = middle + Look.px(3);
                canvas.setStroke(Look.pen(1.3));
                canvas.drawPolyline(new int[] {x, x, x + length, x + length}, new int[] {tick, base, base, tick}, 4);
            });
        });
    }

    void key(List<Landmark> kinds, List<OwnLayer> layers) {
        int width = Look.px(10);
        kinds.forEach(kind -> card(
                width,
                kind.singular(),
                x -> LandmarkPainter.symbol(canvas, kind, new Point2D.Double(x + width / 2.0, middle))));
        layers.forEach(layer -> card(width, layer.title(), x -> {
            canvas.setColor(new Color(layer.symbol().rgb()));
            canvas.setStroke(Look.pen(2));
            canvas.drawLine(x, middle, x + width, middle);
        }));
    }

    /** At the right, and above the rest if there is no room beside them. */
    void credit(String text) {
        int width = canvas.getFontMetrics(font).stringWidth(text) + Look.px(14);
        int x = Math.max(Look.px(10), view.width() - width - Look.px(10));
        int y = middle - (x < left ? Look.px(25) : 0);
        Legend.card(canvas, x, y - Look.px(10), width, Look.px(21));
        Legend.write(canvas, text, font, Look.soft(), x + Look.px(7), y + Look.px(5));
    }

    /** @param picture paints what goes before the words, from the x that it is given */
    private void card(int pictureWidth, String words, Consumer<Integer> picture) {
        int width = pictureWidth + Look.px(22) + canvas.getFontMetrics(font).stringWidth(words);
        Legend.card(canvas, left, middle - Look.px(10), width, Look.px(21));
        Legend.write(canvas, words, font, Look.ink(), left + pictureWidth + Look.px(14), middle + Look.px(5));
        picture.accept(left + Look.px(8));
        left += width + Look.px(4);
    }
}

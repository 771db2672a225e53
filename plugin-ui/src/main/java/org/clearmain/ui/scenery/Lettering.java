package org.clearmain.ui.scenery;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clearmain.report.draw.Viewport;
import org.clearmain.ui.look.Look;

/** Writes names on one picture of the map. One that would overlap an earlier one, or leave the picture, is left out. */
final class Lettering {
    /** The picture is kept as squares of so many pixels, each taken or free. */
    private static final int CELL = 4;

    private static final int LONGEST = 40;

    /** A street's name is not repeated within so many pixels. */
    private static final int APART = 420;

    private final Graphics2D canvas;
    private final Rectangle2D picture;
    private final int columns;
    private final BitSet taken = new BitSet();
    private final Map<String, List<Point2D>> written = new HashMap<>();

    Lettering(Graphics2D canvas, Viewport view) {
        this.canvas = canvas;
        picture = new Rectangle2D.Double(0, 0, view.width(), view.height());
        columns = view.width() / CELL + 1;
    }

    /** Above the middle of a line, and never upside down. */
    void along(String name, Line2D line, Color colour) {
        Point2D middle = new Point2D.Double(
                line.getBounds2D().getCenterX(), line.getBounds2D().getCenterY());
        List<Point2D> earlier = written.computeIfAbsent(name, any -> new ArrayList<>());
        if (earlier.stream().anyMatch(other -> other.distance(middle) < Look.px(APART))) {
            return;
        }
        Font font = Look.font(Font.PLAIN, 11);
        AffineTransform place = AffineTransform.getTranslateInstance(middle.getX(), middle.getY());
        place.rotate(Math.atan((line.getY2() - line.getY1()) / (line.getX2() - line.getX1())));
        place.translate(-canvas.getFontMetrics(font).stringWidth(shortened(name)) / 2.0, -Look.px(7));
        if (write(name, font, place, colour)) {
            earlier.add(middle);
        }
    }

    /** Below a point and to its right, or failing that above it and to its left. */
    void beside(String name, Point2D point, Color colour) {
        Font font = Look.font(Font.PLAIN, 10);
        int width = canvas.getFontMetrics(font).stringWidth(shortened(name));
        double gap = Look.px(6);
        if (!write(name, font, at(point, gap, gap + Look.px(8)), colour)) {
            write(name, font, at(point, -gap - width, -gap), colour);
        }
    }

    private static AffineTransform at(Point2D point, double right, double down) {
        return AffineTransform.getTranslateInstance(point.getX() + right, point.getY() + down);
    }

    private boolean write(String name, Font font, AffineTransform place, Color colour) {
        String text = shortened(name);
        Rectangle2D box = new Rectangle2D.Double(
                -2, -font.getSize2D(), canvas.getFontMetrics(font).stringWidth(text) + 4, font.getSize2D() + 3);
        if (text.isEmpty()
                || !picture.contains(place.createTransformedShape(box).getBounds2D())) {
            return false;
        }
        List<Integer> cells = cells(box, place);
        if (cells.stream().anyMatch(taken::get)) {
            return false;
        }
        cells.forEach(taken::set);
        Shape letters = new TextLayout(text, font, canvas.getFontRenderContext()).getOutline(place);
        canvas.setColor(Look.faded(Look.paper(), 0.9));
        canvas.setStroke(Look.pen(3));
        canvas.draw(letters);
        canvas.setColor(colour);
        canvas.fill(letters);
        return true;
    }

    private List<Integer> cells(Rectangle2D box, AffineTransform place) {
        List<Integer> cells = new ArrayList<>();
        for (double x = box.getMinX(); x <= box.getMaxX(); x += CELL - 1) {
            for (double y = box.getMinY(); y <= box.getMaxY(); y += CELL - 1) {
                Point2D pixel = place.transform(new Point2D.Double(x, y), null);
                cells.add((int) pixel.getY() / CELL * columns + (int) pixel.getX() / CELL);
            }
        }
        return cells;
    }

    private static String shortened(String name) {
        return name.length() > LONGEST ? name.substring(0, LONGEST - 1) + "…" : name;
    }
}

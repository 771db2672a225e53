package org.clearmain.ui.map;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.Map;
import java.util.stream.IntStream;
import org.clearmain.report.draw.Outlines;
import org.clearmain.report.draw.Viewport;
import org.clearmain.ui.look.Look;
import org.locationtech.jts.geom.Envelope;

/** Paints what is selected, found or can be picked, over one view of the map. */
record Marks(Graphics2D canvas, Viewport view) {
    /** With more in view than this, dots for what can be picked would hide the map. */
    private static final int MOST_DOTS = 400;

    /** Shows where Enter will pick. */
    void sight() {
        int arm = Look.px(9);
        canvas.setColor(Look.accent());
        canvas.setStroke(Look.pen(2));
        canvas.drawRect(1, 1, view.width() - 2, view.height() - 2);
        canvas.drawLine(view.width() / 2 - arm, view.height() / 2, view.width() / 2 + arm, view.height() / 2);
        canvas.drawLine(view.width() / 2, view.height() / 2 - arm, view.width() / 2, view.height() / 2 + arm);
    }

    /** An outline, so that the main's own colour still shows. */
    void selected(Path2D main) {
        Area outline = new Area(Look.pen(Look.px(13)).createStrokedShape(main));
        canvas.setColor(Look.faded(Look.accent(), 0.14));
        canvas.fill(outline);
        canvas.setColor(Look.ink());
        canvas.setStroke(Look.pen(1.6));
        canvas.draw(outline);
    }

    /** A glow along a street, or a ring and a label at a point. */
    void found(Search.Found found) {
        Path2D whole = new Path2D.Double();
        found.pieces().forEach(piece -> whole.append(found.shapes().path(piece, view), false));
        Rectangle box = whole.getBounds();
        if (box.width > 1 || box.height > 1) {
            canvas.setColor(Look.faded(Look.accent(), 0.22));
            canvas.setStroke(Look.pen(Look.px(16)));
            canvas.draw(whole);
        } else if (whole.getCurrentPoint() != null) {
            ring(whole, found.title(), false);
        }
    }

    /** @param dotted whether every place needs a dot, since the map does not show them already */
    void places(Picker tool, boolean dotted) {
        Envelope visible = view.bounds();
        Outlines places = tool.places();
        int[] inView = IntStream.range(0, places.size())
                .filter(place -> dotted && visible.intersects(places.bounds(place)))
                .limit(MOST_DOTS)
                .toArray();
        for (int i = 0; inView.length < MOST_DOTS && i < inView.length; i++) {
            dot(places.path(inView[i], view), 5, Look.soft());
        }
        Map<Integer, String> marked = tool.marked();
        Envelope among = places.bounds(marked.keySet().stream().mapToInt(Integer::intValue));
        marked.forEach((place, label) -> {
            if (places.hasShape(place)) {
                // Labels point away from each other.
                ring(places.path(place, view), label, places.bounds(place).getMinX() < among.centre().x);
            }
        });
    }

    private void ring(Path2D place, String label, boolean left) {
        dot(place, 14, Look.ink());
        Font font = Look.font(Font.BOLD, 11);
        int width = canvas.getFontMetrics(font).stringWidth(label) + Look.px(12);
        int x = place.getBounds().x + (left ? -width - Look.px(9) : Look.px(9));
        int y = place.getBounds().y - Look.px(24);
        Legend.card(canvas, x, y, width, Look.px(19));
        Legend.write(canvas, label, font, Look.ink(), x + Look.px(6), y + Look.px(14));
    }

    private void dot(Path2D place, int size, Color colour) {
        canvas.setColor(colour);
        canvas.setStroke(Look.pen(Look.px(size)));
        canvas.draw(place);
        canvas.setColor(Look.paper());
        canvas.setStroke(Look.pen(Look.px(size) * 0.55));
        canvas.draw(place);
    }
}

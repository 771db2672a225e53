package org.clearmain.ui.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.gis.Symbol;
import org.clearmain.report.draw.Backdrop;
import org.clearmain.report.draw.MapLayer;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.session.Fields;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.wording.DisplayUnits;

/** The key to a layer. It is painted, so that a picture of the map has it too. */
final class Legend {
    private static final double DASH_SIZE = 0.3;

    private final String title;
    private final List<Symbol> classes;
    private final Optional<Symbol> other;
    private final Optional<Symbol> dashed;
    private final boolean points;

    Legend(MapLayer layer, DisplayUnits units) {
        // A saved style may have lost its title, and go by its field.
        title = Fields.words(layer.style().title());
        // The labels of ranges are ours, and those of categories may be the user's.
        classes = layer.style().symbols().stream()
                .filter(symbol -> !layer.style().equals(MapSheet.PLAIN))
                .map(symbol -> layer.style().breaks().isEmpty()
                        ? symbol
                        : new Symbol(Fields.plain(units.reword(symbol.label())), symbol.rgb(), symbol.size()))
                .toList();
        other = Optional.of(layer.style().other()).filter(grey -> layer.hasOthers());
        dashed = layer.dashLabel().map(label -> new Symbol(label, Look.ink().getRGB() & 0xffffff, DASH_SIZE));
        points = layer.hasPoints();
    }

    /** In the top left corner, with a line such as the date under its title. */
    void paint(Graphics2D canvas, String caption) {
        List<Symbol> symbols = Stream.concat(
                        Stream.concat(classes.stream(), dashed.stream()),
                        other.stream()
                                .map(grey -> new Symbol(
                                        grey.label(), Scene.backdrop().other(grey), grey.size())))
                .toList();
        Font plain = Look.font(Font.PLAIN, 12);
        Font bold = Look.font(Font.BOLD, 12);
        int line = Look.px(18);
        int left = Look.px(20);
        int indent = Look.px(30);
        int widest = IntStream.concat(
                        IntStream.of(
                                canvas.getFontMetrics(bold).stringWidth(title),
                                canvas.getFontMetrics(plain).stringWidth(caption)),
                        symbols.stream()
                                .mapToInt(symbol ->
                                        indent + canvas.getFontMetrics(plain).stringWidth(symbol.label())))
                .max()
                .orElse(0);
        long headings =
                Stream.of(title, caption).filter(text -> !text.isEmpty()).count();
        card(canvas, Look.px(10), Look.px(10), widest + left, (int) (headings + symbols.size()) * line + Look.px(14));
        int y = Look.px(12);
        if (!title.isEmpty()) {
            y += line;
            write(canvas, title, bold, Look.ink(), left, y);
        }
        if (!caption.isEmpty()) {
            y += line;
            write(canvas, caption, plain, Look.soft(), left, y);
        }
        for (Symbol symbol : symbols) {
            y += line;
            sample(canvas, symbol, left, y - Look.px(4));
            write(canvas, symbol.label(), plain, Look.ink(), left + indent, y);
        }
    }

    static void write(Graphics2D canvas, String text, Font font, Color colour, int x, int y) {
        canvas.setFont(font);
        canvas.setColor(colour);
        canvas.drawString(text, x, y);
    }

    static void card(Graphics2D canvas, int x, int y, int width, int height) {
        RoundRectangle2D card = new RoundRectangle2D.Double(x + 0.5, y + 0.5, width, height, Look.px(8), Look.px(8));
        canvas.setColor(Look.paper());
        canvas.fill(card);
        canvas.setColor(Look.rule());
        canvas.setStroke(Look.pen(1));
        canvas.draw(card);
    }

    private void sample(Graphics2D canvas, Symbol symbol, int left, int y) {
        double half = points ? 0 : Look.px(9);
        Line2D line = new Line2D.Double(left + Look.px(11) - half, y, left + Look.px(11) + half, y);
        double width = Look.px(points ? 9 : 1 + 4 * symbol.size());
        if (Scene.backdrop().hides(symbol.rgb()) && !dashed.equals(Optional.of(symbol))) {
            canvas.setColor(new Color(Backdrop.RIM));
            canvas.setStroke(Look.pen(width + 1.6));
            canvas.draw(line);
        }
        canvas.setColor(new Color(symbol.rgb()));
        canvas.setStroke(
                dashed.equals(Optional.of(symbol))
                        ? new BasicStroke(
                                (float) width,
                                BasicStroke.CAP_BUTT,
                                BasicStroke.JOIN_ROUND,
                                1,
                                new float[] {Look.px(4)},
                                0)
                        : Look.pen(width));
        canvas.draw(line);
    }
}

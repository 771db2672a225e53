package org.clearmain.ui.shell;

import java.awt.Font;
import java.awt.Graphics;
import java.util.List;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Glyph;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.look.Note;
import org.clearmain.ui.look.Rule;
import org.clearmain.ui.session.Slot;
import org.clearmain.units.Figures;

/** The last error, in a strip that blocks nothing and stays until it is dismissed or other work starts. */
@SuppressWarnings("serial")
final class ErrorBar extends JPanel {
    /** An error may name every bad line of a file, and the map must stay in view. */
    private static final int MOST_LINES = 6;

    ErrorBar(Slot<String> error) {
        super(new MigLayout("insets 6 14 6 6, fill", "[grow, fill][]"));
        Note words = Controls.named("Error", new Note("", () -> Look.either(0x7a1710, 0xffd9d5)));
        words.setFont(Look.font(Font.PLAIN, 13));
        add(words, "w 0:10");
        add(Controls.tool("Dismiss", Glyph.CLOSE, error::clear), "top");
        setBorder(new Rule(0, 0, 1, 0));
        setVisible(false);
        error.watch(() -> {
            List<String> lines = error.get().orElse("").lines().toList();
            words.say(String.join("\n", lines.subList(0, Math.min(MOST_LINES, lines.size())))
                    + (lines.size() > MOST_LINES
                            ? "\n… and " + Figures.count(lines.size() - MOST_LINES, "more line") + "."
                            : ""));
            setVisible(!lines.isEmpty());
        });
    }

    @Override
    protected void paintComponent(Graphics canvas) {
        canvas.setColor(Look.either(0xfdeceb, 0x55241f));
        canvas.fillRect(0, 0, getWidth(), getHeight());
    }
}

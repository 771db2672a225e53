package org.clearmain.ui.shell;

import java.awt.Font;
import java.awt.Graphics;
import java.awt.Point;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import net.miginfocom.swing.MigLayout;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Glyph;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.look.Note;
import org.clearmain.ui.look.Rule;
import org.clearmain.ui.session.Slot;

/** The last error, in a strip that blocks nothing and stays until it is dismissed or other work starts. */
@SuppressWarnings("serial")
final class ErrorBar extends JPanel {
    /** In pixels. An error may name every bad line of a file, and the map must stay in view. */
    private static final int TALLEST = 96;

    ErrorBar(Slot<String> error) {
        super(new MigLayout("insets 6 14 6 6, fill", "[grow, fill][]"));
        Note words = Controls.named("Error", new Note("", () -> Look.either(0x7a1710, 0xffd9d5)));
        words.setFont(Look.font(Font.PLAIN, 13));
        JScrollPane pane = new JScrollPane(words) {
            @Override
            public boolean isValidateRoot() {
                // The strip grows with its words.
                return false;
            }
        };
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.setOpaque(false);
        pane.getViewport().setOpaque(false);
        add(pane, "w 0:10, hmin 0, hmax " + Look.px(TALLEST) + "px");
        add(Controls.tool("Dismiss", Glyph.CLOSE, error::clear), "top");
        setBorder(new Rule(0, 0, 1, 0));
        setVisible(false);
        error.watch(() -> {
            words.say(error.get().orElse(""));
            pane.getViewport().setViewPosition(new Point());
            setVisible(error.get().isPresent());
        });
    }

    @Override
    protected void paintComponent(Graphics canvas) {
        canvas.setColor(Look.either(0xfdeceb, 0x55241f));
        canvas.fillRect(0, 0, getWidth(), getHeight());
    }
}

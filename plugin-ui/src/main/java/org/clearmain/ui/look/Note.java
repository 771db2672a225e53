package org.clearmain.ui.look;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.text.DefaultCaret;

/** Plain words that wrap to the width that they are given, and take no room while there are none. */
@SuppressWarnings("serial")
public final class Note extends JTextArea {
    private final Supplier<Color> colour;

    public Note(String text) {
        this(text, Look::soft);
    }

    public Note(String text, Supplier<Color> colour) {
        this.colour = colour;
        // Otherwise new words would scroll the page to themselves.
        DefaultCaret still = new DefaultCaret();
        still.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        setCaret(still);
        setLineWrap(true);
        setWrapStyleWord(true);
        setEditable(false);
        setFocusable(false);
        setOpaque(false);
        setBorder(BorderFactory.createEmptyBorder());
        setFont(Look.font(Font.PLAIN, 12));
        setForeground(colour.get());
        addPropertyChangeListener("UI", change -> setForeground(this.colour.get()));
        say(text);
    }

    public void say(String text) {
        setText(text);
        setVisible(!text.isEmpty());
    }

    /** Its height depends on its width, so a new width calls for another layout. */
    @Override
    public void setBounds(int x, int y, int width, int height) {
        boolean rewraps = width != getWidth();
        super.setBounds(x, y, width, height);
        if (rewraps) {
            SwingUtilities.invokeLater(this::revalidate);
        }
    }

    @Override
    public Dimension getMinimumSize() {
        return new Dimension(0, getPreferredSize().height);
    }
}

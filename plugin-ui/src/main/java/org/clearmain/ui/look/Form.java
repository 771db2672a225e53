package org.clearmain.ui.look;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.Scrollable;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** A column of labelled controls, notes and headings, as wide as its place and as long as it needs. */
@SuppressWarnings("serial")
public final class Form extends JPanel implements Scrollable {
    private static final String WIDE = "span, growx, w 0:10";

    /** A part of a page, which can be hidden or filled again by itself. */
    public Form() {
        this("0");
    }

    private Form(String insets) {
        super(new MigLayout(
                "wrap 2, fillx, hidemode 3, gap 8 5, insets " + insets, "[" + Look.px(104) + "px!][grow, fill]"));
    }

    /** A whole page, under its title. */
    public static Form page(String title) {
        return new Form("12 14 14 14").wide(Controls.heading(title, 17));
    }

    public Form heading(String text) {
        add(Controls.heading(text, 13), WIDE + ", gaptop 9");
        return this;
    }

    public Form note(String text) {
        return wide(new Note(text));
    }

    public Form wide(JComponent part) {
        add(part, WIDE);
        return this;
    }

    /** Controls after the first one's name. Any but the first keep their own width. */
    public Form row(JComponent control, JComponent... after) {
        JLabel label = Controls.softLabel(control.getName());
        label.setLabelFor(control);
        add(label);
        add(control, "w 0:10, growx" + (after.length > 0 ? ", split " + (after.length + 1) : ""));
        Arrays.stream(after).forEach(other -> add(other, "growx 0, gapleft 3, hidemode 2"));
        return this;
    }

    /** A result, with its name on the left. */
    public Form figure(String name, String value) {
        return figure(Controls.softLabel(name), value);
    }

    public Form figure(JLabel name, String value) {
        JLabel figure = Controls.label(value);
        figure.setName(name.getText());
        figure.setToolTipText(Words.tooltip(List.of(value)));
        figure.setHorizontalAlignment(SwingConstants.TRAILING);
        add(name, "span, split 2, growx 0, shrinkprio 0");
        add(figure, "growx, w 0:10");
        return this;
    }

    public Form buttons(JComponent... buttons) {
        for (int i = 0; i < buttons.length; i++) {
            add(buttons[i], (i == 0 ? "span, split " + buttons.length + ", " : "") + "growx, wmin 0, gaptop 4");
        }
        return this;
    }

    /** Adds the main button, which Enter in any field so far presses too. */
    public Form submit(JButton button) {
        pressOnEnter(button);
        return buttons(button);
    }

    private void pressOnEnter(JButton button) {
        for (java.awt.Component part : getComponents()) {
            if (part instanceof Entry entry) {
                entry.addActionListener(event -> button.doClick());
            } else if (part instanceof Choice<?> list) {
                list.onEnter(button::doClick);
            } else if (part instanceof Form inner) {
                inner.pressOnEnter(button);
            }
        }
    }

    public Form clear() {
        removeAll();
        revalidate();
        repaint();
        return this;
    }

    @Override
    protected void addImpl(java.awt.Component part, @Nullable Object constraints, int index) {
        super.addImpl(part, constraints, index);
        if (part instanceof JComponent control) {
            Controls.revealOnFocus(control);
        }
    }

    public JScrollPane scrolling() {
        JScrollPane pane = new JScrollPane(
                this, ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED, ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
        return getPreferredSize();
    }

    @Override
    public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
        return Look.px(20);
    }

    @Override
    public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
        return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
        return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
        return false;
    }
}

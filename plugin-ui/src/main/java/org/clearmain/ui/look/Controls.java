package org.clearmain.ui.look;

import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.Arrays;
import java.util.Optional;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.KeyStroke;

/** Small controls, named so that screen readers and tests can find them. */
public final class Controls {
    /** Swing would otherwise take a user's text that starts with {@code <html>} for markup. */
    public static final String NO_HTML = "html.disable";

    private Controls() {}

    public static <T extends JComponent> T named(String name, T control) {
        control.setName(name);
        Optional.ofNullable(control.getAccessibleContext()).ifPresent(context -> context.setAccessibleName(name));
        return control;
    }

    public static JLabel label(String text) {
        JLabel label = new JLabel();
        label.putClientProperty(NO_HTML, true);
        label.setText(text);
        return label;
    }

    public static JLabel softLabel(String text) {
        JLabel label = label(text);
        label.setForeground(Look.soft());
        label.addPropertyChangeListener("UI", change -> label.setForeground(Look.soft()));
        return label;
    }

    public static JLabel heading(String text, double size) {
        JLabel label = label(text);
        label.setFont(Look.font(Font.BOLD, size));
        return label;
    }

    public static JButton button(String text, Runnable action) {
        JButton button = named(text, new JButton(text));
        button.addActionListener(event -> action.run());
        return button;
    }

    /** The button that a page is for. */
    public static JButton primary(String text, Runnable action) {
        JButton button = button(text, action);
        button.putClientProperty(
                "FlatLaf.style",
                "background:#146a94;focusedBackground:#146a94;hoverBackground:#0f5a80;pressedBackground:#0b4866;foreground:#fff;borderColor:#146a94;font:bold");
        return button;
    }

    /** An icon alone, whose name is its tooltip. */
    public static JButton tool(String name, Glyph glyph, Runnable action) {
        JButton button = button(name, action);
        button.setText("");
        button.setIcon(glyph);
        button.setToolTipText(name);
        button.putClientProperty("JButton.buttonType", "toolBarButton");
        return button;
    }

    /** Binds a key, written as for {@link KeyStroke#getKeyStroke(String)}, while the focus is in a component. */
    public static void onKey(JComponent within, String key, Runnable action) {
        within.registerKeyboardAction(
                event -> action.run(), KeyStroke.getKeyStroke(key), JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
    }

    /** Scrolls to a control when Tab reaches it, which Swing does not do by itself. */
    public static void revealOnFocus(JComponent control) {
        control.addFocusListener(new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent event) {
                // A button that moved while it was pressed would slip from under the pointer, and lose the click.
                boolean isPressed = control instanceof AbstractButton button
                        && button.getModel().isPressed();
                if (!isPressed
                        && event.getCause() != FocusEvent.Cause.MOUSE_EVENT
                        && event.getCause() != FocusEvent.Cause.ACTIVATION
                        && control.getParent() instanceof JComponent parent) {
                    Rectangle place = control.getBounds();
                    place.grow(0, Look.px(12));
                    parent.scrollRectToVisible(place);
                }
            }
        });
    }

    /** Views side by side, in equal shares. */
    public static JPanel abreast(JComponent... views) {
        JPanel row = new JPanel(new GridLayout(1, 0, 1, 0));
        Arrays.stream(views).forEach(row::add);
        return row;
    }
}

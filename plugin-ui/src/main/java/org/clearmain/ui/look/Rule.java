package org.clearmain.ui.look;

import java.awt.Graphics;
import java.awt.Insets;
import javax.swing.BorderFactory;
import javax.swing.border.Border;

/** A hairline on some sides of a component, in the theme's colour. */
public record Rule(int top, int left, int bottom, int right) implements Border {
    @Override
    public void paintBorder(java.awt.Component owner, Graphics canvas, int x, int y, int width, int height) {
        BorderFactory.createMatteBorder(top, left, bottom, right, Look.rule())
                .paintBorder(owner, canvas, x, y, width, height);
    }

    @Override
    public Insets getBorderInsets(java.awt.Component owner) {
        return new Insets(top, left, bottom, right);
    }

    @Override
    public boolean isBorderOpaque() {
        return true;
    }
}

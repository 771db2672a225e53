package org.clearmain.ui.look;

import java.awt.Color;
import java.awt.Graphics;
import java.util.List;
import javax.swing.Icon;

/** Colours side by side, each as 0xRRGGBB. */
public record Swatch(List<Integer> colours) implements Icon {
    @Override
    public int getIconWidth() {
        return Look.px(12) * colours.size();
    }

    @Override
    public int getIconHeight() {
        return Look.px(12);
    }

    @Override
    public void paintIcon(java.awt.Component owner, Graphics canvas, int x, int y) {
        int side = getIconHeight();
        for (int i = 0; i < colours.size(); i++) {
            canvas.setColor(new Color(colours.get(i)));
            canvas.fillRect(x + i * side, y, side, side);
        }
        canvas.setColor(Look.faded(Look.ink(), 0.3));
        canvas.drawRect(x, y, getIconWidth() - 1, side - 1);
    }
}

package org.clearmain.ui.shell;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import org.clearmain.ui.look.Look;

/** A clear drop of water on a blue tile. */
final class Logo {
    private Logo() {}

    static BufferedImage image(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D canvas = Look.smooth(image.getGraphics());
        canvas.scale(size / 48.0, size / 48.0);
        canvas.setColor(new Color(0x146a94));
        canvas.fillRoundRect(0, 0, 48, 48, 20, 20);
        Path2D drop = new Path2D.Double();
        drop.moveTo(24, 8);
        drop.curveTo(28, 15, 35, 22, 35, 29);
        drop.curveTo(35, 43.5, 13, 43.5, 13, 29);
        drop.curveTo(13, 22, 20, 15, 24, 8);
        canvas.setColor(Color.WHITE);
        canvas.fill(drop);
        canvas.dispose();
        return image;
    }
}

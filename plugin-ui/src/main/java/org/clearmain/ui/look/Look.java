package org.clearmain.ui.look;

import static java.util.Objects.requireNonNullElse;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import javax.swing.UIManager;

/** Sizes and colours that follow the look and feel. Ask at each use, since the theme can change. */
public final class Look {
    /** The size of font for which our sizes are written. */
    private static final float USUAL_FONT = 13;

    private Look() {}

    /** A length that grows with the font, which is how Linux and users with poor sight scale a window. */
    public static int px(double length) {
        return (int) Math.round(length * font().getSize2D() / USUAL_FONT);
    }

    public static Font font() {
        return requireNonNullElse(UIManager.getFont("Label.font"), new Font(Font.DIALOG, Font.PLAIN, (int) USUAL_FONT));
    }

    public static Font font(int style, double size) {
        return font().deriveFont(style, (float) px(size));
    }

    public static boolean isDark() {
        Color panel = UIManager.getColor("Panel.background");
        return panel != null && panel.getGreen() < 128;
    }

    public static Color ink() {
        return either(0x1c2733, 0xdfe4e9);
    }

    /** For words that matter less. */
    public static Color soft() {
        return either(0x566371, 0xa3adb8);
    }

    public static Color rule() {
        return either(0xd5dce3, 0x434a53);
    }

    /** Behind maps and charts. */
    public static Color paper() {
        return either(0xffffff, 0x1d2126);
    }

    public static Color accent() {
        return either(0x146a94, 0x5db4e0);
    }

    /** For words that warn. */
    public static Color alarm() {
        return either(0xb3261e, 0xff8f85);
    }

    /** A colour for a light theme, or one for a dark, each as 0xRRGGBB. */
    public static Color either(int light, int dark) {
        return new Color(isDark() ? dark : light);
    }

    public static Color faded(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }

    /** A copy of a canvas that draws smoothly. The caller disposes of it. */
    public static Graphics2D smooth(Graphics canvas) {
        Graphics2D copy = (Graphics2D) canvas.create();
        copy.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        copy.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        copy.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return copy;
    }

    public static BasicStroke pen(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }
}

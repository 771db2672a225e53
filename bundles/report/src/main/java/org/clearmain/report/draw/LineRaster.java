package org.clearmain.report.draw;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/**
 * A clear picture on which smooth, round-ended lines are drawn straight into the pixels. Java 2D spends microseconds on
 * each path before it touches one, which is most of a second for a city.
 */
final class LineRaster {
    private final BufferedImage image;
    private final int[] pixels;
    private final int width;
    private final int height;

    LineRaster(int width, int height) {
        this.width = width;
        this.height = height;
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
        pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    BufferedImage image() {
        return image;
    }

    /** Covers whatever is within a radius of a segment, all in pixels. A line thinner than a pixel is drawn fainter. */
    void segment(double x0, double y0, double x1, double y1, double radius, int rgb) {
        double reach = radius + 0.5;
        double strongest = Math.min(1, 2 * radius);
        double dx = x1 - x0;
        double dy = y1 - y0;
        double squared = dx * dx + dy * dy;
        double perSquared = squared > 0 ? 1 / squared : 0;
        // A steep or slanting line crosses only a short run of each row.
        boolean crossesRows = Math.abs(dy) > 2;
        double slope = crossesRows ? dx / dy : 0;
        double run = crossesRows ? reach * Math.sqrt(squared) / Math.abs(dy) : Double.POSITIVE_INFINITY;
        double left = greater(0, lesser(x0, x1) - reach);
        double right = lesser(width, greater(x0, x1) + reach);
        double bottom = lesser(height, greater(y0, y1) + reach);
        for (int row = (int) (greater(0, lesser(y0, y1) - reach) + 0.5); row + 0.5 < bottom; row++) {
            double down = row + 0.5 - y0;
            double middle = x0 + down * slope;
            double end = lesser(right, middle + run);
            for (int column = (int) (greater(left, middle - run) + 0.5); column + 0.5 < end; column++) {
                double across = column + 0.5 - x0;
                double along = greater(0, lesser(1, (across * dx + down * dy) * perSquared));
                double offX = across - along * dx;
                double offY = down - along * dy;
                double cover = reach - Math.sqrt(offX * offX + offY * offY);
                if (cover > 0) {
                    blend(row * width + column, rgb | 0xff000000, (int) (256 * lesser(cover, strongest)));
                }
            }
        }
    }

    /** Mixes two channels at a time, by a share out of 256. */
    void blend(int index, int argb, int share) {
        int under = pixels[index];
        int redBlue = ((argb & 0xff00ff) * share + (under & 0xff00ff) * (256 - share)) >>> 8;
        int alphaGreen = ((argb >>> 8) & 0xff00ff) * share + ((under >>> 8) & 0xff00ff) * (256 - share);
        pixels[index] = (redBlue & 0xff00ff) | (alphaGreen & 0xff00ff00);
    }

    /** Math's own take care over NaN and −0, at a cost that shows here. */
    private static double lesser(double a, double b) {
        return a < b ? a : b;
    }

    private static double greater(double a, double b) {
        return a > b ? a : b;
    }
}

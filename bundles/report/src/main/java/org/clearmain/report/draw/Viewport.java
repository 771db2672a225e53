package org.clearmain.report.draw;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Which part of the map a picture shows.
 *
 * @param x the map's x at the middle of the picture
 * @param scale pixels to a unit of y
 * @param stretch a unit of x over a unit of y, on the ground: below 1 for degrees
 */
public record Viewport(double x, double y, double scale, double stretch, int width, int height) {
    /** Shows all of some bounds, with a margin. */
    public static Viewport fitting(Envelope bounds, double stretch, int width, int height) {
        if (bounds.isNull()) {
            return new Viewport(0, 0, 1, stretch, width, height);
        }
        double scale = 0.92 * Math.min(width / (bounds.getWidth() * stretch), height / bounds.getHeight());
        return new Viewport(
                bounds.centre().x, bounds.centre().y, Double.isFinite(scale) ? scale : 1, stretch, width, height);
    }

    public double pixelX(double mapX) {
        return width / 2.0 + (mapX - x) * scale * stretch;
    }

    public double pixelY(double mapY) {
        return height / 2.0 - (mapY - y) * scale;
    }

    public Coordinate toMap(double pixelX, double pixelY) {
        return new Coordinate(x + (pixelX - width / 2.0) / (scale * stretch), y - (pixelY - height / 2.0) / scale);
    }

    /** With the map dragged by so many pixels. */
    public Viewport panned(double right, double down) {
        Coordinate middle = toMap(width / 2.0 - right, height / 2.0 - down);
        return new Viewport(middle.x, middle.y, scale, stretch, width, height);
    }

    /** Magnified about a pixel, which keeps its place on the map. */
    public Viewport zoomed(double factor, double pixelX, double pixelY) {
        Coordinate fixed = toMap(pixelX, pixelY);
        return new Viewport(fixed.x, fixed.y, scale * factor, stretch, width, height)
                .panned(pixelX - width / 2.0, pixelY - height / 2.0);
    }

    /** With the same middle and scale. */
    public Viewport resized(int newWidth, int newHeight) {
        return new Viewport(x, y, scale, stretch, newWidth, newHeight);
    }

    /** The same ground, with so many pixels along each side of one of these. */
    Viewport denser(double density) {
        return new Viewport(
                x, y, scale * density, stretch, Math.max(1, (int) Math.round(width * density)), Math.max(1, (int)
                        Math.round(height * density)));
    }

    public Envelope bounds() {
        return new Envelope(toMap(0, 0), toMap(width, height));
    }
}

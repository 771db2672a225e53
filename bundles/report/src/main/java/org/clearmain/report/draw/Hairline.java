package org.clearmain.report.draw;

/**
 * Draws a line about a pixel wide by Wu's method, which shares each step's ink between the two pixels nearest to it. From
 * afar a whole city is such lines, and measuring each pixel's distance to them would take most of a frame.
 */
record Hairline(LineRaster raster) {
    /** In pixels. A wider line would touch a third pixel often enough to show. */
    static final double GREATEST_RADIUS = 0.6;

    void draw(double x0, double y0, double x1, double y1, double radius, int rgb) {
        if (Math.abs(y1 - y0) > Math.abs(x1 - x0)) {
            step(true, y0, x0, y1 - y0, x1 - x0, radius, rgb);
        } else {
            step(false, x0, y0, x1 - x0, y1 - y0, radius, rgb);
        }
    }

    /** Its start and its run are along the axis that the line is nearer to, and its side and its rise are across that. */
    private void step(boolean steep, double start, double side, double run, double rise, double radius, int rgb) {
        int width = raster.image().getWidth();
        int height = raster.image().getHeight();
        double slope = run == 0 ? 0 : rise / run;
        double offset = side - slope * (start - 0.5) - 0.5;
        // A round cap has the area of a square one that is 0.8 of the radius long.
        double half = Math.abs(run) / 2 + 0.8 * radius;
        double middle = start + run / 2;
        double ink = 256 * 2 * radius * Math.sqrt(1 + slope * slope);
        int steps = steep ? height : width;
        int breadth = steep ? width : height;
        int alongStride = steep ? width : 1;
        int acrossStride = steep ? 1 : width;
        int last = Math.min(steps - 1, (int) (middle + half + 1) - 1);
        for (int step = Math.max(0, (int) (middle - half)); step <= last; step++) {
            double across = offset + slope * step;
            double covered = Math.min(Math.min(1, 2 * half), half + 0.5 - Math.abs(step + 0.5 - middle));
            int near = (int) (across + 1) - 1;
            if (across > -1 && across < breadth && covered > 0) {
                int index = step * alongStride + near * acrossStride;
                int total = (int) (ink * covered);
                // What one pixel cannot hold goes to the other.
                int far = Math.max(total - 256, Math.min(256, (int) (total * (across - near))));
                if (near >= 0) {
                    raster.blend(index, rgb | 0xff000000, total - far);
                }
                if (near + 1 < breadth) {
                    raster.blend(index + acrossStride, rgb | 0xff000000, far);
                }
            }
        }
    }
}

package org.clearmain.surge.internal;

import java.util.Arrays;

/** The bore as cylinders, one within another. Ring 0 lies against the wall, and the last on the axis. */
final class Rings {
    private final double radius;

    /** The distance from the wall at which each ring begins, and then the radius. */
    private final double[] depth;

    private Rings(double radius, double[] depth) {
        this.radius = radius;
        this.depth = depth;
    }

    /** The whole bore as one. */
    static Rings single(double radius) {
        return new Rings(radius, new double[] {0, radius});
    }

    /** Rings of even thickness within so many metres of the wall, which then thicken as the logarithmic law flattens. */
    static Rings graded(double radius, int count, double evenWithin) {
        double stretch = Math.log1p(radius / evenWithin);
        double[] depth = new double[count + 1];
        Arrays.setAll(depth, ring -> ring == count ? radius : evenWithin * Math.expm1(stretch * ring / count));
        return new Rings(radius, depth);
    }

    int count() {
        return depth.length - 1;
    }

    double radius() {
        return radius;
    }

    /** From the wall to a ring's outer face, in metres. */
    double face(int ring) {
        return depth[ring];
    }

    /** From the wall to the middle of a ring, in metres; 0 for ring −1, which is the wall itself. */
    double middle(int ring) {
        return ring < 0 ? 0 : (depth[ring] + depth[ring + 1]) / 2;
    }

    /** In m². */
    double area(int ring) {
        return 2 * Math.PI * (radius - middle(ring)) * (depth[ring + 1] - depth[ring]);
    }

    /** A ring's part of the bore's area. */
    double share(int ring) {
        return area(ring) / (Math.PI * radius * radius);
    }

    /** The girth of a ring's outer face, over the distance across which a gradient there is taken. */
    double contact(int ring) {
        return 2 * Math.PI * (radius - depth[ring]) / (middle(ring) - middle(ring - 1));
    }
}

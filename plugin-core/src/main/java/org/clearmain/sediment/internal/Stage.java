package org.clearmain.sediment.internal;

import org.clearmain.hydraulics.Link;
import org.clearmain.sediment.ParticleFlow;
import org.clearmain.sediment.Regime;
import org.clearmain.sediment.Sediment;

/** One steady step of the cycle, worked out for one sort of particle. */
final class Stage {
    /** m³/s, by link. One that is not a finite number counts as none. */
    final double[] flow;

    /** Nodes, each after those that feed it, except where water runs in a ring. */
    final int[] order;

    // By link. Single precision is ample for rates, and a long cycle has millions of them.
    /** The share of the suspended particles that settle each second; 0 exactly when the bed is being lifted. */
    final float[] settling;

    /** The concentration that leaves a cell, against the cell's mean. */
    final float[] outletShare;

    /** In kg/s. */
    final float[] bedLoad;

    /** The highest speed of the bed, in m/s. */
    final float[] bedSpeed;

    Stage(Layout layout, Conditions conditions, Sediment sediment, int step) {
        int links = layout.links.size();
        flow = new double[links];
        settling = new float[links];
        outletShare = new float[links];
        bedLoad = new float[links];
        bedSpeed = new float[links];
        for (int link = 0; link < links; link++) {
            double given = conditions.flow(step, link);
            flow[link] = Double.isFinite(given) ? given : 0;
            if (layout.cells(link) > 0) {
                describe(link, layout.links.get(link), layout.cells(link), conditions.of(sediment, step, link));
            }
        }
        order = downstreamOrder(layout);
    }

    /**
     * Particles that are mixed over the bore fall through its width D, and so leave the water at us D/A. In steady flow
     * they then thin out exponentially along a cell, and the outlet share makes that exact for a cell of any length.
     */
    private void describe(int link, Link pipe, int cells, ParticleFlow particles) {
        double rate = particles.regime() == Regime.RESUSPENSION
                ? 0
                : particles.sediment().settlingSpeed() * pipe.bore() / pipe.area();
        double thinning = rate * pipe.length() / cells / particles.velocity();
        settling[link] = (float) rate;
        outletShare[link] = thinning > 0 && Double.isFinite(thinning) ? (float) (thinning / Math.expm1(thinning)) : 1;
        bedLoad[link] = (float) particles.bedLoad();
        bedSpeed[link] = (float) particles.bedSpeed(0);
    }

    /** Depth first, upstream, without recursion: a chain of short pipes may be thousands long. */
    private int[] downstreamOrder(Layout layout) {
        int count = layout.nodes.size();
        int[] sorted = new int[count];
        int[] tried = new int[count];
        int[] path = new int[count];
        boolean[] seen = new boolean[count];
        int placed = 0;
        for (int root = 0; root < count; root++) {
            int depth = seen[root] ? -1 : 0;
            path[0] = root;
            seen[root] = true;
            while (depth >= 0) {
                int node = path[depth];
                if (tried[node] == layout.attached[node].length) {
                    sorted[placed++] = node;
                    depth--;
                    continue;
                }
                int link = layout.attached[node][tried[node]++];
                int feeder = layout.upstream(link, flow[link]);
                if (flow[link] != 0 && !seen[feeder]) {
                    seen[feeder] = true;
                    path[++depth] = feeder;
                }
            }
        }
        return sorted;
    }
}

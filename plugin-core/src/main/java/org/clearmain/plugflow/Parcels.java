package org.clearmain.plugflow;

/**
 * A queue of parcels of water, each with a volume in m³ and a value at its front and its back. Parcels that are small
 * or alike are joined, so their number is bounded however long the water stands.
 */
final class Parcels {
    /** NTU. Far below what any instrument reads. */
    static final double ALIKE = 1e-6;

    // A ring of (volume, front, back), whose length in parcels is a power of two.
    private static final int FIELDS = 3;
    private static final int FRONT = 1;
    private static final int BACK = 2;

    private final double smallest;
    private final RampFit joining;
    private final Ramp joined;
    private double tolerance = ALIKE;
    private double[] ring = new double[2 * FIELDS];
    private int mask = 1;
    private int head;
    private int count;

    /** No value is above this. It is tightened only when someone asks. */
    private double ceiling;

    /** ∫ value dV, as a running total. */
    private double content;

    /** Starts with a volume of clear water. A parcel is added to until it holds the smallest volume. */
    Parcels(double volume, double smallest) {
        this(volume, smallest, new RampFit(), new Ramp());
    }

    /** The same, with working space that other queues on this thread share, so that it stays in the cache. */
    Parcels(double volume, double smallest, RampFit joining, Ramp joined) {
        this.joining = joining;
        this.joined = joined;
        this.smallest = smallest;
        add(volume, 0, 0);
    }

    /** Starts again with a volume of clear water. Values that differ by less than a tolerance count as alike. */
    void refill(double volume, double alike) {
        tolerance = alike;
        head = 0;
        count = 0;
        ceiling = 0;
        content = 0;
        add(volume, 0, 0);
    }

    int count() {
        return count;
    }

    /** Adds water at the back. */
    void add(double volume, double front, double back) {
        if (volume <= 0) {
            return;
        }
        ceiling = Math.max(ceiling, Math.max(front, back));
        content += volume * (front + back) / 2;
        if (count > 0) {
            int last = slot(count - 1);
            if (ring[last] < smallest || alike(ring[last + FRONT], ring[last + BACK], front, back)) {
                join(last, volume, front, back);
                return;
            }
        }
        if (count > mask) {
            grow();
        }
        set(slot(count++), volume, front, back);
    }

    /**
     * Takes water from the front, as the first part of a step's outflow.
     *
     * @param outflow all that leaves in the step, m³
     * @param volume how much of that to take from here
     * @param lift what to add to the values, as the step goes by
     */
    void take(double outflow, double volume, Ramp lift, RampFit into) {
        double left = volume;
        double from = 0;
        double perVolume = 1 / outflow;
        while (left > 0 && count > 0) {
            int first = slot(0);
            double held = ring[first];
            double taken = held < left ? held : left;
            double front = ring[first + FRONT];
            double cut = ring[first + BACK];
            if (taken < held) {
                cut = front + (cut - front) * taken / held;
                ring[first] = held - taken;
                ring[first + FRONT] = cut;
            } else {
                head = (head + 1) & mask;
                count--;
            }
            content -= taken * (front + cut) / 2;
            double to = from + taken * perVolume;
            into.add(from, to, front + lift.at(from), cut + lift.at(to));
            from = to;
            left -= taken;
        }
    }

    /** Makes the back the front. */
    void reverse() {
        for (int i = 0; 2 * i < count; i++) {
            int near = slot(i);
            int far = slot(count - 1 - i);
            double volume = ring[near];
            double front = ring[near + FRONT];
            double back = ring[near + BACK];
            set(near, ring[far], ring[far + BACK], ring[far + FRONT]);
            set(far, volume, back, front);
        }
    }

    double front() {
        return count == 0 ? 0 : ring[slot(0) + FRONT];
    }

    double back() {
        return count == 0 ? 0 : ring[slot(count - 1) + BACK];
    }

    /** ∫ value dV, at no cost, for figures that are read at every frame. */
    double content() {
        return content;
    }

    /** ∫ (value + lift) dV, summed afresh. */
    double material(double lift) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            int parcel = slot(i);
            sum += ring[parcel] * ((ring[parcel + FRONT] + ring[parcel + BACK]) / 2 + lift);
        }
        return sum;
    }

    /** The greatest value; negative infinity if there is no water. */
    double greatest() {
        ceiling = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            ceiling = Math.max(ceiling, greatestIn(slot(i)));
        }
        return ceiling;
    }

    /** Whether any value is above a level. It seldom has to look at every parcel. */
    boolean exceeds(double level) {
        return ceiling > level && (front() > level || back() > level || greatest() > level) && count > 0;
    }

    private double greatestIn(int parcel) {
        return Math.max(ring[parcel + FRONT], ring[parcel + BACK]);
    }

    private boolean alike(double lastFront, double lastBack, double front, double back) {
        return Math.abs(lastFront - lastBack) + Math.abs(lastBack - front) + Math.abs(front - back) < tolerance;
    }

    private void join(int last, double volume, double front, double back) {
        double total = ring[last] + volume;
        if (front == back && front == ring[last + FRONT] && front == ring[last + BACK]) {
            ring[last] = total;
            return;
        }
        double seam = ring[last] / total;
        joining.clear();
        joining.add(0, seam, ring[last + FRONT], ring[last + BACK]);
        joining.add(seam, 1, front, back);
        joining.into(joined);
        set(last, total, joined.start(), joined.end());
    }

    private void grow() {
        double[] larger = new double[2 * ring.length];
        int split = head * FIELDS;
        System.arraycopy(ring, split, larger, 0, ring.length - split);
        System.arraycopy(ring, 0, larger, ring.length - split, split);
        ring = larger;
        mask = 2 * mask + 1;
        head = 0;
    }

    private int slot(int place) {
        return ((head + place) & mask) * FIELDS;
    }

    private void set(int parcel, double volume, double front, double back) {
        ring[parcel] = volume;
        ring[parcel + FRONT] = front;
        ring[parcel + BACK] = back;
    }
}

package org.clearmain.learning;

import org.clearmain.units.Figures;

/**
 * The highest turbidity at the outlet during one step of some work, in NTU.
 *
 * @param step counted from 0
 * @param background what the water showed before the flow was raised
 */
public record PeakReading(int step, double peak, Bound bound, double background) {
    /** How the truth stands to what the meter showed. */
    public enum Bound {
        NONE("", 0),
        /** The meter was at the top of its range. */
        AT_LEAST("≥ ", 1),
        /** The water was clearer than the meter can tell. */
        AT_MOST("≤ ", -1);

        private final String sign;
        private final int side;

        Bound(String sign, int side) {
            this.sign = sign;
            this.side = side;
        }

        /** 1 if the truth may be higher, -1 if it may be lower, and otherwise 0. */
        public int side() {
            return side;
        }

        /** How far a prediction is at fault, given what the reading exceeds it by. Less than 0 if a bound allows it. */
        public double fault(double excess) {
            return this == NONE ? Math.abs(excess) : side * excess;
        }
    }

    /** In clear water, and within the meter's range. */
    public PeakReading(int step, double peak) {
        this(step, peak, Bound.NONE, 0);
    }

    /** The rise above the background, which is what the walls gave. */
    public double ntu() {
        return Math.max(0, peak - background);
    }

    /** A turbidity under this reading's bound, such as "≥ 100". */
    public String describe(double ntu) {
        return bound.sign + Figures.significant(ntu, 3);
    }
}

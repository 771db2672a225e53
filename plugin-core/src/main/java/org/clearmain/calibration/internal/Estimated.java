package org.clearmain.calibration.internal;

import org.clearmain.calibration.Estimate;
import org.clearmain.risk.Status;
import org.clearmain.wall.Coefficient;

/** An estimate, however it came about. */
record Estimated(Coefficient coefficient, double value, Status status, double low, double high, String reason)
        implements Estimate {
    static Estimated fitted(Coefficient coefficient, double value, double oneEnd, double otherEnd) {
        return new Estimated(
                coefficient, value, Status.FITTED, Math.min(oneEnd, otherEnd), Math.max(oneEnd, otherEnd), "");
    }

    static Estimated held(Coefficient coefficient, double value) {
        return new Estimated(coefficient, value, Status.HELD, Double.NaN, Double.NaN, "");
    }

    static Estimated undetermined(Coefficient coefficient, double value, String reason) {
        return new Estimated(coefficient, value, Status.UNDETERMINED, Double.NaN, Double.NaN, reason);
    }
}

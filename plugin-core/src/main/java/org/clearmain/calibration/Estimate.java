package org.clearmain.calibration;

import org.clearmain.wall.Coefficient;
import org.osgi.annotation.versioning.ProviderType;

/** One coefficient after a calibration, and how far to trust it. */
@ProviderType
public interface Estimate {
    /** How the value came about. */
    enum Status {
        /** The data determine it, within the interval. */
        FITTED,
        /** It was not fitted. */
        HELD,
        /** The data cannot tell it, so its value is not to be used. */
        UNDETERMINED
    }

    Coefficient coefficient();

    /** What the prediction used; infinite for no regrowth, or no limit. */
    double value();

    Status status();

    /** The lower end of a 95% interval, which takes the model to be right; NaN unless {@link Status#FITTED}. */
    double low();

    double high();

    /** Why it is undetermined, as a sentence; otherwise empty. */
    String reason();
}

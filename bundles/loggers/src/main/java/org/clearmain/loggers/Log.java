package org.clearmain.loggers;

import java.util.List;
import org.clearmain.series.Series;
import org.clearmain.task.InputException;
import org.osgi.annotation.versioning.ProviderType;

/** One logger file. Each series comes in the unit of its {@link Measure}; whatever is wrong with it is an {@link InputException}. */
@ProviderType
public interface Log {
    /** Of the series, in the file's order: a column's name, a meter's, or {@code meter/column} where both vary. */
    List<String> names();

    /** Whether any series is shown to hold a measure, by its name or its unit. */
    boolean has(Measure measure);

    /** The series that evidently holds a measure. */
    Series series(Measure measure);

    /** The series with a name, in any letter case. A meter's name alone will do if it has one series of that measure. */
    Series series(Measure measure, String name);
}

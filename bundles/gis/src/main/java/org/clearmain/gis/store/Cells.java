package org.clearmain.gis.store;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Attribute values as text, the same in every locale and time zone. */
public final class Cells {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private Cells() {}

    /** In full, for a format that has no type for the value. */
    public static String written(Object value) {
        if (value instanceof Date time && !(value instanceof java.sql.Date || value instanceof java.sql.Time)) {
            return TIME.format(time.toInstant());
        }
        return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value.toString();
    }

    /** As a person would type it: trimmed, empty for null, and 1042 for an ID stored as 1042.0. */
    public static String text(@Nullable Object value) {
        if (value instanceof Double || value instanceof Float || value instanceof BigDecimal) {
            return Double.isFinite(((Number) value).doubleValue())
                    ? new BigDecimal(value.toString()).stripTrailingZeros().toPlainString()
                    : "";
        }
        return value == null ? "" : written(value).strip();
    }
}

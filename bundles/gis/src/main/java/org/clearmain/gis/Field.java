package org.clearmain.gis;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A field of a layer, and how a row of results gives its value. Names of at most 10 characters suit every format. */
public final class Field<T> {
    private final String name;
    private final Class<?> type;
    private final Getter<T, ?> getter;

    /** Gives a row's value, or null where it has none. */
    @FunctionalInterface
    public interface Getter<T, V> {
        @Nullable
        V get(T row);
    }

    private Field(String name, Class<?> type, Getter<T, ?> getter) {
        this.name = name;
        this.type = type;
        this.getter = getter;
    }

    public static <T> Field<T> text(String name, Getter<T, String> value) {
        return new Field<>(name, String.class, value);
    }

    /** A value that is not finite is written as null. */
    public static <T> Field<T> number(String name, Getter<T, Double> value) {
        return converted(name, Double.class, value, number -> Double.isFinite(number) ? number : null);
    }

    public static <T> Field<T> whole(String name, Getter<T, Integer> value) {
        return new Field<>(name, Integer.class, value);
    }

    public static <T> Field<T> date(String name, Getter<T, LocalDate> value) {
        return converted(name, java.sql.Date.class, value, java.sql.Date::valueOf);
    }

    public static <T> Field<T> time(String name, Getter<T, Instant> value) {
        return converted(name, java.sql.Timestamp.class, value, java.sql.Timestamp::from);
    }

    /** Only a GeoPackage can hold these. */
    public static <T> Field<T> bytes(String name, Getter<T, byte[]> value) {
        return new Field<>(name, byte[].class, value);
    }

    /** This field for rows that may hold a {@code T}; null for those that do not. */
    public <R> Field<R> within(Function<R, Optional<T>> part) {
        return new Field<>(name, type, row -> part.apply(row).map(getter::get).orElse(null));
    }

    public String name() {
        return name;
    }

    /** The class of its values in a feature. */
    public Class<?> type() {
        return type;
    }

    public @Nullable Object valueOf(T row) {
        return getter.get(row);
    }

    private static <T, V> Field<T> converted(String name, Class<?> type, Getter<T, V> value, Getter<V, ?> conversion) {
        return new Field<>(name, type, row -> {
            V found = value.get(row);
            return found == null ? null : conversion.get(found);
        });
    }
}

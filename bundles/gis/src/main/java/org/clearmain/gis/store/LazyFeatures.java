package org.clearmain.gis.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.clearmain.gis.Field;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;

/** Features that are made from rows as they are read, so that a layer costs no memory of its own. */
public final class LazyFeatures<T> extends BaseSimpleFeatureCollection {
    private final Iterable<T> rows;
    private final Function<T, @Nullable Object[]> values;

    /** Takes a function that gives a fresh array of a row's values, in the type's order. */
    public LazyFeatures(SimpleFeatureType type, Iterable<T> rows, Function<T, @Nullable Object[]> values) {
        super(type);
        this.rows = rows;
        this.values = values;
    }

    /** A table with no geometry. */
    public static <T> LazyFeatures<T> table(String name, Iterable<T> rows, List<Field<T>> fields) {
        Schema schema = new Schema(name);
        fields.forEach(field -> schema.attribute(field.name(), field.type()));
        return new LazyFeatures<>(schema.build(), rows, row -> {
            @Nullable Object[] values = new Object[fields.size()];
            Arrays.setAll(values, i -> fields.get(i).valueOf(row));
            return values;
        });
    }

    /** The features as they are now, held in memory. */
    public static SimpleFeatureCollection copyOf(SimpleFeatureCollection features) {
        List<Object[]> rows = new ArrayList<>();
        forEach(features, feature -> rows.add(feature.getAttributes().toArray()));
        return new LazyFeatures<>(features.getSchema(), rows, Object[]::clone);
    }

    /** Visits each feature, and closes the iterator. */
    public static <E extends Exception> void forEach(SimpleFeatureCollection features, Visit<E> visit) throws E {
        try (SimpleFeatureIterator each = features.features()) {
            while (each.hasNext()) {
                visit.accept(each.next());
            }
        }
    }

    /** Work on one feature. */
    @FunctionalInterface
    public interface Visit<E extends Exception> {
        void accept(SimpleFeature feature) throws E;
    }

    @Override
    public int size() {
        return rows instanceof Collection<T> known ? known.size() : super.size();
    }

    @Override
    public SimpleFeatureIterator features() {
        Iterator<T> each = rows.iterator();
        return new SimpleFeatureIterator() {
            private long number;

            @Override
            public boolean hasNext() {
                return each.hasNext();
            }

            @Override
            public SimpleFeature next() {
                FeatureIdImpl id = new FeatureIdImpl(schema.getTypeName() + "." + ++number);
                return new SimpleFeatureImpl(values.apply(each.next()), schema, id, false);
            }

            @Override
            public void close() {}
        };
    }
}

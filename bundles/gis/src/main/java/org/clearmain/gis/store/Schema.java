package org.clearmain.gis.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.feature.type.FeatureTypeFactoryImpl;
import org.jspecify.annotations.Nullable;

/** Builds feature types that remember what GeoTools has no place for, so that it can be written back as it was. */
public final class Schema {
    /** An attribute's user data under this key is its type as a GeoPackage declared it. */
    public static final String DECLARED_TYPE = "org.clearmain.declaredType";

    /** The declared type of a row's own number. */
    public static final String PRIMARY_KEY = "INTEGER PRIMARY KEY";

    private final SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder(new FeatureTypeFactoryImpl());
    private final UniqueNames names = new UniqueNames();
    private final List<Runnable> attributes = new ArrayList<>();
    private @Nullable Runnable geometry;

    public Schema(String name) {
        builder.setName(name);
        builder.setNamespaceURI((String) null);
    }

    /** The geometry comes first in each row, under a name that no attribute has. */
    public Schema geometry(String name, Class<?> shape, ReferenceSystem system) {
        geometry = () -> {
            builder.setCRS(system.crs().orElse(null));
            builder.userData(ReferenceSystem.class, system).add(names.take(name), shape);
        };
        return this;
    }

    /** A name that is blank or already taken is changed. */
    public Schema attribute(String name, Class<?> type, Map<Object, Object> userData) {
        String unique = names.take(name.isBlank() ? "unnamed" : name);
        attributes.add(() -> {
            userData.forEach(builder::userData);
            builder.add(unique, type);
        });
        return this;
    }

    public Schema attribute(String name, Class<?> type) {
        return attribute(name, type, Map.of());
    }

    public SimpleFeatureType build() {
        if (geometry != null) {
            geometry.run();
        }
        attributes.forEach(Runnable::run);
        return builder.buildFeatureType();
    }

    /** Every attribute but the default geometry. */
    public static List<AttributeDescriptor> attributesOf(SimpleFeatureType type) {
        return type.getAttributeDescriptors().stream()
                .filter(attribute -> !attribute.equals(type.getGeometryDescriptor()))
                .toList();
    }
}

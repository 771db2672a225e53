package org.clearmain.gis;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.clearmain.asset.MaterialClass;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.geotools.api.data.SimpleFeatureSource;
import org.jspecify.annotations.Nullable;

/** Where the mains and their hydraulics come from, and anything that should not be guessed. Immutable. */
public final class StudyRequest {
    /** The kind of hydraulics that comes from a column of daily peak flows. Its one option is {@code profile}. */
    public static final String FLOW_COLUMN = "flow-column";

    /** The kind of hydraulics that is estimated from the mains alone, and solved by the {@code epanet} provider. */
    public static final String ESTIMATE = "estimate";

    /** How mains may be joined to links when there is no table of pairs. */
    public enum Join {
        /** By ID where IDs agree, and the rest by position. */
        AUTO,
        ID,
        POSITION
    }

    private HydraulicsRequest hydraulics;
    private @Nullable Path file;
    private @Nullable String connection;
    private @Nullable SimpleFeatureSource features;
    private @Nullable String layer;
    private @Nullable String filter;
    private @Nullable Path materials;
    private @Nullable Path links;
    private @Nullable String crs;
    private @Nullable String modelCrs;
    private @Nullable Estimation estimation;
    private Join join = Join.AUTO;
    private final Map<PointFile.Kind, PointFile> points = new EnumMap<>(PointFile.Kind.class);
    private final Map<Role, String> columns = new EnumMap<>(Role.class);
    private final Map<Role, String> units = new EnumMap<>(Role.class);

    private final Map<String, MaterialClass> classes = new LinkedHashMap<>();

    private StudyRequest(HydraulicsRequest hydraulics) {
        this.hydraulics = hydraulics;
    }

    /** A study of the model's own pipes, until others are given. */
    public static StudyRequest of(HydraulicsRequest hydraulics) {
        return new StudyRequest(hydraulics);
    }

    /** A study with no model, whose mains have their daily peak flow in a column. */
    public static StudyRequest ofFlowColumn(String column) {
        return of(HydraulicsRequest.of(FLOW_COLUMN, "")).withColumn(Role.FLOW, column);
    }

    /** A study with no hydraulics but those that can be estimated from the mains. */
    public static StudyRequest estimated() {
        return of(HydraulicsRequest.of(ESTIMATE, ""));
    }

    /** Tells an estimate what is known. Beside other hydraulics, it asks for one, for the mains that they leave out. */
    public StudyRequest withEstimation(Estimation known) {
        return with(copy -> copy.estimation = known);
    }

    public StudyRequest withoutEstimation() {
        return with(copy -> copy.estimation = null);
    }

    /** Adds sources, customers, valves or past breaks, in place of any of the same kind. */
    public StudyRequest withPoints(PointFile layerOfPoints) {
        return with(copy -> copy.points.put(layerOfPoints.kind(), layerOfPoints));
    }

    public StudyRequest withoutPoints(PointFile.Kind kind) {
        return with(copy -> copy.points.remove(kind));
    }

    public StudyRequest withHydraulics(HydraulicsRequest request) {
        return with(copy -> copy.hydraulics = request);
    }

    /** Takes the mains from a GIS file, a CSV or a workbook. Formats that only GDAL reads need it installed. */
    public StudyRequest withPipes(Path source) {
        return with(copy -> {
            copy.file = source;
            copy.connection = null;
            copy.features = null;
        });
    }

    /** Takes the mains from a database, through GDAL and by its name for it, such as {@code PG:service=water}. */
    public StudyRequest withConnection(String source) {
        return with(copy -> {
            copy.file = null;
            copy.connection = source;
            copy.features = null;
        });
    }

    /** Takes the mains from a host's own features, which are read once. */
    public StudyRequest withPipes(SimpleFeatureSource source) {
        return with(copy -> {
            copy.file = null;
            copy.connection = null;
            copy.features = source;
        });
    }

    /** Picks one of a file's layers. */
    public StudyRequest withLayer(String name) {
        return with(copy -> copy.layer = name);
    }

    /** Keeps only the mains that meet a condition in ECQL. */
    public StudyRequest withFilter(String ecql) {
        return with(copy -> copy.filter = ecql);
    }

    /** Overrides a guess. An empty name says that no column plays the role. */
    public StudyRequest withColumn(Role role, String name) {
        return with(copy -> copy.columns.put(role, name));
    }

    /** States the unit of the diameter, flow or roughness column. {@code C} is Hazen and Williams's coefficient. */
    public StudyRequest withUnit(Role role, String unit) {
        return with(copy -> copy.units.put(role, unit));
    }

    /** Adds spellings from a CSV of {@code spelling,class}. */
    public StudyRequest withMaterials(Path table) {
        return with(copy -> copy.materials = table);
    }

    /** Gives a class to the mains with one {@link Spelling#text()}, whatever else would decide it. */
    public StudyRequest withClass(String spelling, MaterialClass material) {
        return with(copy -> copy.classes.put(spelling, material));
    }

    /** Joins by a CSV of link ID, then asset ID, and in no other way. */
    public StudyRequest withLinks(Path table) {
        return with(copy -> copy.links = table);
    }

    public StudyRequest withoutLinks() {
        return with(copy -> copy.links = null);
    }

    /** Goes back to the reference systems that the files state. */
    public StudyRequest withoutCrs() {
        return with(copy -> {
            copy.crs = null;
            copy.modelCrs = null;
        });
    }

    public StudyRequest withJoin(Join method) {
        return with(copy -> copy.join = method);
    }

    /** States the reference system of mains that lack one or have the wrong one, as a code such as EPSG:27700. */
    public StudyRequest withCrs(String code) {
        return with(copy -> copy.crs = code);
    }

    /** States the reference system of the model's coordinates, which is otherwise taken to be the inventory's. */
    public StudyRequest withModelCrs(String code) {
        return with(copy -> copy.modelCrs = code);
    }

    public HydraulicsRequest hydraulics() {
        return hydraulics;
    }

    /** Empty if nothing is to be estimated. */
    public Optional<Estimation> estimation() {
        return Optional.ofNullable(estimation)
                .or(() -> Optional.of(Estimation.DEFAULT)
                        .filter(usual -> hydraulics.kind().equals(ESTIMATE)));
    }

    public Optional<PointFile> points(PointFile.Kind kind) {
        return Optional.ofNullable(points.get(kind));
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** As it was given, so with any password. */
    public Optional<String> connection() {
        return Optional.ofNullable(connection);
    }

    /** Whether mains are named, in any way, so that the model's own pipes do not stand in for them. */
    public boolean hasPipes() {
        return file != null || connection != null || features != null;
    }

    public Optional<SimpleFeatureSource> features() {
        return Optional.ofNullable(features);
    }

    public Optional<String> layer() {
        return Optional.ofNullable(layer);
    }

    public Optional<String> filter() {
        return Optional.ofNullable(filter);
    }

    public Optional<String> column(Role role) {
        return Optional.ofNullable(columns.get(role));
    }

    public Optional<String> unit(Role role) {
        return Optional.ofNullable(units.get(role));
    }

    public Optional<Path> materials() {
        return Optional.ofNullable(materials);
    }

    /** By {@link Spelling#text()}. */
    public Map<String, MaterialClass> classes() {
        return Collections.unmodifiableMap(classes);
    }

    public Optional<Path> links() {
        return Optional.ofNullable(links);
    }

    public Join join() {
        return join;
    }

    public Optional<String> crs() {
        return Optional.ofNullable(crs);
    }

    public Optional<String> modelCrs() {
        return Optional.ofNullable(modelCrs);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StudyRequest that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    private List<@Nullable Object> parts() {
        return Arrays.asList(
                hydraulics,
                file,
                connection,
                features,
                layer,
                filter,
                materials,
                links,
                crs,
                modelCrs,
                estimation,
                join,
                points,
                columns,
                units,
                classes);
    }

    private StudyRequest with(Consumer<StudyRequest> change) {
        StudyRequest copy = new StudyRequest(hydraulics);
        copy.file = file;
        copy.connection = connection;
        copy.features = features;
        copy.layer = layer;
        copy.filter = filter;
        copy.materials = materials;
        copy.links = links;
        copy.crs = crs;
        copy.modelCrs = modelCrs;
        copy.estimation = estimation;
        copy.join = join;
        copy.points.putAll(points);
        copy.columns.putAll(columns);
        copy.units.putAll(units);
        copy.classes.putAll(classes);
        change.accept(copy);
        return copy;
    }
}

package org.clearmain.gis.inventory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.asset.Pipe;
import org.clearmain.asset.Standing;
import org.clearmain.gis.Field;
import org.clearmain.gis.Inventory;
import org.clearmain.gis.Layer;
import org.clearmain.gis.Role;
import org.clearmain.gis.Spelling;
import org.clearmain.gis.lexicon.Lexicon;
import org.clearmain.gis.store.LazyFeatures;
import org.clearmain.gis.store.ReferenceSystem;
import org.clearmain.gis.store.Schema;
import org.clearmain.gis.store.Shapes;
import org.clearmain.gis.store.UniqueNames;
import org.clearmain.impact.BurstRates;
import org.clearmain.impact.PipeMaterial;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.wording.Setting;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.MultiLineString;

/** The inventory, with the features that it came from. */
public final class Mains implements Inventory {
    static final String PIPE_ID = "pipe_id";

    private static final int EXAMPLES = 3;

    private final FeatureTable table;
    private final List<Pipe> pipes;
    private final Interpretation reading;
    private final ReferenceSystem system;
    private final Ruler ruler;

    Mains(FeatureTable table, List<Pipe> pipes, Interpretation reading, ReferenceSystem system, Ruler ruler) {
        this.table = table;
        this.pipes = pipes;
        this.reading = reading;
        this.system = system;
        this.ruler = ruler;
    }

    /** These mains drawn with other shapes, as a table with none takes the model's. */
    public Mains drawnAs(List<@Nullable Geometry> shapes, ReferenceSystem theirs) {
        FeatureTable drawn = table.withGeometries(shapes);
        return new Mains(
                drawn, pipes, reading, theirs, Ruler.of(theirs, bounds(drawn), table.origin(), Monitor.SILENT));
    }

    /** These mains, once a model has shown that some rows are its valves or pumps. */
    public Mains withDevices(Set<Integer> rows) {
        List<Pipe> marked = new ArrayList<>(pipes);
        rows.forEach(row -> marked.set(
                row, pipes.get(row).toBuilder().standing(Standing.NOT_A_MAIN).build()));
        return new Mains(table, List.copyOf(marked), reading, system, ruler);
    }

    /**
     * The mains that carry water.
     *
     * @throws InputException if none does
     */
    public List<Pipe> requireInService() {
        List<Pipe> live = pipes.stream().filter(Pipe::isInService).toList();
        if (live.isEmpty()) {
            throw new InputException(table.origin() + ": no main is in service, by the column "
                    + columns().get(Role.STATUS) + ". To take them all as in service, clear the role with "
                    + Setting.NO_STATUS_COLUMN);
        }
        return live;
    }

    /** Says what was assumed of the materials of mains in service. */
    public void reportMaterials(Monitor monitor) {
        reading.materials().report(pipes, monitor);
    }

    public PipeMaterial material(int main) {
        return reading.materials().bodyOf(main);
    }

    /** Empty where none is recorded. */
    public String street(int main) {
        Attribute column = reading.columns().get(Role.STREET);
        return column == null || NoData.is(column.text(main)) ? "" : column.text(main);
    }

    /** For each 100 km a year; empty where its column holds no possible rate, or there is none. */
    public OptionalDouble burstRate(int main) {
        return Stream.ofNullable(reading.columns().get(Role.BURST_RATE))
                .flatMap(column -> Amount.of(column.values().get(main)).stream())
                .mapToDouble(Amount::number)
                .filter(BurstRates::isPossible)
                .findFirst();
    }

    public FeatureTable table() {
        return table;
    }

    public ReferenceSystem system() {
        return system;
    }

    public Ruler ruler() {
        return ruler;
    }

    /** Why the inventory cannot give sizes, if it cannot. */
    public Optional<String> obstacle() {
        return reading.obstacle().map(reason -> table.origin() + ": " + reason);
    }

    static Envelope bounds(FeatureTable table) {
        Envelope bounds = new Envelope();
        for (int row = 0; row < table.size(); row++) {
            Geometry geometry = table.geometry(row);
            if (geometry != null && Shapes.isSound(geometry)) {
                bounds.expandToInclude(geometry.getEnvelopeInternal());
            }
        }
        return bounds;
    }

    @Override
    public List<Pipe> pipes() {
        return pipes;
    }

    @Override
    public Optional<Geometry> geometry(int pipe) {
        return Optional.ofNullable(table.geometry(pipe)).filter(shape -> !shape.isEmpty() && Shapes.isSound(shape));
    }

    @Override
    public Optional<CoordinateReferenceSystem> crs() {
        return system.crs();
    }

    @Override
    public List<String> attributes() {
        return table.attributes().stream().map(Attribute::name).toList();
    }

    @Override
    public Map<Role, String> columns() {
        Map<Role, String> names = new EnumMap<>(Role.class);
        reading.columns().forEach((role, attribute) -> names.put(role, attribute.name()));
        return names;
    }

    @Override
    public Map<Role, String> runnersUp() {
        return reading.runnersUp();
    }

    @Override
    public List<String> examples(String attribute) {
        return table.require(attribute).sampled(text -> true).texts().stream()
                .limit(EXAMPLES)
                .toList();
    }

    @Override
    public Map<Role, String> units() {
        Map<Role, String> units = new EnumMap<>(Role.class);
        reading.numbers()
                .forEach((role, column) -> units.put(role, column.unit().unit()));
        units.values().removeIf(String::isEmpty);
        return units;
    }

    @Override
    public List<Spelling> materials() {
        return reading.materials().spellings(pipes);
    }

    @Override
    public <T> Layer layer(String name, List<T> rows, List<Field<T>> fields, Monitor monitor) {
        if (rows.size() != pipes.size()) {
            throw new IllegalArgumentException(rows.size() + " rows for " + pipes.size() + " mains");
        }
        return layer(name, rows, row -> Optional.empty(), fields, monitor);
    }

    /** The same, where rows may go on past the mains. Those have a line of their own, and no ID or attributes. */
    public <T> Layer layer(
            String name, List<T> rows, Function<T, Optional<Geometry>> lineOf, List<Field<T>> fields, Monitor monitor) {
        Class<? extends Geometry> shape = commonShape();
        Schema schema = new Schema(name).geometry("geom", shape, system).attribute(PIPE_ID, String.class);
        fields.forEach(field -> schema.attribute(field.name(), field.type()));
        List<Attribute> own = addOwnAttributes(schema, fields, monitor);
        List<Field<T>> rounded = Lexicon.rounded(name, fields);
        List<Integer> indices = IntStream.range(0, rows.size()).boxed().toList();
        return Layer.of(name, new LazyFeatures<>(schema.build(), indices, pipe -> {
            @Nullable Object[] values = new Object[2 + fields.size() + own.size()];
            boolean isMain = pipe < pipes.size();
            values[0] = (isMain ? geometry(pipe) : lineOf.apply(rows.get(pipe)))
                    .map(line -> as(shape, line))
                    .orElse(null);
            values[1] = isMain ? pipes.get(pipe).id() : null;
            for (int i = 0; i < fields.size(); i++) {
                values[2 + i] = rounded.get(i).valueOf(rows.get(pipe));
            }
            for (int i = 0; isMain && i < own.size(); i++) {
                values[2 + fields.size() + i] = own.get(i).values().get(pipe);
            }
            return values;
        }));
    }

    @Override
    public <T, G extends Geometry> Layer layer(
            String name, Iterable<T> rows, Class<G> shape, Field.Getter<T, G> geometry, List<Field<T>> fields) {
        Schema schema = new Schema(name).geometry("geom", shape, system);
        fields.forEach(field -> schema.attribute(field.name(), field.type()));
        List<Field<T>> rounded = Lexicon.rounded(name, fields);
        return Layer.of(name, new LazyFeatures<>(schema.build(), rows, row -> {
            @Nullable Object[] values = new Object[1 + fields.size()];
            Arrays.setAll(
                    values, i -> i == 0 ? geometry.get(row) : rounded.get(i - 1).valueOf(row));
            return values;
        }));
    }

    /** All of them, but for an ID column that is already called pipe_id. */
    private <T> List<Attribute> addOwnAttributes(Schema schema, List<Field<T>> fields, Monitor monitor) {
        String idColumn = columns().getOrDefault(Role.ID, "");
        List<Attribute> own = table.attributes().stream()
                .filter(attribute -> !(attribute.name().equals(idColumn) && idColumn.equalsIgnoreCase(PIPE_ID)))
                .toList();
        UniqueNames unique = new UniqueNames();
        unique.take(PIPE_ID);
        fields.forEach(field -> unique.take(field.name()));
        List<String> names = unique.takeAll(own.stream().map(Attribute::name).toList());
        for (int i = 0; i < own.size(); i++) {
            AttributeDescriptor descriptor = own.get(i).descriptor();
            schema.attribute(names.get(i), descriptor.getType().getBinding(), descriptor.getUserData());
            if (!names.get(i).equals(own.get(i).name())) {
                monitor.report(Problem.info(
                                "field_renamed",
                                "Your field " + own.get(i).name() + " has the name of a result, so it is written as "
                                        + names.get(i) + ".")
                        .withValue(own.get(i).name()));
            }
        }
        return own;
    }

    /** A layer has one type, and a shapefile does not say whether its lines have several parts. */
    private Class<? extends Geometry> commonShape() {
        List<Geometry> shapes = IntStream.range(0, pipes.size())
                .mapToObj(table::geometry)
                .filter(shape -> shape != null && !shape.isEmpty())
                .toList();
        if (shapes.stream().allMatch(LineString.class::isInstance)) {
            return LineString.class;
        }
        return shapes.stream().allMatch(Lineal.class::isInstance) ? MultiLineString.class : Geometry.class;
    }

    private static Geometry as(Class<? extends Geometry> shape, Geometry geometry) {
        return shape == MultiLineString.class && geometry instanceof LineString line
                ? line.getFactory().createMultiLineString(new LineString[] {line})
                : geometry;
    }
}

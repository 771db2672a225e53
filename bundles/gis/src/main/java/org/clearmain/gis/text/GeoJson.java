package org.clearmain.gis.text;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clearmain.files.InputFile;
import org.clearmain.files.Text;
import org.clearmain.gis.store.Cells;
import org.clearmain.gis.store.FileLayer;
import org.clearmain.gis.store.FileStore;
import org.clearmain.gis.store.Limits;
import org.clearmain.gis.store.ReferenceSystem;
import org.clearmain.gis.store.Schema;
import org.clearmain.gis.store.Shapes;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** Opens a GeoJSON feature collection of lines or points as a data store. */
public final class GeoJson {
    private static final Pattern EPSG = Pattern.compile("EPSG\\W+(?:[\\d.]+[:/])?(\\d{1,9})\"");

    private final Path file;
    private final Monitor monitor;
    private final Map<String, Integer> names = new LinkedHashMap<>();
    private final List<@Nullable Object[]> rows = new ArrayList<>();
    private String crs = "";

    private GeoJson(Path file, Monitor monitor) {
        this.file = file;
        this.monitor = monitor;
    }

    public static FileStore open(Path file, Monitor monitor) {
        GeoJson json = new GeoJson(file, monitor);
        try (JsonReader in =
                new JsonReader(new StringReader(Text.read(file, monitor).content()))) {
            json.readCollection(in);
        } catch (IOException | JsonParseException | IllegalStateException e) {
            Matcher place = Pattern.compile("line \\d+ column \\d+").matcher(String.valueOf(e.getMessage()));
            throw new InputException(
                    file + (place.find() ? ", " + place.group() : "")
                            + ": this is not a whole GeoJSON feature collection. Export it again.",
                    e);
        }
        return new FileStore(file, List.of(json.layer()), () -> {});
    }

    private void readCollection(JsonReader in) throws IOException {
        boolean hasFeatures = false;
        in.beginObject();
        while (in.hasNext()) {
            switch (in.nextName()) {
                case "crs" -> crs = JsonParser.parseReader(in).toString();
                case "features" -> {
                    hasFeatures = true;
                    in.beginArray();
                    while (in.hasNext()) {
                        readFeature(JsonParser.parseReader(in).getAsJsonObject());
                    }
                    in.endArray();
                }
                default -> in.skipValue();
            }
        }
        in.endObject();
        if (!hasFeatures) {
            throw new IOException("No features");
        }
    }

    private void readFeature(JsonObject feature) {
        if (feature.has("attributes")) {
            throw new InputException(file + " is ESRI's JSON, not GeoJSON. Export it as GeoJSON.");
        }
        JsonObject properties = feature.get("properties") instanceof JsonObject given ? given : new JsonObject();
        if (feature.has("id") && properties.keySet().stream().noneMatch("id"::equalsIgnoreCase)) {
            properties.add("id", feature.get("id"));
        }
        properties.keySet().forEach(name -> names.putIfAbsent(name, names.size() + 1));
        @Nullable Object[] row = new Object[names.size() + 1];
        properties
                .entrySet()
                .forEach(entry -> row[requireNonNull(names.get(entry.getKey()))] = value(entry.getValue()));
        try {
            row[0] = feature.get("geometry") instanceof JsonObject shape ? geometry(shape) : null;
        } catch (RuntimeException e) {
            monitor.report(Problem.warning("bad_geometry", "The shape is not a sound line or point, and is left empty.")
                    .at(file + ", feature " + (rows.size() + 1)));
        }
        rows.add(row);
    }

    private FileLayer layer() {
        rows.replaceAll(row -> Arrays.copyOf(row, names.size() + 1));
        Schema schema = new Schema(InputFile.stem(file)).geometry("geom", Geometry.class, referenceSystem());
        names.forEach((name, index) -> schema.attribute(name, unify(index)));
        return new FileLayer.InMemory(InputFile.stem(file), Geometry.class, schema.build(), rows);
    }

    /** Longitude and latitude, as the standard has it, unless the file says otherwise or the numbers cannot be. */
    private ReferenceSystem referenceSystem() {
        Matcher code = EPSG.matcher(crs);
        if (code.find()) {
            return ReferenceSystem.ofWkt("", Integer.valueOf(code.group(1)));
        }
        Envelope world = new Envelope(-180, 180, -90, 90);
        boolean inDegrees = rows.stream()
                .allMatch(row -> !(row[0] instanceof Geometry shape)
                        || shape.isEmpty()
                        || world.covers(shape.getEnvelopeInternal()));
        return inDegrees ? ReferenceSystem.ofCode("EPSG:4326") : ReferenceSystem.UNDEFINED;
    }

    /** Gives a property one type for all features, and says which. */
    private Class<?> unify(int index) {
        Set<Class<?>> types = rows.stream()
                .map(row -> row[index])
                .filter(Objects::nonNull)
                .map(Object::getClass)
                .collect(Collectors.toSet());
        if (types.size() == 1) {
            return types.iterator().next();
        }
        boolean numbers = types.equals(Set.of(Long.class, Double.class));
        for (@Nullable Object[] row : rows) {
            Object value = row[index];
            if (value != null) {
                row[index] = numbers ? (Object) ((Number) value).doubleValue() : Cells.written(value);
            }
        }
        return numbers ? Double.class : String.class;
    }

    private static @Nullable Object value(JsonElement element) {
        if (!(element instanceof JsonPrimitive primitive)) {
            return element.isJsonNull() ? null : element.toString();
        }
        String text = primitive.getAsString();
        if (primitive.isBoolean()) {
            return primitive.getAsBoolean();
        }
        if (primitive.isNumber() && text.matches("-?\\d{1,18}")) {
            return Long.valueOf(text);
        }
        return primitive.isNumber() && !text.matches("-?\\d+") ? (Object) primitive.getAsDouble() : text;
    }

    private static Geometry geometry(JsonObject shape) {
        JsonArray coordinates = shape.getAsJsonArray("coordinates");
        return switch (shape.get("type").getAsString()) {
            case "Point" -> Shapes.FACTORY.createPoint(points(List.of(coordinates)));
            case "MultiPoint" -> Shapes.FACTORY.createMultiPoint(points(coordinates.asList()));
            case "LineString" -> Shapes.line(points(coordinates.asList()));
            case "MultiLineString" ->
                Shapes.FACTORY.createMultiLineString(coordinates.asList().stream()
                        .map(part -> Shapes.line(points(part.getAsJsonArray().asList())))
                        .toArray(LineString[]::new));
            default -> throw new IllegalArgumentException("Not a line or a point");
        };
    }

    private static CoordinateSequence points(List<JsonElement> positions) {
        Objects.checkIndex(positions.size(), Limits.VERTICES + 1);
        int dimension = positions.stream()
                        .anyMatch(position -> position.getAsJsonArray().size() < 3)
                ? 2
                : 3;
        double[] ordinates = new double[dimension * positions.size()];
        Arrays.setAll(
                ordinates,
                i -> positions
                        .get(i / dimension)
                        .getAsJsonArray()
                        .get(i % dimension)
                        .getAsDouble());
        return new PackedCoordinateSequence.Double(ordinates, dimension, 0);
    }
}

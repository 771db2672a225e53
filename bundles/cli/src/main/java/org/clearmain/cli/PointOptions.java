package org.clearmain.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.clearmain.gis.PointFile;
import org.clearmain.gis.StudyRequest;
import org.clearmain.task.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name the customers and valves of a network. */
final class PointOptions {
    @Dialog(usual = true, is = Dialog.Content.POINTS)
    @Option(
            names = "--customers",
            paramLabel = "FILE",
            description = "Points, perhaps with a count of people and a mark for sensitive ones.")
    private @Nullable Path customers;

    @Option(names = "--customer-layer", paramLabel = "NAME", description = "Their layer, where the file has several.")
    private @Nullable String customerLayer;

    @Dialog(label = "Customer columns")
    @Option(
            names = "--customer-field",
            paramLabel = "ROLE=COLUMN",
            description = "Override a guess. Roles: id, count, sensitive.")
    private Map<String, String> customerFields = new LinkedHashMap<>();

    @Dialog(usual = true, is = Dialog.Content.POINTS)
    @Option(
            names = "--valves",
            paramLabel = "FILE",
            description = "Points, each open or closed. Closed ones part an estimated network.")
    private @Nullable Path valves;

    @Option(names = "--valve-layer", paramLabel = "NAME", description = "Their layer, where the file has several.")
    private @Nullable String valveLayer;

    @Dialog(label = "Valve columns")
    @Option(
            names = "--valve-field",
            paramLabel = "ROLE=COLUMN",
            description = "Override a guess. Roles: id, state, untouchable.")
    private Map<String, String> valveFields = new LinkedHashMap<>();

    boolean isGiven() {
        return customers != null || valves != null;
    }

    StudyRequest applyTo(StudyRequest start) {
        StudyRequest request = adding(start, PointFile.Kind.CUSTOMERS, customers, customerLayer, customerFields);
        return adding(request, PointFile.Kind.VALVES, valves, valveLayer, valveFields);
    }

    /** From the three options that every kind of point has: {@code --valves}, {@code --valve-layer} and {@code --valve-field}. */
    static StudyRequest adding(
            StudyRequest request,
            PointFile.Kind kind,
            @Nullable Path file,
            @Nullable String layer,
            Map<String, String> fields) {
        if (file == null) {
            if (layer != null || !fields.isEmpty()) {
                throw new InputException("--" + kind.singular() + (layer == null ? "-field" : "-layer") + " needs --"
                        + kind.code() + ".");
            }
            return request;
        }
        PointFile points = PointFile.of(kind, file);
        for (Map.Entry<String, String> field : fields.entrySet()) {
            points = points.withColumn(field.getKey().toLowerCase(Locale.ROOT), field.getValue());
        }
        return request.withPoints(layer == null ? points : points.withLayer(layer));
    }
}

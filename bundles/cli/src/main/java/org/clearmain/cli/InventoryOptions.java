package org.clearmain.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.clearmain.files.Connections;
import org.clearmain.gis.Role;
import org.clearmain.gis.StudyRequest;
import org.clearmain.task.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name the mains, and say how to read them. */
final class InventoryOptions {
    /** The column of flows has an option of its own. */
    static final List<Role> ROLES =
            Arrays.stream(Role.values()).filter(role -> role != Role.FLOW).toList();

    @Dialog(label = "Mains", usual = true, is = Dialog.Content.LINES)
    @Option(
            names = "--pipes",
            paramLabel = "FILE",
            description = "The mains: .shp, .zip, .gpkg, .geojson, .csv or .xlsx; with GDAL, also .gdb, .gml, .kml"
                    + " or \"PG:service=water\". Without it, the model's own pipes.")
    private @Nullable String pipes;

    @Dialog(label = "Layer of mains")
    @Option(
            names = "--layer",
            paramLabel = "NAME",
            description = "The layer or sheet of mains, where there are several.")
    private @Nullable String layer;

    @Dialog(label = "Only mains where")
    @Option(names = "--where", paramLabel = "ECQL", description = "Keep only some mains, as in \"diameter >= 150\".")
    private @Nullable String where;

    @Dialog(label = "Columns")
    @Option(
            names = "--field",
            paramLabel = "ROLE=COLUMN",
            description =
                    "Override a guess. Roles: id, link, diameter, material, lining, installed, cleaned, roughness, status, zone,"
                            + " street, burst_rate. ROLE= means none.")
    private List<String> fields = new ArrayList<>();

    @Option(names = "--diameter-unit", paramLabel = "UNIT", description = "mm, cm, m or in, where it cannot be told.")
    private @Nullable String diameterUnit;

    @Option(names = "--roughness-unit", paramLabel = "UNIT", description = "mm, m, or C for Hazen-Williams.")
    private @Nullable String roughnessUnit;

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy",
            description = "For dates like 01/02/2020, where it cannot be told.")
    private @Nullable String dateOrder;

    @Dialog(label = "Material spellings")
    @Option(names = "--materials", paramLabel = "X.csv", description = "More spellings of materials: spelling,class.")
    private @Nullable Path materials;

    @Dialog(label = "Mains CRS")
    @Option(
            names = "--crs",
            paramLabel = "EPSG:N",
            description = "The mains' reference system, if their file lacks it.")
    private @Nullable String crs;

    @Dialog(label = "Join by")
    @Option(names = "--join", paramLabel = "auto|id|position", description = "How to join without --links (auto).")
    private StudyRequest.Join join = StudyRequest.Join.AUTO;

    @Dialog(label = "Model CRS")
    @Option(
            names = "--model-crs",
            paramLabel = "EPSG:N",
            description = "The model's reference system, if it is not the mains'.")
    private @Nullable String modelCrs;

    boolean hasPipes() {
        return pipes != null;
    }

    Optional<String> dateOrder() {
        return Optional.ofNullable(dateOrder);
    }

    StudyRequest applyTo(StudyRequest start) {
        StudyRequest request = start.withJoin(join);
        request = given(
                request,
                pipes,
                (so, source) -> Connections.is(source)
                        ? so.withConnection(source)
                        : so.withPipes(Converters.file("--pipes", source)));
        request = given(request, layer, StudyRequest::withLayer);
        request = given(request, where, StudyRequest::withFilter);
        request = given(request, materials, StudyRequest::withMaterials);
        request = given(request, crs, StudyRequest::withCrs);

        request = given(request, modelCrs, StudyRequest::withModelCrs);
        request = given(request, diameterUnit, (so, unit) -> so.withUnit(Role.DIAMETER, unit));
        request = given(request, roughnessUnit, (so, unit) -> so.withUnit(Role.ROUGHNESS, unit));
        request = given(
                request,
                dateOrder,
                (so, order) -> so.withUnit(Role.INSTALLED, order).withUnit(Role.CLEANED, order));
        for (String field : fields) {
            request = request.withColumn(roleOf(field), field.substring(field.indexOf('=') + 1));
        }
        return request;
    }

    private static Role roleOf(String field) {
        return ROLES.stream()
                .filter(role -> field.toLowerCase(Locale.ROOT).startsWith(role.code() + "="))
                .findFirst()
                .orElseThrow(() -> new InputException("--field " + field + " is not ROLE=COLUMN. The roles are: "
                        + ROLES.stream().map(Role::code).collect(Collectors.joining(", ")) + "."));
    }

    private static <T> StudyRequest given(
            StudyRequest request, @Nullable T value, BiFunction<StudyRequest, T, StudyRequest> with) {
        return value == null ? request : with.apply(request, value);
    }
}

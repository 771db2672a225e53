package org.clearmain.gis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.clearmain.gis.Layer;
import org.clearmain.gis.Output;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.wording.Setting;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** GeoPackages as they come, and what writing does to one. */
class GeoPackageTest {
    private static final String HOSTILE = "x\"); DROP TABLE mains; --'<b>";

    @TempDir
    Path folder;

    private final ProblemLog log = new ProblemLog();
    private Path file;

    @BeforeEach
    void writeTheUsersOwnMains() throws SQLException {
        file = folder.resolve("it's #1?.gpkg");
        Made.FILES.write(
                Made.layer(
                        "",
                        "id,diameter,flow," + HOSTILE,
                        Made.row("LINESTRING (0 0, 30 40)", "=cmd()", 100, 1.0, HOSTILE),
                        Made.row("LINESTRING EMPTY", "b", 100, null, null)),
                file,
                log);
        sql("UPDATE gpkg_contents SET description = ''");
    }

    private Connection connect() throws SQLException {
        return java.sql.DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
    }

    private void sql(String script) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
    }

    private Output output() {
        return Made.MAPPER
                .map(Made.studies().prepare(StudyRequest.ofFlowColumn("flow").withPipes(file), log), Made.OPTIONS, log)
                .output();
    }

    @Test
    void curvesKeepTheirHeightsAndMeasures() throws IOException {
        Path table =
                Files.writeString(folder.resolve("high.csv"), "WKT,id\n\"MULTICURVE ZM ((0 0 5 0, 100 0 7 100))\",a\n");
        Made.gdal("ogr2ogr", folder.resolve("high.gpkg"), table);

        var end = Made.inventory(folder.resolve("high.gpkg"), Monitor.SILENT)
                .geometry(0)
                .orElseThrow()
                .getCoordinates()[1];

        assertThat(List.of(end.getZ(), end.getM())).containsExactly(7.0, 100.0);
    }

    @Test
    void theUsersTextStaysTextEverywhere() throws IOException {
        Output output =
                output().withProblems(List.of(Problem.info("test", "note").forPipe("=cmd()")));
        Made.FILES.write(output, file, log);
        assertThat(Made.values(Made.FILES.read(file, "risk", log), HOSTILE)).containsExactly(HOSTILE, null);
        assertThat(Made.FILES.layers(file))
                .containsExactly("mains", "risk", "accumulation", "wall_state", "runs", "problems");
        assertThat(Made.FILES.readWalls(file)).isEqualTo(output.walls());
        Made.FILES.write(output, folder.resolve("x.shp"), log);
        assertThat(Files.readString(folder.resolve("x_problems.csv"))).contains(",'=cmd(),");
    }

    @Test
    void aTableOfTheUsersIsNeverReplacedAndARefusalChangesNothing() throws Exception {
        sql("CREATE TABLE accumulation (note TEXT)");
        byte[] before = Files.readAllBytes(file);
        Output output =
                output().withFile(folder.resolve("report.html"), temporary -> Files.writeString(temporary, "page"));
        assertThatThrownBy(() -> Made.FILES.write(output, file, log))
                .hasMessageContaining("'accumulation' that Clearmain did not write");
        assertThat(file).hasBinaryContent(before);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void aRunReplacesOnlyItsOwnRecordsAndKeepsTheUsersStyle() throws SQLException {
        Output risk = output();
        Made.FILES.write(risk, file, log);
        sql("UPDATE layer_styles SET styleName = 'mine' WHERE f_table_name = 'risk'");
        Study study = Made.studies().prepare(StudyRequest.ofFlowColumn("flow").withPipes(file), log);
        Made.FILES.write(Output.of("other", study, risk.asOf()), file, log);
        Made.FILES.write(risk, file, log);
        assertThat(Made.values(Made.FILES.read(file, "runs", log), "command")).containsExactly("other", "risk");
        try (Connection connection = connect();
                ResultSet defaults = connection
                        .createStatement()
                        .executeQuery(
                                "SELECT group_concat(styleName) FROM layer_styles WHERE f_table_name = 'risk' AND useAsDefault")) {
            assertThat(defaults.getString(1)).isEqualTo("mine");
        }
    }

    @Test
    void severalLayersAreListedUnlessOneIsEvident() throws SQLException {
        Layer mains = Made.FILES.read(file, "MAINS", log);
        Made.FILES.write(Layer.of("rivers", mains.features()), file, log);
        sql("UPDATE gpkg_contents SET description = ''");
        Made.inventory(file, log);
        assertThat(Made.codes(log)).contains("layer_chosen", "crs_assumed", "no_geometry");
        Made.FILES.write(Layer.of("pipes", mains.features()), file, log);
        sql("UPDATE gpkg_contents SET description = ''");
        assertThatThrownBy(() -> Made.inventory(file, log))
                .hasMessageContainingAll("mains, rivers, pipes", Setting.LAYER.toString());
    }

    @Test
    void aFileThatQgisHasOpenCanBeReadAndWritten() throws SQLException {
        sql("PRAGMA journal_mode = WAL");
        try (Connection qgis = connect();
                Statement statement = qgis.createStatement()) {
            qgis.setAutoCommit(false);
            statement.executeQuery("SELECT * FROM mains").next();
            Made.FILES.write(output(), file, log);
            assertThat(Made.FILES.layers(file)).contains("risk");
        }
    }

    @Test
    void aLockedFileIsRefusedInPlainWords() throws SQLException {
        try (Connection editor = connect();
                Statement statement = editor.createStatement()) {
            statement.execute("BEGIN EXCLUSIVE");
            assertThatThrownBy(() -> Made.inventory(file, log))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("is locked by another program");
        }
    }

    @Test
    void itStaysAsItWasIfAnotherFileOfTheRunCannotTakeItsPlace() {
        Path report = file.resolveSibling("report.html");
        Output output = output().withFile(report, temporary -> {
            Files.writeString(temporary, "page");
            Files.createDirectory(report);
        });
        assertThatThrownBy(() -> Made.FILES.write(output, file, log)).hasMessageContaining("report.html");
        assertThat(Made.FILES.layers(file)).doesNotContain("risk", "wall_state");
    }

    @Test
    void wallsFromALaterReleaseOrChangedByHandAreRefused() throws SQLException {
        Made.FILES.write(output(), file, log);
        sql("UPDATE wall_state SET wall = x'00'");
        assertThatThrownBy(() -> Made.FILES.readWalls(file)).hasMessageContaining("changed or damaged");
        sql("UPDATE wall_state SET format = 3");
        assertThatThrownBy(() -> Made.FILES.readWalls(file)).hasMessageContaining("later Clearmain");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.2", "1.3"})
    void readsGdalsVersionsAndTheirArcs(String version) throws IOException {
        Path csv = Files.writeString(
                folder.resolve("arcs.csv"),
                "WKT,id\n\"MULTICURVE (COMPOUNDCURVE ((0 0, 100 0), CIRCULARSTRING (100 0, 200 100, 100 200)))\",a\n");
        Made.gdal("ogr2ogr", folder.resolve("arcs.gpkg"), csv, "-dsco", "VERSION=" + version);
        assertThat(Made.inventory(folder.resolve("arcs.gpkg"), log)
                        .pipes()
                        .get(0)
                        .length())
                .hasValueCloseTo(100 + Math.PI * 100, withinPercentage(0.1));
        assertThat(Made.codes(log)).contains("curve_straightened");
    }
}

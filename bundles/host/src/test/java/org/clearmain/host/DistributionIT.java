package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.clearmain.files.Release;
import org.clearmain.testing.Finished;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The zip, as a user gets it. */
class DistributionIT {
    @TempDir
    Path folder;

    private static void succeed(Object... command) {
        Finished run = Finished.run(
                new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList()));
        assertThat(run.exit()).as(run.err()).isZero();
    }

    @Test
    void runsForAUserWhoCannotWriteWhereItIsUnpacked() throws IOException {
        Path zip = Outside.checkout().resolve("bundles/host/target/clearmain-" + Release.VERSION + ".zip");
        Outside.require(Files.exists(zip), "-Dquick makes no zip");
        Path programs = folder.resolve("Program Files");
        Path home = programs.resolve("clearmain");
        succeed("unzip", "-q", zip, "-d", programs);
        assertThat(home.toFile().list()).contains("THIRD-PARTY.md", "docs", "qgis");
        assertThat(home.resolve("bin/clearmain.cmd")).isRegularFile();

        // The user's own files are read-only too, and this GeoPackage is in the mode that QGIS leaves one in.
        Path data = home.resolve("data.gpkg");
        Cli.json(
                "risk",
                "--pipes",
                Cli.SAMPLE.resolve("pipes.shp"),
                "--model",
                Cli.SAMPLE.resolve("town.inp"),
                "--out",
                data);
        Cli.query(data, "PRAGMA journal_mode = WAL");
        Path work = Files.createDirectory(folder.resolve("my work é"));
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        Files.setPosixFilePermissions(work, PosixFilePermissions.fromString("rwxrwxrwx"));
        succeed("chmod", "-R", "a-w", programs);
        try {
            Finished demo = asPlainUser(home, work, "demo");
            assertThat(demo.out()).as(demo.err()).contains("Assessed");
            assertThat(Cli.column(work.resolve("clearmain-demo/town.gpkg"), "SELECT srs_id FROM gpkg_geometry_columns"))
                    .containsOnly(27700);
            assertThat(work.resolve("clearmain-demo/report.html")).isNotEmptyFile();
            Finished check = asPlainUser(
                    home, work, "check", "--pipes", data.toString(), "--layer", "risk", "--crs", "EPSG:27700");
            assertThat(check.out()).as(check.err()).contains("British National Grid");
            Finished refused = asPlainUser(home, work, "demo", "--out", home.toString());
            assertThat(refused.exit()).isEqualTo(2);
            assertThat(refused.err()).contains("read-only");
        } finally {
            succeed("chmod", "-R", "u+w", programs);
        }
    }

    @Test
    void theProcessingScriptLoadsStyledLayersInQgis() {
        assertThat(Cli.qgis("processing_script.py", Cli.HOME, folder).lines())
                .containsExactly("Accumulation RuleRenderer True", "Risk categorizedSymbol True");
    }

    @Test
    @Tag("outside")
    void theProcessingScriptNeedsNoShellAndCanBeCancelled() {
        assertThat(Cli.qgis("processing_script_on_windows.py", Cli.HOME, folder, System.getProperty("java.home")))
                .startsWith("java ")
                .contains("R&D %PATH%.inp does not exist", "Cancelled. True", "JAVA_HOME is gone");
    }

    /** Root can write anywhere, so it becomes nobody. */
    private static Finished asPlainUser(Path home, Path work, String... arguments) {
        List<String> command = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            command.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        command.add(home.resolve("bin/clearmain").toString());
        command.addAll(List.of(arguments));
        ProcessBuilder process = new ProcessBuilder(command).directory(work.toFile());
        process.environment().keySet().retainAll(Set.of("PATH", "JAVA_HOME"));
        return Finished.run(process);
    }
}

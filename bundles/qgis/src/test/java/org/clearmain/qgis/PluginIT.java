package org.clearmain.qgis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.clearmain.testing.Finished;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The zip, and the Python tests that install it in a real QGIS. They leave their screenshots in target/screenshots. */
class PluginIT {
    private static final Path MODULE = Outside.checkout().resolve("bundles/qgis");
    private static final Path HOST = MODULE.resolveSibling("host");
    private static final Path DISTRIBUTION = HOST.resolve("target/distribution/clearmain");
    private static final Path ZIP = Path.of(System.getProperty("clearmain.plugin"));

    @TempDir
    Path work;

    @Test
    void theZipIsOneFolderWithThePluginAndItsEngine() throws IOException {
        try (ZipFile zip = new ZipFile(ZIP.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .allMatch(name -> name.startsWith("clearmain/"))
                    .contains(
                            "clearmain/__init__.py",
                            "clearmain/engine/bin/jvm.options",
                            "clearmain/engine/lib/clearmain-host.jar",
                            "clearmain/engine/sample/town.inp");
            assertThat(zip.getInputStream(zip.getEntry("clearmain/metadata.txt")))
                    .asString(UTF_8)
                    .containsPattern("version=\\d")
                    .contains("hasProcessingProvider=yes");
            assertThat(zip.getInputStream(zip.getEntry("clearmain/commands.json")))
                    .asString(UTF_8)
                    .contains("\"--pipes\"");
        }
    }

    @Test
    @Tag("outside")
    void worksInDebiansQgis() throws IOException {
        Outside.require(Files.exists(Path.of("/usr/bin/qgis")), "QGIS is not installed");
        installAndUse("debian", List.of("env", "PATH=/usr/bin:" + System.getenv("PATH")));
    }

    @Test
    @Tag("outside")
    void worksInCondaForgesQgis() throws IOException {
        String folder = requireNonNullElse(System.getenv("CLEARMAIN_CONDA_QGIS"), "");
        Outside.require(
                Files.exists(Path.of(folder, "bin", "qgis_process")),
                "CLEARMAIN_CONDA_QGIS does not name a conda environment with QGIS");
        List<String> launcher = List.of("micromamba", "run", "-p", folder, "env", "PROJ_NETWORK=OFF");
        runFromTheShell(installAndUse("conda", launcher), launcher);
    }

    /** Gives the variables that name the profile in which it is installed. */
    private Map<String, Object> installAndUse(String name, List<String> launcher) throws IOException {
        Path tests = MODULE.resolve("src/test/python");
        Map<String, Object> variables = Map.of(
                "QGIS_CUSTOM_CONFIG_PATH",
                work.resolve("profile é & co"),
                "CLEARMAIN_CACHE",
                work.resolve("cycles"),
                "PYTHONDONTWRITEBYTECODE",
                1,
                "PLUGIN_ZIP",
                ZIP,
                "TESTS",
                tests,
                "TEST_NAMES",
                "test_processing test_panel",
                "WORK",
                work,
                "DISTRIBUTION",
                DISTRIBUTION,
                "VILLAGE",
                HOST.resolve("src/test/resources/release-1.0.0/village.inp"),
                "SCREENSHOTS",
                Files.createDirectories(MODULE.resolve("target/screenshots").resolve(name)));

        String desktop = run(
                variables,
                launcher,
                "qgis",
                "--nologo",
                "--noversioncheck",
                "--globalsettingsfile",
                tests.resolve("settings.ini"),
                "--code",
                tests.resolve("in_desktop.py"));
        assertThat(desktop).containsPattern("Ran [1-9]\\d* tests");
        desktop.lines().filter(line -> line.contains("From the click")).forEach(System.out::println);
        return variables;
    }

    /** Not on Debian 12, whose launcher gives qgis_process an option that it refuses. */
    private void runFromTheShell(Map<String, Object> variables, List<String> launcher) {
        Path out = work.resolve("from the shell.gpkg");
        String shell = run(
                variables,
                launcher,
                "qgis_process",
                "run",
                "clearmain:simulate",
                "--PIPES=" + DISTRIBUTION.resolve("sample/pipes.shp"),
                "--MODEL=" + DISTRIBUTION.resolve("sample/town.inp"),
                "--AS_OF=2026-01-01",
                "--BURST=N0100,50mm,01:00,1h",
                "--BURST=N0200,40mm,01:00,1h",
                "--DURATION=3h",
                "--OUT=" + out);
        assertThat(shell).contains("as of 2026-01-01", "N0100", "N0200");
        assertThat(out).isNotEmptyFile();
    }

    /** On a display of its own. */
    private static String run(Map<String, Object> variables, List<String> launcher, Object... words) {
        List<String> around = List.of("xvfb-run", "-a", "-s", "-screen 0 1600x1000x24 -nolisten tcp", "timeout", "660");
        ProcessBuilder command = new ProcessBuilder(Stream.of(around, launcher, List.of(words))
                .flatMap(List::stream)
                .map(Object::toString)
                .toList());
        variables.forEach((name, value) -> command.environment().put(name, value.toString()));
        command.environment().remove("WAYLAND_DISPLAY");
        Finished run = Finished.run(command.redirectErrorStream(true));
        assertThat(run.exit()).as(run.out()).isZero();
        return run.out();
    }
}

package org.clearmain.platforms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clearmain.testing.Finished;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The zips under Wine, with the Windows JDK that the property runtime.jdk names. */
@Tag("outside")
class WindowsIT {
    /** Each sign means something to the shell or in a URI. Unlike Windows's shell, Wine's loses a % in a variable. */
    private static final String AWKWARD = "R&D (é)! #1";

    private static final String RISK =
            "\"%CLEARMAIN%\" risk --json --cache off --pipes \"%TOWN%\\pipes.shp\"" + " --model \"%TOWN%\\town.inp\" ";

    @TempDir
    static Path prefix;

    private static Wine wine;
    private static Path home;
    private static Path jdk;
    private static JsonElement classesOnLinux;

    @BeforeAll
    static void install() throws IOException {
        String named = System.getProperty("runtime.jdk", "");
        Outside.require(Files.exists(Path.of(named, "bin/java.exe")), "-Druntime.jdk does not name a JDK for Windows");
        wine = new Wine(prefix);
        jdk = Files.createSymbolicLink(wine.drive().resolve("Java " + AWKWARD), Path.of(named));
        home = Zips.unpack(Zips.distribution("host", ""), wine.drive().resolve(AWKWARD));
        Files.createDirectory(wine.drive().resolve("Temp " + AWKWARD));
        classesOnLinux = classes(Finished.run(new ProcessBuilder(
                        "bin/clearmain risk --json --cache off --pipes sample/pipes.shp --model sample/town.inp --as-of 2026-01-01"
                                .split(" "))
                .directory(home.toFile())));
    }

    @AfterAll
    static void shutDown() throws IOException {
        if (wine != null) {
            wine.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wasmtime", "bytecode"})
    void eachEngineWritesToAShareWhatLinuxGives(String engine) throws IOException {
        Path out = wine.share().resolve(AWKWARD).resolve("town.gpkg");
        Finished run = type(
                RISK + "--as-of 2026-01-01 --out \"%OUT%\" --provider-option engine=" + engine, "OUT", wine.name(out));
        assertThat(classes(run)).isEqualTo(classesOnLinux);
        assertThat(out).isNotEmptyFile();
    }

    @Test
    void nothingChangesWhileAnyFileOfAnOutputIsOpen() throws IOException {
        Path folder = Files.createDirectory(wine.drive().resolve("out"));
        Files.copy(
                Outside.checkout().resolve("bundles/host/src/test/resources/release-1.0.0/village.inp"),
                wine.drive().resolve("village.inp"));
        String risk = "\"%CLEARMAIN%\" risk --json --model village.inp --out out\\town.shp --report out\\town.html ";
        classes(type(risk + "--as-of 2026-01-01"));
        Map<Path, Integer> before = contents(folder);
        assertThat(before).containsKey(folder.resolve("town_wall_state.gpkg"));
        for (String held : List.of("town_accumulation.dbf", "town.html")) {
            // The shell holds its input as QGIS holds a layer: it can be read, but not renamed.
            Finished run = type(risk + "--state out\\town.shp --as-of 2030-01-01 < out\\" + held);
            assertThat(run.exit()).as(run.err()).isEqualTo(2);
            assertThat(run.err()).contains(held + " is open in another program", "Nothing was changed");
            assertThat(contents(folder)).isEqualTo(before);
        }
    }

    @Test
    void withNoUsableJavaItSaysWhatToDo() throws IOException {
        Finished stale = type("\"%CLEARMAIN%\" --version", "JAVA_HOME", "C:\\R&D\\gone");
        assertThat(stale.exit()).isEqualTo(2);
        assertThat(stale.err()).contains("needs Java 17", "JAVA_HOME is \"C:\\R&D\\gone\"");

        Finished missing = type("\"%CLEARMAIN%\" --version", "JAVA_HOME", null);
        assertThat(missing.exit()).isEqualTo(2);
        assertThat(missing.err()).contains("needs Java 17", "none on the path");
    }

    @Test
    void javaIsFoundOnThePathOrInAQuotedHome() throws IOException {
        String version = "\"%CLEARMAIN%\" --version";
        assertThat(type(version, "JAVA_HOME", null, "WINEPATH", wine.name(jdk.resolve("bin")))
                        .out())
                .contains(Zips.VERSION);
        assertThat(type(version, "JAVA_HOME", '"' + wine.name(jdk) + '"').out()).contains(Zips.VERSION);
    }

    @Test
    void theZipWithItsOwnJavaNeedsNoOther() throws IOException {
        Path own = Zips.unpack(
                Zips.distribution("platforms", "-windows-x86_64"), wine.drive().resolve("Own " + AWKWARD));
        Finished demo = type(
                "\"%CLEARMAIN%\" demo",
                "CLEARMAIN", wine.name(own.resolve("bin/clearmain.cmd")), "JAVA_HOME", "C:\\gone");
        assertThat(demo.out()).as(demo.err()).contains("Assessed").doesNotContain("bytecode");
        assertThat(demo.err()).doesNotContain("cannot start");
        assertThat(wine.drive().resolve("clearmain-demo/town.gpkg")).isNotEmptyFile();
    }

    /** With no shell, as the plugin starts it. Wine cannot start a program on a share, so Java stays on C:. */
    @Test
    void thePluginsOwnJavaRunsItsEngineWhereAPathHasAPerCentSign() throws IOException {
        Path engine = Zips.unpack(
                        Zips.plugin("platforms", "-windows-x86_64"),
                        wine.drive().resolve("plugins"))
                .resolve("engine");
        Path folder = Files.createDirectory(wine.share().resolve("5%41 %PATH%"));
        Path moved = Files.createSymbolicLink(folder.resolve("engine"), engine);
        Path mains = Files.writeString(folder.resolve("mains.csv"), "pipe_id,diameter,flow\nM1,150,2\n");
        Path out = folder.resolve("out.gpkg");
        classes(wine.start(
                engine.resolve("runtime/bin/java.exe"),
                "@" + wine.name(moved.resolve("bin/jvm.options")),
                "-jar",
                wine.name(moved.resolve("lib/clearmain-host.jar")),
                "risk",
                "--json",
                "--flow-field=flow",
                "--pipes=" + wine.name(mains),
                "--out=" + wine.name(out)));
        assertThat(out).isNotEmptyFile();
    }

    /** Takes names and values of variables, in turn. Null clears one. */
    private static Finished type(String line, String... changes) throws IOException {
        Map<String, String> variables = new HashMap<>(Map.of(
                "CLEARMAIN", wine.name(home.resolve("bin/clearmain.cmd")),
                "TOWN", wine.name(home.resolve("sample")),
                "JAVA_HOME", wine.name(jdk),
                "CLEARMAIN_OPTS", "\"-Djava.io.tmpdir=C:\\Temp " + AWKWARD + "\""));
        for (int i = 0; i < changes.length; i += 2) {
            String value = changes[i + 1];
            variables.compute(changes[i], (name, usual) -> value);
        }
        return wine.type(line, variables);
    }

    private static JsonElement classes(Finished run) {
        assertThat(run.exit()).as(run.err()).isZero();
        JsonElement classes =
                JsonParser.parseString(run.out()).getAsJsonObject().get("classes");
        assertThat(classes).isNotNull();
        return classes;
    }

    private static Map<Path, Integer> contents(Path folder) throws IOException {
        Map<Path, Integer> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                contents.put(file, Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return contents;
    }
}

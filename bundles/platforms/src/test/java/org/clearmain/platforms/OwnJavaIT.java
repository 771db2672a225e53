package org.clearmain.platforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.clearmain.testing.Finished;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnJavaIT {
    /** QGIS unpacks a plugin with Python, which drops execute bits. */
    private static final String INSTALL_AND_START = """
            import subprocess, sys, zipfile
            zipfile.ZipFile(sys.argv[1]).extractall()
            from clearmain import java
            print(java.find(), flush=True)
            subprocess.run([*java.command(), "--version"], check=True)
            """;

    @TempDir
    Path folder;

    @Test
    @Tag("outside")
    void theLinuxZipsRunWithNoJavaOnThePath() throws IOException {
        Path home;
        Path plugin;
        try (OwnJava java = new OwnJava(Path.of(System.getProperty("java.home")))) {
            home = Zips.unpack(java.addTo(Zips.distribution("host", ""), folder), folder.resolve("R&D é 5%41"));
            plugin = java.addTo(Zips.plugin("qgis", ""), folder);
        }
        assertThat(home.resolve("runtime/bin/javac")).doesNotExist();
        ProcessBuilder demo = new ProcessBuilder(List.of(home + "/bin/clearmain", "demo")).directory(folder.toFile());
        demo.environment().clear();
        demo.environment().put("PATH", folder.toString());
        demo.environment().put("CLEARMAIN_CACHE", folder.resolve("cache").toString());

        Finished run = Finished.run(demo);
        assertThat(run.out()).as(run.err()).contains("Assessed").doesNotContain("bytecode");
        assertThat(run.err()).doesNotContain("cannot start");
        assertThat(folder.resolve("clearmain-demo/town.gpkg")).isNotEmptyFile();

        String python = Outside.pythonWith("qgis.core");
        Finished inQgis = Finished.run(demo.command(python, "-c", INSTALL_AND_START, plugin.toString()));
        assertThat(inQgis.out()).as(inQgis.err()).contains("clearmain/engine/runtime/bin/java", Zips.VERSION);
    }

    @Test
    void aFolderThatIsNoJdkIsRefused() {
        assertThatThrownBy(() -> new OwnJava(folder)).hasMessageContaining("is not a JDK with a jmods folder");
    }
}

package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clearmain.testing.Finished;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which Java the Unix launcher starts, among stand-ins that only say who they are. */
class LauncherIT {
    @TempDir
    Path folder;

    private Path home;
    private ProcessBuilder launcher;

    @BeforeEach
    void install() throws IOException {
        home = folder.resolve("R&D é 100%");
        Path script = Files.createDirectories(home.resolve("bin")).resolve("clearmain");
        Files.copy(Cli.HOME.resolve("bin/clearmain"), script);
        launcher = new ProcessBuilder("/bin/sh", script.toString(), "check");
        launcher.environment().clear();
        launcher.environment().put("PATH", folder.resolve("system/bin").toString());
    }

    private static String java(Path folder, String version) throws IOException {
        Path java = Files.createDirectories(folder.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk full version \"" + version + "\"'\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        return folder.toString();
    }

    @Test
    void itsOwnJavaComesFirstThenJavaHomeThenThePath() throws IOException {
        java(folder.resolve("system"), "17.0.1");
        assertThat(Finished.run(launcher).out()).contains("17.0.1");
        launcher.environment().put("JAVA_HOME", java(folder.resolve("my java"), "21.0.2"));
        assertThat(Finished.run(launcher).out()).contains("21.0.2");
        java(home.resolve("runtime"), "25");
        assertThat(Finished.run(launcher).out()).contains("\"25\"");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_392-b08,2", "9+181,2", "11.0.21+9,2", "16,2", "17+35,0", "100.0.1,0"})
    void anOldJavaIsRefused(String version, int exit) throws IOException {
        java(folder.resolve("system"), version);
        Finished run = Finished.run(launcher);
        assertThat(run.exit()).isEqualTo(exit);
        assertThat(run.err().contains("needs Java 17")).isEqualTo(exit == 2);
    }

    @Test
    void aMissingJavaAndAStaleHomeEachGetTheirAdvice() {
        Finished missing = Finished.run(launcher);
        assertThat(missing.exit()).isEqualTo(2);
        assertThat(missing.err()).contains("none on the path").hasLineCount(1);

        launcher.environment().put("JAVA_HOME", "/gone");
        Finished stale = Finished.run(launcher);
        assertThat(stale.exit()).isEqualTo(2);
        assertThat(stale.err()).contains("JAVA_HOME is /gone").hasLineCount(1);
    }
}

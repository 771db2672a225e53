package org.clearmain.platforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.clearmain.testing.Finished;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnJavaIT {
    @TempDir
    Path folder;

    @Test
    @Tag("outside")
    void theLinuxZipRunsWithNoJavaOnThePath() throws IOException {
        Path home;
        try (OwnJava java = new OwnJava(Path.of(System.getProperty("java.home")))) {
            home = Zips.unpack(java.addTo(Zips.distribution("host", ""), folder), folder.resolve("R&D é 5%41"));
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
    }

    @Test
    void aFolderThatIsNoJdkIsRefused() {
        assertThatThrownBy(() -> new OwnJava(folder)).hasMessageContaining("is not a JDK with a jmods folder");
    }
}

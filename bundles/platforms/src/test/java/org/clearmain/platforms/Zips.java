package org.clearmain.platforms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clearmain.testing.Finished;
import org.clearmain.testing.Outside;

/** The zips that the build has made. */
final class Zips {
    static final String VERSION = System.getProperty("clearmain.version");

    private Zips() {}

    static Path distribution(String module, String platform) {
        return made(module, "clearmain-" + VERSION + platform + ".zip");
    }

    static Path plugin(String module, String platform) {
        return made(module, "clearmain-qgis-" + VERSION + platform + ".zip");
    }

    /** Gives the folder that the zip holds. */
    static Path unpack(Path zip, Path folder) throws IOException {
        Files.createDirectories(folder);
        Finished run = Finished.run(new ProcessBuilder("unzip", "-q", zip.toString(), "-d", folder.toString()));
        assertThat(run.exit()).as(run.err()).isZero();
        return folder.resolve("clearmain");
    }

    private static Path made(String module, String name) {
        Path zip = Outside.checkout().resolve("bundles/" + module + "/target/" + name);
        Outside.require(Files.exists(zip), zip + " has not been made");
        return zip;
    }
}

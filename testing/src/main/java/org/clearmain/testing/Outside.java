package org.clearmain.testing;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Data and tools that are not part of the project. Without one a test skips visibly, or with CI=true fails. */
public final class Outside {
    private Outside() {}

    /** The root of the checkout. */
    public static Path checkout() {
        return Path.of(requireNonNull(System.getProperty("clearmain.checkout"), "Run the tests through Maven"));
    }

    /** A file in the folder of real data and expected values, which stands beside the checkout. */
    public static Path shared(String name) {
        Path file = checkout().resolveSibling("shared").resolve(name);
        require(Files.exists(file), file + " is missing");
        return file;
    }

    /** A Python that can import a module. The system's is tried first, since that is where packages put GDAL and QGIS. */
    public static String pythonWith(String module) {
        Optional<String> python = Stream.of("/usr/bin/python3", "python3")
                .filter(candidate -> succeeds(candidate, "-c", "import " + module))
                .findFirst();
        require(python.isPresent(), "No Python has the module " + module);
        return python.orElseThrow();
    }

    /** Skips, or with CI=true fails, unless something is there. */
    public static void require(boolean present, String whatIsMissing) {
        if (!present && Boolean.parseBoolean(System.getenv("CI"))) {
            throw new AssertionError(whatIsMissing);
        }
        Assumptions.assumeTrue(present, whatIsMissing);
    }

    private static boolean succeeds(String... command) {
        try {
            return Finished.run(new ProcessBuilder(command)).exit() == 0;
        } catch (UncheckedIOException notInstalled) {
            return false;
        }
    }
}

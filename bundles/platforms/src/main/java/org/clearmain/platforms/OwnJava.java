package org.clearmain.platforms;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A trimmed Java runtime for one platform, which can be added to any zip that holds the distribution. */
public final class OwnJava implements AutoCloseable {
    /**
     * Libraries may import any standard package. Beyond those: legacy code pages, HTTPS, British dates, zipped
     * shapefiles, screen readers, and the internals that Felix and the look and feel call.
     */
    private static final String MODULES =
            "java.se,jdk.charsets,jdk.crypto.ec,jdk.localedata,jdk.zipfs,jdk.accessibility,jdk.unsupported";

    private static final String LAUNCHER = "bin/clearmain.cmd";

    private final String platform;
    private final Path scratch;
    private final Path runtime;

    /** Links one from a JDK, which must be of the same major version as the Java that is running. */
    OwnJava(Path jdk) throws IOException {
        if (!Files.isRegularFile(jdk.resolve("jmods/java.base.jmod"))) {
            throw new IOException(jdk + " is not a JDK with a jmods folder. Name the folder that holds bin and jmods.");
        }
        platform = platform(jdk);
        scratch = Files.createTempDirectory("clearmain-runtime");
        runtime = scratch.resolve("runtime");
        // Windows keeps the certificates that a company's own servers use.
        String modules = MODULES + (platform.startsWith("windows") ? ",jdk.crypto.mscapi" : "");
        int exit = ToolProvider.findFirst("jlink")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "--module-path=" + jdk.resolve("jmods"),
                        "--add-modules=" + modules,
                        "--include-locales=en",
                        "--strip-java-debug-attributes",
                        "--no-header-files",
                        "--no-man-pages",
                        "--output=" + runtime);
        if (exit != 0) {
            close();
            throw new IOException("jlink cannot make a runtime from " + jdk + ". It must be a JDK of version "
                    + Runtime.version().feature() + ", as is the one that builds.");
        }
    }

    /** Takes a JDK, a folder to write to, and the zips. */
    public static void main(String... arguments) throws IOException {
        try (OwnJava java = new OwnJava(Path.of(arguments[0]))) {
            for (String zip : List.of(arguments).subList(2, arguments.length)) {
                System.out.println("Made " + java.addTo(Path.of(zip), Path.of(arguments[1])));
            }
        }
    }

    /** Copies a zip into a folder, with the platform in its name and the runtime beside the distribution's bin. */
    Path addTo(Path zip, Path folder) throws IOException {
        if (!Files.exists(zip)) {
            throw new IOException(zip + " has not been made. Build the whole project, without -Dquick.");
        }
        Path copy = folder.resolve(String.valueOf(zip.getFileName()).replaceFirst("\\.zip$", "-" + platform + "$0"));
        try (ZipFile plain = ZipFile.builder().setPath(zip).get();
                ZipArchiveOutputStream out = new ZipArchiveOutputStream(copy)) {
            plain.copyRawEntries(out, entry -> true);
            ZipArchiveEntry launcher = Collections.list(plain.getEntries()).stream()
                    .filter(entry -> entry.getName().endsWith(LAUNCHER))
                    .findFirst()
                    .orElseThrow(() -> new IOException(zip + " does not hold the distribution."));
            String home = launcher.getName().replace(LAUNCHER, "");
            for (Path file : files(Comparator.naturalOrder())) {
                if (Files.isRegularFile(file)) {
                    ZipArchiveEntry entry = new ZipArchiveEntry(
                            home + scratch.relativize(file).toString().replace(File.separatorChar, '/'));
                    entry.setUnixMode(isProgram(file) ? 0100755 : 0100644);
                    entry.setTime(launcher.getTime());
                    out.putArchiveEntry(entry);
                    Files.copy(file, out);
                    out.closeArchiveEntry();
                }
            }
        }
        return copy;
    }

    @Override
    public void close() throws IOException {
        for (Path file : files(Comparator.reverseOrder())) {
            // Licences are read-only, which would stop Windows deleting them.
            file.toFile().setWritable(true);
            Files.delete(file);
        }
    }

    /** By name, since a build on Windows has no permissions to go by. */
    private boolean isProgram(Path file) {
        return requireNonNull(file.getParent()).equals(runtime.resolve("bin"))
                || file.endsWith("jspawnhelper")
                || file.endsWith("jexec");
    }

    private List<Path> files(Comparator<Path> order) throws IOException {
        try (Stream<Path> files = Files.walk(scratch)) {
            return files.sorted(order).toList();
        }
    }

    /** Such as windows-x86_64. */
    private static String platform(Path jdk) throws IOException {
        Properties release = new Properties();
        try (Reader text = Files.newBufferedReader(jdk.resolve("release"))) {
            release.load(text);
        }
        return (release.getProperty("OS_NAME") + "-" + release.getProperty("OS_ARCH"))
                .replace("\"", "")
                .toLowerCase(Locale.ROOT);
    }
}

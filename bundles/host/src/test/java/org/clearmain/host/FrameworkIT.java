package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearmain.testing.Finished;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.FrameworkWiring;

/** The built bundles, with hydraulics from a bundle that is not ours. The build runs this on Felix and on Equinox. */
class FrameworkIT {
    private static final Path EXAMPLE = Outside.checkout().resolve("bundles/example/target/clearmain-example.jar");

    @TempDir
    Path folder;

    private static Host start(Path home) throws Exception {
        StringWriter log = new StringWriter();
        Host host = new Host(home, new PrintWriter(log));
        assertThat(log.toString()).isEmpty();
        assertThat(host.context().getBundle(0).getSymbolicName())
                .isEqualTo(System.getProperty("framework", "org.apache.felix.framework"));
        return host;
    }

    @Test
    void aThirdPartysHydraulicsComeAndGoAndOurBundlesSurviveAnUpdate() throws Exception {
        try (Host host = start(Cli.HOME)) {
            Bundle example = host.install(EXAMPLE);
            example.start();
            // The shears are the check values for 5 and 0.3 L/s in 100 mm with 1 mm of roughness.
            assertThat(embedding(host).lines())
                    .containsExactly("EPSG:27700", "6 rules", "A: 2.0010 Pa", "B: 0.0067 Pa");
            readsBothFormats(host);

            Set<String> threads = threads();
            Set<String> files = openFiles();
            List<Bundle> ours = Arrays.stream(host.context().getBundles())
                    .filter(bundle -> bundle.getSymbolicName().matches("org.clearmain.*"))
                    .toList();
            for (Bundle bundle : ours) {
                bundle.stop();
                bundle.update();
            }
            CountDownLatch refreshed = new CountDownLatch(1);
            host.context()
                    .getBundle(0)
                    .adapt(FrameworkWiring.class)
                    .refreshBundles(ours, event -> refreshed.countDown());
            refreshed.await();
            for (Bundle bundle : ours) {
                bundle.start();
            }
            readsBothFormats(host);
            assertThat(threads()).isSubsetOf(threads);
            assertThat(openFiles())
                    .hasSizeLessThanOrEqualTo(files.size())
                    .noneMatch(file -> file.startsWith(folder.toString()));

            example.uninstall();
            Finished run = Cli.run(host, "risk", "--provider", "two-mains");
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("No hydraulics provider called 'two-mains' is running", "epanet");
        }
    }

    @Test
    void aBundleDroppedIntoTheFolderIsPickedUp() throws Exception {
        Path bundles = Files.createDirectories(folder.resolve("with spaces/bundles"));
        try (Stream<Path> shipped = Files.list(Cli.HOME.resolve("bundles"))) {
            for (Path jar : Stream.concat(shipped, Stream.of(EXAMPLE)).toList()) {
                Files.createSymbolicLink(bundles.resolve(jar.getFileName()), jar);
            }
        }
        try (Host host = start(bundles.getParent())) {
            assertThat(Cli.run(host, "risk", "--provider", "two-mains").out()).contains("Assessed 2 of 2");
        }
    }

    private void readsBothFormats(Host host) {
        for (String format : List.of("gpkg", "shp")) {
            Finished written = Cli.run(
                    host,
                    "risk",
                    "--provider",
                    "two-mains",
                    "--model-crs",
                    "EPSG:27700",
                    "--out",
                    folder.resolve("a." + format));
            assertThat(written.exit()).as(written.err()).isZero();
        }
        for (List<Object> pipes : List.<List<Object>>of(
                List.of(folder.resolve("a.gpkg"), "--layer", "risk"), List.of(folder.resolve("a_risk.shp")))) {
            Finished read = Cli.run(host, "check", "--provider", "two-mains", "--pipes", pipes);
            assertThat(read.out()).as(read.err()).contains("British National Grid", "2 of 2 mains");
        }
    }

    private static String embedding(Host host) throws Exception {
        ToolProvider tool = host.context()
                .getService(host.context()
                        .getServiceReferences(ToolProvider.class, "(name=embedding)")
                        .iterator()
                        .next());
        StringWriter out = new StringWriter();
        assertThat(tool.run(new PrintWriter(out), new PrintWriter(out))).isZero();
        return out.toString();
    }

    /** Each name with its count, but for those of the JVM's shared pool and of the frameworks themselves. */
    private static Set<String> threads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !thread.getName()
                        .matches("(?i).*(commonPool|felix|equinox|refresh|SCR|process reaper|active thread).*"))
                .collect(Collectors.groupingBy(Thread::getName, Collectors.counting()))
                .entrySet()
                .stream()
                .map(Object::toString)
                .collect(Collectors.toSet());
    }

    /** Other than jars, which the frameworks open as they please. */
    private static Set<String> openFiles() throws IOException {
        Outside.require(Files.isDirectory(Path.of("/proc/self/fd")), "Open files can only be listed on Linux");
        Set<String> open = new HashSet<>();
        for (File descriptor : new File("/proc/self/fd").listFiles()) {
            open.add(descriptor.getCanonicalPath());
        }
        open.removeIf(
                file -> file.matches("/(proc|sys|dev)/.*") || file.endsWith(".jar") || file.contains("/clearmain-"));
        return open;
    }
}

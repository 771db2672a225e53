package org.clearmain.host;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** A running framework that holds every bundle in an installation's {@code bundles} folder. */
final class Host implements AutoCloseable {
    private static final long STOP_MILLISECONDS = 5000;

    private final Path storage;
    private final Framework framework;

    /** Takes the framework on the class path. A bundle that cannot start is named in the log, and the rest go on. */
    Host(Path home, PrintWriter log) throws IOException, BundleException {
        // Bundles are used in place and the framework's own files are private, so the installation may be read-only.
        storage = Files.createTempDirectory("clearmain-");
        framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        storage.toString(),
                        "felix.cache.locking",
                        "false",
                        "felix.service.urlhandlers",
                        "false",
                        "felix.log.level",
                        "0",
                        "clearmain.sample",
                        home.resolve("sample").toString(),
                        "clearmain.manual",
                        home.resolve("docs").toString()));
        framework.start();
        List<Bundle> bundles = new ArrayList<>();
        try (Stream<Path> files = Files.list(home.resolve("bundles"))) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                try {
                    bundles.add(install(jar));
                } catch (BundleException e) {
                    log.println("Warning: " + jar + " cannot be installed: " + e.getMessage());
                }
            }
        }
        for (Bundle bundle : bundles) {
            try {
                if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start(Bundle.START_ACTIVATION_POLICY | Bundle.START_TRANSIENT);
                }
            } catch (BundleException e) {
                log.println("Warning: the bundle " + bundle.getSymbolicName() + " cannot start: " + e.getMessage());
            }
        }
    }

    BundleContext context() {
        return framework.getBundleContext();
    }

    Bundle install(Path jar) throws BundleException {
        return context().installBundle("reference:" + jar.toUri());
    }

    /** Starts slow work that a bundle offers to do ahead of need, on a thread that does not hold up the exit. */
    void preload(String what) {
        Thread thread = new Thread(
                () -> {
                    try {
                        context()
                                .getServiceReferences(Runnable.class, "(clearmain.preload=" + what + ")")
                                .forEach(work -> context().getService(work).run());
                    } catch (InvalidSyntaxException e) {
                        throw new IllegalArgumentException(what, e);
                    }
                },
                "Preloading " + what);
        thread.setDaemon(true);
        thread.start();
    }

    /** Runs the command line, and gives its exit code. */
    int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            for (ServiceReference<ToolProvider> tool :
                    context().getServiceReferences(ToolProvider.class, "(name=clearmain)")) {
                try {
                    return context().getService(tool).run(out, err, arguments);
                } finally {
                    context().ungetService(tool);
                }
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        err.println("Clearmain's commands did not start. A file is missing from its bundles folder: install it again.");
        return 1;
    }

    @Override
    public synchronized void close() throws IOException, BundleException {
        framework.stop();
        try {
            framework.waitForStop(STOP_MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        removeStorage();
    }

    /** Enough for a JVM that is about to exit. Stopping GeoTools would first open its database. */
    void removeStorage() throws IOException {
        if (Files.exists(storage)) {
            try (Stream<Path> files = Files.walk(storage)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}

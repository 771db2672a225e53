package org.clearmain.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.logging.LogManager;
import java.util.stream.Stream;
import org.osgi.framework.BundleException;

/** Starts Felix, runs one command, and exits with its code. The JVM is ours, so JVM-wide settings are made here. */
public final class Main {
    /** How long Ctrl-C waits for a command to take its unfinished files away. */
    private static final long CLEAN_UP_SECONDS = 5;

    private Main() {}

    public static void main(String... arguments) throws URISyntaxException {
        List<String> words = List.of(arguments);
        Locale.setDefault(Locale.ENGLISH);
        // Each user unpacks a copy of the EPSG database, since nobody can write to another's.
        System.setProperty(
                "EPSG-HSQL.directory",
                System.getProperty(
                        "EPSG-HSQL.directory",
                        new File(
                                        System.getProperty("java.io.tmpdir"),
                                        "clearmain-epsg-"
                                                + System.getProperty("user.name")
                                                        .replaceAll("\\W", "_"))
                                .toString()));
        if (words.isEmpty() || !words.get(0).equals("ui")) {
            System.setProperty("java.awt.headless", "true");
        }
        if (!words.contains("--debug")) {
            // Libraries' logs are for developers. What the user should know arrives as a problem.
            LogManager.getLogManager().reset();
        }
        Path jar = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        CountDownLatch finished = interruptOnShutdown();
        int exit;
        try {
            exit = run(
                    jar.resolveSibling("..").normalize(),
                    writer(System.out, words.contains("--json")),
                    writer(System.err, false),
                    arguments);
        } finally {
            finished.countDown();
        }
        System.exit(exit);
    }

    private static int run(Path home, PrintWriter out, PrintWriter err, String... arguments) {
        try {
            Host host = new Host(home, err);
            try {
                if (Stream.of(arguments).anyMatch(word -> word.matches("demo|ui|serve|--model(=.*)?"))) {
                    host.preload("epanet");
                }
                return host.run(out, err, arguments);
            } finally {
                host.removeStorage();
            }
        } catch (IOException | BundleException e) {
            err.println("Clearmain cannot start or stop: " + e + ". It needs a temporary folder that it can write to.");
            return 1;
        }
    }

    private static CountDownLatch interruptOnShutdown() {
        Thread main = Thread.currentThread();
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                main.interrupt();
                finished.await(CLEAN_UP_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
        return finished;
    }

    /** UTF-8, but for text on a Windows console, which has its own code page. */
    private static PrintWriter writer(PrintStream stream, boolean json) {
        String console = System.getProperty("sun.stdout.encoding", System.getProperty("stdout.encoding", "UTF-8"));
        boolean windows = File.separatorChar == '\\' && Charset.isSupported(console);
        return new PrintWriter(stream, true, windows && !json ? Charset.forName(console) : UTF_8);
    }
}

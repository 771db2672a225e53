package org.clearmain.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.clearmain.testing.Finished;
import org.clearmain.testing.Outside;

/** A scratch folder in which whole programs are run, Clearmain as a user would run it. */
public final class Workshop implements AutoCloseable {
    private final Path folder;

    public Workshop() {
        try {
            folder = Files.createTempDirectory("clearmain-benchmark");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    /** Runs the distribution's launcher with some JVM options. Solved cycles are cached in this folder. */
    public String clearmain(String jvmOptions, Object... arguments) {
        ProcessBuilder command = command(
                Outside.checkout().resolve("bundles/host/target/distribution/clearmain/bin/clearmain"), arguments);
        command.environment().put("CLEARMAIN_OPTS", jvmOptions);
        command.environment().put("CLEARMAIN_CACHE", file("cache").toString());
        return output(command);
    }

    public String run(String program, Object... arguments) {
        return output(command(program, arguments));
    }

    public void delete(String name) throws IOException {
        if (Files.exists(file(name))) {
            try (Stream<Path> files = Files.walk(file(name))) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        delete("");
    }

    private ProcessBuilder command(Object program, Object... arguments) {
        return new ProcessBuilder(Stream.concat(Stream.of(program), Arrays.stream(arguments))
                        .map(Object::toString)
                        .toList())
                .directory(folder.toFile());
    }

    private static String output(ProcessBuilder command) {
        Finished finished = Finished.run(command);
        if (finished.exit() != 0) {
            throw new IllegalStateException(command.command() + " failed: " + finished.err());
        }
        return finished.out();
    }
}

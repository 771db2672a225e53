package org.clearmain.platforms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.clearmain.testing.Finished;
import org.clearmain.testing.Outside;

/** A private Windows, with a drive C: and a share called \\server\share. It has no Java of its own. */
final class Wine implements AutoCloseable {
    private final Path prefix;

    Wine(Path prefix) throws IOException {
        this.prefix = prefix;
        Outside.require(
                Arrays.stream(System.getenv("PATH").split(":")).anyMatch(bin -> new File(bin, "wine").canExecute()),
                "Wine is not installed");
        Finished boot = run(Map.of(), "wine", "winecfg", "-v", "win10");
        assertThat(boot.exit()).as(boot.err()).isZero();
        Files.createDirectories(share());
    }

    Path drive() {
        return prefix.resolve("drive_c");
    }

    Path share() {
        return prefix.resolve("dosdevices/unc/server/share");
    }

    /** As Windows names a file. */
    String name(Path file) {
        String name = file.startsWith(share())
                ? "//server/share/" + share().relativize(file)
                : file.startsWith(drive()) ? "C:/" + drive().relativize(file) : "Z:" + file;
        return name.replace('/', '\\');
    }

    /** Runs a line as if it were typed at the prompt, in C:\. Paths are given as variables, which keeps their signs. */
    Finished type(String line, Map<String, String> variables) throws IOException {
        Path batch = Files.writeString(drive().resolve("typed.cmd"), "@" + line + "\r\n");
        return run(variables, "wine", "cmd", "/c", name(batch));
    }

    Finished start(Path program, String... arguments) {
        return run(
                Map.of(),
                Stream.concat(Stream.of("wine", name(program)), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    /** Waits for this Windows to shut down, as it does once idle, and removes its links to the rest of the disk. */
    @Override
    public void close() throws IOException {
        run(Map.of(), "wineserver", "--wait");
        try (Stream<Path> files = Files.walk(prefix)) {
            for (Path link : files.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    private Finished run(Map<String, String> variables, String... command) {
        ProcessBuilder process =
                new ProcessBuilder(command).directory((Files.exists(drive()) ? drive() : prefix).toFile());
        Map<String, String> environment = process.environment();
        environment.keySet().removeIf(name -> !name.matches("PATH|HOME"));
        environment.putAll(Map.of(
                "WINEPREFIX", prefix.toString(),
                "WINEDEBUG", "-all",
                "WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=",
                "LC_ALL", "C.UTF-8"));
        environment.putAll(variables);
        return Finished.run(process);
    }
}

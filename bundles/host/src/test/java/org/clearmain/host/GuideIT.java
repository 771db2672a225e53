package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clearmain.testing.Finished;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Does what the guide says, page by page, in a copy of the sample town. Its output stays in {@code target/guide}, from
 * which the guide's pictures are made.
 */
@Tag("outside")
class GuideIT {
    private static final Path FOLDER = Outside.checkout().resolve("bundles/host/target/guide");
    private static final Pattern COMMANDS = Pattern.compile("(?s)```sh\\R(.*?)```");
    private static final Pattern TABLE = Pattern.compile("(?s)```csv (\\S+)\\R(.*?)```");
    private static final Pattern OUTPUT = Pattern.compile("--(?:out|report|sheets?|works) (\\S+)");

    @Test
    void everyCommandRunsAsItIsShownAndWritesWhatItNames() throws IOException {
        String guide = guide();
        List<String> commands = COMMANDS.matcher(guide)
                .results()
                .flatMap(block -> block.group(1).lines())
                .toList();
        assertThat(commands).isNotEmpty().allMatch(command -> command.startsWith("clearmain "));
        copyTheTown();
        for (MatchResult table : TABLE.matcher(guide).results().toList()) {
            Files.writeString(FOLDER.resolve(table.group(1)), table.group(2));
        }
        for (String command : commands) {
            ProcessBuilder shell = new ProcessBuilder("sh", "-c", command).directory(FOLDER.toFile());
            shell.environment()
                    .merge(
                            "PATH",
                            Cli.HOME.resolve("bin").toString(),
                            (usual, ours) -> ours + File.pathSeparator + usual);
            Finished run = Finished.run(shell);
            assertThat(run.exit()).as("%s%n%s", command, run.err()).isZero();
            OUTPUT.matcher(command)
                    .results()
                    .forEach(named -> assertThat(FOLDER.resolve(named.group(1)))
                            .as(command)
                            .exists());
        }
    }

    private static String guide() throws IOException {
        StringBuilder pages = new StringBuilder();
        for (Path page : listed(Outside.checkout().resolve("docs/guide"))) {
            pages.append(Files.readString(page));
        }
        return pages.toString();
    }

    private static void copyTheTown() throws IOException {
        Files.createDirectories(FOLDER);
        try (Stream<Path> earlier = Files.walk(FOLDER)) {
            for (Path file : earlier.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        for (Path file : listed(Cli.SAMPLE)) {
            Files.copy(file, FOLDER.resolve(file.getFileName()));
        }
    }

    private static List<Path> listed(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}

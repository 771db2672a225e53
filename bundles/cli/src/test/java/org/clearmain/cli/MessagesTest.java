package org.clearmain.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.Test;

/** Holds the source to the rule that only the command line knows its flags. */
class MessagesTest {
    /** The command line, its launcher, the programs that run it, and the part of the build that runs jlink. */
    private static final List<String> MAY_NAME_FLAGS = List.of("cli", "host", "benchmarks", "platforms");

    /** Characters and comments are matched too, so that a quotation mark in one opens no text. */
    private static final Pattern TOKEN = Pattern.compile(
            "'(?:[^'\\\\]|\\\\.)'|//[^\\n]*|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"(?:[^\"\\\\]|\\\\.)*+\"", Pattern.DOTALL);

    /** A flag, or the start of one that is pieced together. A whole command to type in a terminal is no setting. */
    private static final Pattern FLAG = Pattern.compile("(?<!clearmain [a-z]{1,12} )(?<=[\"\\s('])--[a-z\"]");

    /** These keep flags as the keys of a run's record, which is the same whichever front end made it. */
    private static final Pattern RECORD_KEY = Pattern.compile("static final String \\w+_KEY = \"--[a-z-]+\";");

    /** Writes the field {@code replay}, which is data to be typed after {@code simulate}, whichever front end made it. */
    private static final String REPLAY = "Replay.java";

    @Test
    void noMessageOutsideTheCommandLineNamesAFlag() throws IOException {
        List<Path> sources = sources();
        List<String> found = new ArrayList<>();
        for (Path source : sources) {
            textsWithFlags(Files.readString(source)).forEach(text -> found.add(source.getFileName() + ": " + text));
        }
        assertThat(sources).anyMatch(source -> source.endsWith("Joiner.java"));
        assertThat(found).as("Name a Setting in place of each flag").isEmpty();
    }

    @Test
    void flagsAreFoundWholeOrInPieces() {
        assertThat(textsWithFlags("a('\"', \"Give --crs.\", \"(--crs)\", \"--crs\", \"with --\" + role);"))
                .hasSize(4);
        assertThat(textsWithFlags("a(--end, \"old--new\", \"Run clearmain ui --debug.\"); // \"--crs\""))
                .isEmpty();
    }

    private static List<String> textsWithFlags(String source) {
        return TOKEN.matcher(RECORD_KEY.matcher(source).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .filter(token -> token.startsWith("\"") && FLAG.matcher(token).find())
                .toList();
    }

    private static List<Path> sources() throws IOException {
        Path root = Outside.checkout();
        List<Path> modules = new ArrayList<>(List.of(root.resolve("plugin-core"), root.resolve("plugin-ui")));
        try (Stream<Path> bundles = Files.list(root.resolve("bundles"))) {
            bundles.filter(bundle ->
                            !MAY_NAME_FLAGS.contains(bundle.getFileName().toString()))
                    .forEach(modules::add);
        }
        List<Path> sources = new ArrayList<>();
        for (Path module : modules) {
            if (Files.isDirectory(module.resolve("src/main/java"))) {
                try (Stream<Path> files = Files.walk(module.resolve("src/main/java"))) {
                    files.filter(file -> file.toString().endsWith(".java") && !file.endsWith(REPLAY))
                            .forEach(sources::add);
                }
            }
        }
        return sources;
    }
}

package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearmain.testing.GeneratedPage;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.Test;

/** Holds the manual to the product. */
class ManualIT {
    private static final Path DOCS = Outside.checkout().resolve("docs");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--[a-z]++(?:-[a-z]++)*+(?!-)");

    @Test
    void theCommandReferenceIsWhatTheCommandsSay() throws IOException {
        GeneratedPage.require("reference/commands.md", new CommandReference(Cli.json("describe")).markdown());
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        for (Path page : pages()) {
            for (MatchResult link :
                    LINK.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("a link in %s", page).exists();
                if (link.group(2) != null) {
                    assertThat(anchors(target))
                            .as("%s in %s", link.group(), page)
                            .contains(link.group(2));
                }
            }
        }
    }

    @Test
    void everyOptionThatIsNamedExists() throws IOException {
        Set<String> known = options(Cli.json("describe") + " --json --debug --help --version");
        for (Path page : pages()) {
            assertThat(known).as(page.toString()).containsAll(options(Files.readString(page)));
        }
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(DOCS)) {
            return Stream.concat(Stream.of(DOCS.resolveSibling("README.md")), files)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    private static Set<String> options(String text) {
        return OPTION.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}

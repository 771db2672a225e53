package org.clearmain.cli;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;

/** Words a message for a dialog: each setting or flag that it names becomes the label of that field. */
record FieldNames(CommandSpec command) {
    /** Another command with its option, such as 'check --out pairs.csv'. */
    private static final Pattern ELSEWHERE = Pattern.compile("'([a-z]+) --[a-z-]+ [^' ]+'");

    /** The command that an answer suggests next, such as (clearmain plan). */
    private static final Pattern NEXT = Pattern.compile("\\(clearmain ([a-z])([a-z]+)(?: --[a-z]+)?\\)");

    /** A flag in picocli's quotation marks, or one that may have a role. Within a path or a word it is the user's. */
    private static final Pattern FLAG =
            Pattern.compile("'(--[a-z-]+)(?:=[^']+)?'|(?<![^\\s(])(--[a-z]+(?:-[a-z]+)*)(?: (\\w+)=(COLUMN)?)?");

    String reword(String message) {
        String worded =
                ELSEWHERE.matcher(Flags.reword(message)).replaceAll(found -> "the algorithm '" + found.group(1) + "'");
        worded = NEXT.matcher(worded)
                .replaceAll(
                        found -> "(the job " + quoted(found.group(1).toUpperCase(Locale.ROOT) + found.group(2)) + ")");
        return FLAG.matcher(worded)
                .replaceAll(found -> Matcher.quoteReplacement(field(found).orElse(found.group())));
    }

    private Optional<String> field(MatchResult flag) {
        String role = flag.group(3);
        return Optional.ofNullable(command.findOption(flag.group(flag.group(1) == null ? 2 : 1)))
                .map(OptionDescription::new)
                .map(option -> {
                    if (role == null) {
                        return quoted(option.label());
                    }
                    if (flag.group(4) != null) {
                        return quoted(option.roles().getOrDefault(role, option.label()));
                    }
                    return quoted(option.label()) + " as " + role + "=";
                });
    }

    private static String quoted(String label) {
        return "“" + label + "”";
    }
}

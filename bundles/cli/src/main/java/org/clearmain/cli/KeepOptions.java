package org.clearmain.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clearmain.gis.impact.KeptFolder;
import org.clearmain.task.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that keep finished incidents, and that share them among runs. */
final class KeepOptions {
    private static final Pattern PART = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    @Dialog(label = "Folder of incidents")
    @Option(
            names = "--keep",
            paramLabel = "DIR",
            description = "Hold finished work here, so that a stopped run goes on from it.")
    private @Nullable Path folder;

    @Option(
            names = "--part",
            paramLabel = "3/16",
            description = "Do only that share, into --keep. A last run without it gathers them.")
    private @Nullable String part;

    /** One of so many shares, numbered from 1. */
    record Part(int number, int of) {}

    Optional<Path> folder() {
        Optional<Path> given = Optional.ofNullable(folder);
        given.ifPresent(KeptFolder::check);
        return given;
    }

    Optional<Part> part() {
        if (part == null) {
            return Optional.empty();
        }
        if (folder == null) {
            throw new InputException("--part needs a folder for its work. Name one with --keep.");
        }
        Matcher numbers = PART.matcher(part.strip());
        Part share = numbers.matches()
                ? new Part(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)))
                : new Part(0, 0);
        if (share.number < 1 || share.number > share.of) {
            throw new InputException("--part cannot be '" + part + "'. Write it like 3/16, counting from 1.");
        }
        return Optional.of(share);
    }
}

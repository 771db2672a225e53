package org.clearmain.gis.shapefile;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearmain.files.InputFile;
import org.clearmain.files.Text;
import org.clearmain.gis.store.Limits;
import org.clearmain.task.InputException;

/**
 * The files that make up one shapefile, in any letter case.
 *
 * @param member any one of them
 * @param label its name in messages
 */
record Parts(Path member, String label) {
    Optional<Path> find(String extension) {
        String name = InputFile.stem(member) + "." + extension;
        Path exact = member.resolveSibling(name);
        if (Files.isRegularFile(exact)) {
            return Optional.of(exact);
        }
        try (Stream<Path> siblings =
                Files.list(requireNonNull(member.toAbsolutePath().getParent()))) {
            return siblings.filter(sibling -> name.equalsIgnoreCase(String.valueOf(sibling.getFileName())))
                    .sorted()
                    .findFirst();
        } catch (IOException e) {
            throw InputFile.unreadable(member, e);
        }
    }

    Path require(String extension, String content) {
        Path part = find(extension)
                .orElseThrow(() -> new InputException(label(extension) + " is missing. It holds the shapefile's "
                        + content + ": put it beside the others."));
        InputFile.check(part, Limits.SHAPEFILE_BYTES);
        return part;
    }

    /** A part's bytes, never more than it claims to have: a zip can understate them. */
    static byte[] bytes(Path part) throws IOException {
        int size = (int) InputFile.check(part, Limits.SHAPEFILE_BYTES);
        try (InputStream in = Files.newInputStream(part)) {
            return in.readNBytes(size);
        }
    }

    /** A short part, such as the .prj, as text; empty if there is none. */
    String text(String extension) throws IOException {
        Optional<Path> part = find(extension);
        if (part.isEmpty()) {
            return "";
        }
        try (InputStream in = Files.newInputStream(part.get())) {
            return Text.decode(in.readNBytes(1 << 16)).content().strip();
        }
    }

    String label(String extension) {
        return label.substring(0, label.lastIndexOf('.') + 1) + extension;
    }
}

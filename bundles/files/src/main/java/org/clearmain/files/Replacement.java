package org.clearmain.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.clearmain.task.InputException;

/** Puts new files in the place of old ones, in a way that can be undone until the last of them is there. */
final class Replacement {
    /** Where each old file now is. */
    private final Map<Path, Path> aside = new LinkedHashMap<>();

    private final List<Path> placed = new ArrayList<>();

    /**
     * Renames those of some files that exist. Windows refuses that for a file that another program has open.
     *
     * @throws InputException naming every file that is held
     */
    void setAside(Collection<Path> files) {
        List<Path> held = new ArrayList<>();
        for (Path file : files) {
            try {
                if (Files.isRegularFile(file)) {
                    Path old = file.resolveSibling(".clearmain-" + UUID.randomUUID() + ".old");
                    aside.put(file, Files.move(file, old, ATOMIC_MOVE));
                }
            } catch (IOException e) {
                if (!(e instanceof NoSuchFileException)) {
                    held.add(file);
                }
            }
        }
        if (!held.isEmpty()) {
            throw inUse(held);
        }
    }

    void place(Path temporary, Path file) {
        try {
            placed.add(Files.move(temporary, file, ATOMIC_MOVE));
        } catch (IOException e) {
            throw Files.isRegularFile(file) ? inUse(List.of(file)) : Staging.unwritable(file, e);
        }
    }

    /** The work is done by now, so an old file that will not go is no reason to fail it. */
    void keep() {
        aside.values().forEach(old -> old.toFile().delete());
    }

    /**
     * Puts back all that was there.
     *
     * @throws InputException if that fails too, saying where each old file is
     */
    void undo(RuntimeException cause) {
        List<String> mends = new ArrayList<>();
        for (Path file : placed) {
            if (!aside.containsKey(file) && !file.toFile().delete()) {
                mends.add("delete " + file);
            }
        }
        aside.forEach((file, old) -> {
            try {
                Files.move(old, file, ATOMIC_MOVE);
            } catch (IOException e) {
                mends.add("rename " + old + " to " + file.getFileName());
            }
        });
        if (!mends.isEmpty()) {
            throw new InputException(
                    "The output was only partly written, and could not be taken back. To have the earlier one again, "
                            + String.join("; ", mends) + ".",
                    cause);
        }
    }

    static InputException inUse(List<Path> files) {
        boolean one = files.size() == 1;
        return new InputException(files.stream().map(Path::toString).collect(Collectors.joining(" and "))
                + (one ? " is" : " are") + " open in another program, such as QGIS or Excel, or protected. Close "
                + (one ? "it" : "them") + " and try again, or write to another name. Nothing was changed.");
    }
}

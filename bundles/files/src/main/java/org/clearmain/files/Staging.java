package org.clearmain.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.clearmain.task.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Files that appear together or not at all. Each is written under a temporary name in its own folder, and renamed
 * when all are ready. Closing without {@link #commit()} leaves things as they were.
 */
public final class Staging implements AutoCloseable {
    private final Map<Path, Path> staged = new LinkedHashMap<>();
    private final List<Path> outdated = new ArrayList<>();
    private final List<Path> inputs;
    private @Nullable Transaction transaction;

    public Staging() {
        this(List.of());
    }

    /** Refuses to overwrite any of these files. */
    public Staging(List<Path> inputs) {
        this.inputs = inputs.stream().map(InputFile::onDisk).toList();
    }

    /** Writes a file's content to the path that it is given. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path temporary) throws IOException;
    }

    /** Changes to a database that is already there. Once committed they cannot be undone, so they go last. */
    public interface Transaction extends AutoCloseable {
        void commit();

        /** Rolls back whatever was not committed. */
        @Override
        void close();
    }

    /**
     * Stages a file, making its folder if need be.
     *
     * @throws InputException if it cannot be written
     */
    public void write(Path target, Content content) {
        try {
            Path file = Files.exists(target)
                    ? target.toRealPath()
                    : target.toAbsolutePath().normalize();
            if (staged.containsKey(file)) {
                throw new InputException(target + " is named for two outputs. Give each a name of its own.");
            }
            for (Path input : inputs) {
                if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                    throw new InputException(
                            target + " is an input of this run, and would be overwritten. Write to another name.");
                }
            }
            checkWritable(target);
            Files.createDirectories(requireNonNull(file.getParent()));
            Path temporary = file.resolveSibling(".clearmain-" + UUID.randomUUID() + ".part");
            staged.put(file, temporary);
            content.writeTo(temporary);
            try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
        } catch (IOException e) {
            throw unwritable(target, e);
        }
    }

    /** Stages a file of text, in UTF-8. */
    public void write(Path target, String text) {
        write(target, temporary -> Files.writeString(temporary, text));
    }

    /** Has a file deleted on commit, such as an index of the data that is being replaced. */
    public void remove(Path file) {
        outdated.add(file);
    }

    /** Takes over a transaction, to commit it with the files or else close it. There can be only one. */
    public void join(Transaction begun) {
        if (transaction != null) {
            begun.close();
            throw new IllegalStateException("Two transactions cannot be committed as one");
        }
        transaction = begun;
    }

    /**
     * Makes every change, or none.
     *
     * @throws InputException naming the files to close, if another program holds any
     */
    public void commit() {
        List<Path> inTheWay = new ArrayList<>(outdated);
        // A lone file is replaced in one step, so that a reader never finds it missing.
        if (staged.size() > 1 || transaction != null) {
            inTheWay.addAll(staged.keySet());
        }
        Replacement replacement = new Replacement();
        try {
            replacement.setAside(inTheWay);
            staged.forEach((file, temporary) -> replacement.place(temporary, file));
            if (transaction != null) {
                transaction.commit();
            }
        } catch (RuntimeException e) {
            replacement.undo(e);
            throw e;
        }
        replacement.keep();
    }

    @Override
    public void close() {
        if (transaction != null) {
            transaction.close();
        }
        for (Path temporary : staged.values()) {
            try {
                Files.deleteIfExists(temporary);
            } catch (IOException e) {
                throw unwritable(temporary, e);
            }
        }
    }

    /**
     * Refuses a place that cannot be written, so that the user need not wait for the work to find out.
     *
     * @throws InputException naming what is in the way
     */
    public static void checkWritable(Path target) {
        if (Files.isDirectory(target)) {
            throw new InputException(target + " is a folder. Name a file to write.");
        }
        Path existing = target.toAbsolutePath();
        while (!Files.exists(existing)) {
            existing = requireNonNull(existing.getParent());
        }
        if (!existing.equals(target.toAbsolutePath()) && !Files.isDirectory(existing)) {
            throw new InputException(target + " cannot be written: " + existing + " is not a folder.");
        }
        if (!isWritable(existing)) {
            throw new InputException(target + " cannot be written: " + existing + " is read-only"
                    + (Files.isDirectory(existing) ? "." : ", or open in another program.") + " Write elsewhere.");
        }
    }

    /** As {@link #checkWritable}, for a file that is replaced whole, and so must not be open in another program. */
    public static void checkReplaceable(Path target) {
        checkWritable(target);
        // Renaming a file to its own name changes nothing, but Windows refuses it as it would any other.
        if (Files.isRegularFile(target) && !target.toFile().renameTo(target.toFile())) {
            throw Replacement.inUse(List.of(target));
        }
    }

    /** Of a file or a folder that exists. Java goes by permissions, which a share may not report, so a no is put to the test. */
    public static boolean isWritable(Path place) {
        if (Files.isWritable(place)) {
            return true;
        }
        try {
            if (Files.isDirectory(place)) {
                Files.delete(Files.createTempFile(place, ".clearmain-", ".part"));
            } else {
                FileChannel.open(place, StandardOpenOption.WRITE).close();
            }
            return true;
        } catch (IOException refused) {
            return false;
        }
    }

    static InputException unwritable(Path file, IOException cause) {
        return new InputException(file + " cannot be written: " + InputFile.reason(cause) + ".", cause);
    }
}

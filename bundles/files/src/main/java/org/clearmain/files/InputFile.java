package org.clearmain.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import org.clearmain.task.InputException;

/** Checks on a file that the user named, with errors in their words. */
public final class InputFile {
    private InputFile() {}

    /**
     * The size in bytes of a file that can be read.
     *
     * @throws InputException if it is missing, a folder, unreadable or over the limit
     */
    public static long check(Path file, long limit) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Name a file in it.");
        }
        try {
            long size = Files.size(file);
            if (!Files.isReadable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            if (size > limit) {
                throw new InputException(String.format(
                        Locale.ROOT,
                        "%s is %,d MB, over the limit of %,d MB for such a file.",
                        file,
                        size >> 20,
                        limit >> 20));
            }
            return size;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The whole of a file no larger than a limit in bytes. */
    public static byte[] bytes(Path file, long limit) {
        check(file, limit);
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** In lower-case hexadecimal. */
    public static String sha256(Path file) {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw unreadable(file, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** In lower case and without the dot; empty if there is none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The file's name without its extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }

    public static InputException unreadable(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new InputException(file + " does not exist. Check the name and the folder.", cause);
        }
        return new InputException(file + " cannot be read: " + reason(cause) + ".", cause);
    }

    /** Java's message for a file is often no more than its name. */
    static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (e instanceof FileSystemException fault && fault.getReason() != null) {
            return fault.getReason();
        }
        return e instanceof FileSystemException || e.getMessage() == null ? e.toString() : e.getMessage();
    }
}

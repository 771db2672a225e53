package org.clearmain.gis.impact;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clearmain.files.InputFile;
import org.clearmain.files.Release;
import org.clearmain.files.Staging;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.impact.IncidentOutcome;
import org.clearmain.impact.KeptWork;
import org.clearmain.task.InputException;

/**
 * Finished work in a folder, which has a folder of its own for each set of inputs. Each run appends to a file that no other
 * writes, so any number may share it without locks. A record that was cut short or damaged is tried again.
 */
public final class KeptFolder implements KeptWork, AutoCloseable {
    private static final String EXTENSION = "outcomes";

    /** Options that say how the flows are got, and not what they are. */
    private static final Pattern NO_BEARING = Pattern.compile("(.*\\.)?(cache|library)");

    private final Path folder;
    private final String model;
    private final Map<String, OutputStream> logs = new HashMap<>();

    /**
     * Makes the folder if need be.
     *
     * @throws InputException if it cannot be written
     */
    public KeptFolder(Path folder, HydraulicsRequest hydraulics) {
        this.folder = folder;
        check(folder);
        Map<String, String> options = new TreeMap<>(hydraulics.options());
        options.keySet().removeIf(NO_BEARING.asMatchPredicate());
        options.replaceAll((name, value) -> byContent(value));
        model = String.join(
                "\n", Release.VERSION, hydraulics.kind(), byContent(hydraulics.location()), options.toString());
    }

    /** Refuses a folder that could not hold work, before that starts. */
    public static void check(Path folder) {
        try {
            if (!Staging.isWritable(Files.createDirectories(folder))) {
                throw new InputException("Work cannot be kept in " + folder + ", which may not be written to.");
            }
        } catch (IOException e) {
            throw new InputException(
                    "Work cannot be kept in " + folder + ", which is not a folder and cannot be made one.", e);
        }
    }

    @Override
    public Map<String, IncidentOutcome> load(String inputs) {
        Map<String, IncidentOutcome> outcomes = new HashMap<>();
        if (!Files.isDirectory(folderFor(inputs))) {
            return outcomes;
        }
        try (Stream<Path> files = Files.list(folderFor(inputs))) {
            for (Path file : files.filter(each -> InputFile.extension(each).equals(EXTENSION))
                    .sorted()
                    .toList()) {
                OutcomeRecords.read(file, outcomes::put);
            }
        } catch (IOException e) {
            throw new InputException("The work kept in " + folder + " cannot be read: " + e.getMessage(), e);
        }
        return outcomes;
    }

    @Override
    public synchronized void save(String inputs, String incident, IncidentOutcome outcome) {
        try {
            OutputStream log = logs.get(inputs);
            if (log == null) {
                Path file = Files.createDirectories(folderFor(inputs)).resolve(UUID.randomUUID() + "." + EXTENSION);
                // Unbuffered, so that a kill loses nothing, and not a channel, which an interrupt would close.
                log = new FileOutputStream(file.toFile());
                logs.put(inputs, log);
            }
            log.write(OutcomeRecords.of(incident, outcome));
        } catch (IOException e) {
            throw unwritten(e);
        }
    }

    @Override
    public synchronized void close() {
        try {
            for (OutputStream log : logs.values()) {
                log.close();
            }
        } catch (IOException e) {
            throw unwritten(e);
        }
    }

    private InputException unwritten(IOException cause) {
        return new InputException("Work cannot be kept in " + folder + ": " + cause.getMessage(), cause);
    }

    private Path folderFor(String inputs) {
        return folder.resolve(
                UUID.nameUUIDFromBytes((inputs + model).getBytes(UTF_8)).toString());
    }

    /** Machines may hold one file under different names. */
    private static String byContent(String value) {
        return new File(value).isFile() ? InputFile.sha256(Path.of(value)) : value;
    }
}

package org.clearmain.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clearmain.files.InputFile;
import org.clearmain.gis.Inventory;
import org.clearmain.gis.Studies;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.transport.PreparedSimulator;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Prepares studies. On the thread that serves questions it also keeps the last one, and what was worked out from it,
 * for as long as the request and the content of its files stay the same.
 */
@Component(service = KeptNetwork.class)
public final class KeptNetwork implements Studies {
    /** Each is whole in the files that a study lists. A change to anything else might go unseen. */
    private static final String SEEN_WHOLE = "shp|shx|dbf|prj|cpg|gpkg|geojson|json|csv|xlsx|zip|inp|out";

    private static final List<String> FROM_FILES =
            List.of("epanet", "epanet-results", "flows", StudyRequest.FLOW_COLUMN, StudyRequest.ESTIMATE);

    private final Studies studies;

    @SuppressWarnings("ThreadLocalUsage") // There is one such component, and a shelf is removed when its work ends.
    private final ThreadLocal<@Nullable Shelf> shelves = new ThreadLocal<>();

    private record Derived(Object options, Object value, List<Problem> problems) {}

    private static final class Shelf {
        private final Map<Class<?>, Derived> derived = new HashMap<>();
        private @Nullable Study study;
        private List<Object> key = List.of();

        void clear() {
            derived.values().forEach(each -> release(each.value()));
            derived.clear();
            study = null;
        }
    }

    @Activate
    public KeptNetwork(@Reference Studies studies) {
        this.studies = studies;
    }

    /** Keeps networks for this thread until some work ends. */
    void during(Runnable work) {
        Shelf shelf = new Shelf();
        shelves.set(shelf);
        try {
            work.run();
        } finally {
            shelves.remove();
            shelf.clear();
        }
    }

    @Override
    public Inventory inventory(StudyRequest request, Monitor monitor) {
        return studies.inventory(request, monitor);
    }

    @Override
    public Study prepare(StudyRequest request, Monitor monitor) {
        Shelf shelf = shelves.get();
        if (shelf == null) {
            return studies.prepare(request, monitor);
        }
        Study kept = shelf.study;
        if (kept != null && key(request, kept).equals(shelf.key)) {
            kept.problems().forEach(monitor::report);
            return kept;
        }
        monitor.checkpoint("Reading the network", 0);
        shelf.clear();
        Instant began = Instant.now();
        Study study = studies.prepare(request, monitor);
        List<Object> key = key(request, study);
        if (canBeWatched(study) && files(study).noneMatch(file -> changedSince(began, file))) {
            shelf.study = study;
            shelf.key = key;
        }
        return study;
    }

    /**
     * Uses something that is worked out from a study, such as its assessment, and makes it only if it is not kept.
     *
     * @param options all else that it depends on, compared by value
     */
    @SuppressWarnings("ReferenceEquality") // Only the very study that is kept is known to be unchanged.
    <T, R> R using(
            Class<T> kind,
            Study study,
            Object options,
            Function<Monitor, T> make,
            Function<T, R> use,
            Monitor monitor) {
        Shelf shelf = shelves.get();
        if (shelf == null || shelf.study != study) {
            T value = make.apply(monitor);
            try {
                return use.apply(value);
            } finally {
                release(value);
            }
        }
        Derived kept = shelf.derived.get(kind);
        if (kept != null && kept.options().equals(options)) {
            kept.problems().forEach(monitor::report);
            return use.apply(kind.cast(kept.value()));
        }
        if (kept != null) {
            release(shelf.derived.remove(kind).value());
        }
        ProblemLog log = new ProblemLog(monitor);
        T value = make.apply(log);
        shelf.derived.put(kind, new Derived(options, value, log.problems()));
        return use.apply(value);
    }

    private static void release(Object value) {
        if (value instanceof PreparedSimulator simulator) {
            simulator.close();
        }
    }

    /** Dates in the mains are judged against today's. Content is compared, since a copy may keep a file's time. */
    private static List<Object> key(StudyRequest request, Study study) {
        return List.of(
                request,
                LocalDate.now(ZoneId.systemDefault()),
                files(study).map(file -> file + InputFile.sha256(file)).toList());
    }

    /** What QGIS has saved to a GeoPackage may still be in the log beside it. */
    private static Stream<Path> files(Study study) {
        return study.inputs().stream()
                .map(InputFile::onDisk)
                .flatMap(file -> Stream.of(file, file.resolveSibling(file.getFileName() + "-wal")))
                .filter(file -> file.toFile().length() > 0);
    }

    private static boolean canBeWatched(Study study) {
        return study.request().connection().isEmpty()
                && FROM_FILES.contains(study.request().hydraulics().kind())
                && study.inputs().stream()
                        .allMatch(file ->
                                InputFile.extension(InputFile.onDisk(file)).matches(SEEN_WHOLE));
    }

    /** A time in the future comes from a server's clock, and says nothing. */
    private static boolean changedSince(Instant began, Path file) {
        Instant changed = Instant.ofEpochMilli(file.toFile().lastModified());
        return changed.isAfter(began) && !changed.isAfter(Instant.now());
    }
}

package org.clearmain.ui.scenery;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clearmain.files.InputFile;
import org.clearmain.gis.GisFiles;
import org.clearmain.gis.Inventory;
import org.clearmain.gis.Layer;
import org.clearmain.gis.Study;
import org.clearmain.gis.reference.Records;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.ui.session.Assessed;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Sheet;
import org.clearmain.ui.session.Slot;
import org.locationtech.jts.geom.Envelope;

/** The landmarks and the user's own layers around a session's mains. Each is read in the background. */
public final class Scenery {
    /** More would hide the mains, and their colours could not be told apart. */
    private static final int MOST_LAYERS = 8;

    /** The user's own, lowest first. */
    public final Slot<List<OwnLayer>> layers = new Slot<>();

    private final Session session;
    private final Map<Landmark, Named> landmarks = new EnumMap<>(Landmark.class);
    private final Set<Landmark> hidden = EnumSet.noneOf(Landmark.class);
    private final Slot<Landmark> changed = new Slot<>();

    /** Where the mains were when the user's layers were laid over them. */
    private Envelope ground = new Envelope();

    public Scenery(Session session) {
        this.session = session;
        session.subject.watch(this::survey);
        session.hydrants.watch(this::placeHydrants);
    }

    /** Calls a watcher whenever there is something else to draw. */
    public void watch(Runnable watcher) {
        changed.watch(watcher);
        layers.watch(watcher);
    }

    /** None until they have been placed. */
    public Named of(Landmark kind) {
        return landmarks.getOrDefault(kind, Named.NONE);
    }

    public List<OwnLayer> ownLayers() {
        return layers.get().orElse(List.of());
    }

    public boolean isShown(Landmark kind) {
        return !hidden.contains(kind);
    }

    public void show(Landmark kind, boolean wanted) {
        if (wanted ? hidden.remove(kind) : hidden.add(kind)) {
            changed.set(kind);
        }
    }

    /** Reads a layer of a file, and draws it behind the mains. */
    public void add(Path file, String name) {
        MapSheet mains = session.layers
                .mains
                .get()
                .filter(all -> !all.sheet().bounds().isNull())
                .orElseThrow(() -> new InputException("There is no map yet. Open mains that have coordinates first."));
        int earlier = ownLayers().size();
        if (earlier >= MOST_LAYERS) {
            throw new InputException("There can be " + MOST_LAYERS + " layers behind the mains. Remove one first.");
        }
        String title = name.isEmpty() ? InputFile.stem(file) : name;
        session.jobs.run(
                "Reading " + title,
                monitor -> OwnLayer.of(
                        title,
                        Named.of(files().read(file, name, monitor), Named.NAME_COLUMNS, mains.layer()),
                        mains.sheet().bounds(),
                        earlier),
                added -> {
                    layers.set(Stream.concat(ownLayers().stream(), Stream.of(added))
                            .toList());
                    session.jobs.news.set("Added " + title + " behind the mains.");
                });
    }

    public void remove(OwnLayer layer) {
        layers.set(ownLayers().stream().filter(other -> !other.equals(layer)).toList());
    }

    /** Does nothing once they are placed, which the user may have cancelled. */
    public void placeNodes() {
        if (!landmarks.containsKey(Landmark.NODE)) {
            session.assessed.get().ifPresent(now -> place(Landmark.NODE, monitor -> Named.nodesOf(now.study())));
        }
    }

    private GisFiles files() {
        return session.services.get(GisFiles.class);
    }

    private void survey() {
        landmarks.clear();
        changed.set(Landmark.NODE);
        Envelope now =
                session.layers.mains.get().map(mains -> mains.sheet().bounds()).orElseGet(Envelope::new);
        if (!now.intersects(ground)) {
            layers.clear();
        }
        ground = now;
        Optional<Inventory> inventory = session.inventory();
        Optional<Study> study = session.assessed.get().map(Assessed::study);
        session.layers
                .mains
                .get()
                .ifPresent(mains -> place(Landmark.STREET, monitor -> streets(mains.sheet(), inventory)));
        placeNodes();
        study.filter(open -> !open.valves().isEmpty())
                .ifPresentOrElse(
                        open -> place(Landmark.VALVE, monitor -> Named.valvesOf(open)),
                        () -> placeFrom(Landmark.VALVE, session.ofSample("valves.shp")));
        placeHydrants();
    }

    private void placeHydrants() {
        placeFrom(Landmark.HYDRANT, session.hydrants.get());
    }

    private void placeFrom(Landmark kind, Optional<Path> file) {
        Optional<Layer> mains = session.layers.mains.get().map(MapSheet::layer);
        place(
                kind,
                monitor -> file.flatMap(points -> mains.map(
                                over -> Named.of(files().readPoints(points, monitor), Named.ID_COLUMNS, over)))
                        .orElse(Named.NONE));
    }

    private void place(Landmark kind, Function<Monitor, Named> work) {
        session.jobs.follow("Placing " + kind.plural().toLowerCase(Locale.ROOT), work, placed -> {
            landmarks.put(kind, placed);
            changed.set(kind);
        });
    }

    /** A saved output does not say which of its columns was taken for the street. */
    private static Named streets(Sheet mains, Optional<Inventory> inventory) {
        Optional<Records> records = inventory.map(Records::new);
        Optional<String> column = Named.column(mains.fields(), List.of("(on_?)?(street|road).*"));
        return new Named(
                mains.rows()
                        .mapToObj(row -> records.map(known -> known.street(row))
                                .orElseGet(() -> mains.text(row, column.orElse(""))))
                        .toList(),
                mains.outlines());
    }
}

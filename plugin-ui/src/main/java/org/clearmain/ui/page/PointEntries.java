package org.clearmain.ui.page;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.clearmain.gis.GisFiles;
import org.clearmain.gis.PlanMapper;
import org.clearmain.gis.PointFile;
import org.clearmain.gis.Studies;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.gis.impact.PeoplePlanMapper;
import org.clearmain.task.Monitor;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.session.Slot;
import org.clearmain.ui.session.Sources;

/** The files of customers, valves and past breaks, on a page that adds them to the open study. */
final class PointEntries {
    private final Desk desk;
    private final Map<PointFile.Kind, FileEntry> entries = new EnumMap<>(PointFile.Kind.class);

    PointEntries(Desk desk) {
        this.desk = desk;
        entries.put(PointFile.Kind.CUSTOMERS, file(desk, "People from", "Demand"));
        entries.put(PointFile.Kind.VALVES, file(desk, "Valves to shut", "The model's"));
        entries.put(PointFile.Kind.BREAKS, file(desk, "Past breaks", "None"));
    }

    /** Takes what to show while no file is chosen. */
    private static FileEntry file(Desk desk, String label, String without) {
        return new FileEntry(desk, label, without, Sources.MAINS, file -> {}).removable(() -> {});
    }

    /** The hydrants that the map and every tool share. */
    static FileEntry hydrants(Desk desk, String label, String without) {
        Slot<Path> shared = desk.session().hydrants;
        FileEntry entry = new FileEntry(desk, label, without, Sources.MAINS, shared::set).removable(shared::clear);
        shared.watch(() -> entry.show(shared.get()));
        return entry;
    }

    /** Notes the shared hydrants' file now, and gives the work of reading it. */
    static Function<Monitor, Optional<PeoplePlanMapper.Hydrants>> readingHydrants(Desk desk) {
        Optional<Path> file = desk.session().hydrants.get();
        return monitor -> file.map(path -> new PeoplePlanMapper.Hydrants(
                desk.service(GisFiles.class).readPoints(path, monitor), Optional.empty(), PlanMapper.DEFAULT_REACH));
    }

    void addValvesTo(Form form) {
        requireNonNull(entries.get(PointFile.Kind.VALVES)).addTo(form);
    }

    void addTo(Form form) {
        entries.values().forEach(entry -> entry.addTo(form));
    }

    /** Shows those that were opened with the mains, or else the sample's own. */
    void reset() {
        entries.forEach((kind, entry) -> entry.show(desk.session()
                .request
                .get()
                .flatMap(request -> request.points(kind))
                .map(PointFile::file)
                .or(() -> desk.session().ofSample(kind.code() + ".shp"))));
    }

    /** Notes the files now, and gives the work of reading them. A study that has them already serves as it is. */
    Function<Monitor, Study> addedTo(Study open) {
        StudyRequest request = open.request();
        for (Map.Entry<PointFile.Kind, FileEntry> each : entries.entrySet()) {
            Optional<Path> file = each.getValue().file();
            if (!file.equals(open.request().points(each.getKey()).map(PointFile::file))) {
                request = file.isPresent()
                        ? request.withPoints(PointFile.of(each.getKey(), file.get()))
                        : request.withoutPoints(each.getKey());
            }
        }
        StudyRequest wanted = request;
        return monitor -> wanted.equals(open.request())
                ? open
                : desk.service(Studies.class).prepare(wanted, monitor);
    }
}

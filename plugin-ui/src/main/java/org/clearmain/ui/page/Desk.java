package org.clearmain.ui.page;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import org.clearmain.files.InputFile;
import org.clearmain.files.Staging;
import org.clearmain.gis.PlanMap;
import org.clearmain.loggers.WorkFiles;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Entry;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.look.Note;
import org.clearmain.ui.map.MapView;
import org.clearmain.ui.session.Jobs;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Product;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Settings;
import org.clearmain.wording.DisplayUnits;

/** What every page works with. */
public record Desk(Session session, MapView map, Dock dock, FileDialogs files) {
    <T> T service(Class<T> type) {
        return session.services.get(type);
    }

    Jobs jobs() {
        return session.jobs;
    }

    DisplayUnits units() {
        return session.units();
    }

    /** Has entries follow the user's units. */
    void inUnits(Entry... entries) {
        session.units.onSet(units -> Stream.of(entries).forEach(entry -> entry.showIn(units)));
    }

    /** A button whose bad input is shown as the error. */
    JButton button(String text, Runnable action) {
        return Controls.button(text, jobs().guarded(action));
    }

    JButton primary(String text, Runnable action) {
        return Controls.primary(text, jobs().guarded(action));
    }

    /** An action that would lose the user's edits, and so asks first. */
    public Runnable leaving(Runnable action) {
        return jobs().guarded(() -> {
            if (!session.hasUnsavedEdits()
                    || files.confirm(
                            "Your edits to mains have not been exported, and would be lost.", "Discard them")) {
                action.run();
            }
        });
    }

    /** Adds a tool's layers and report to the session, and shows one of the layers. */
    void publish(Product product, List<MapSheet> sheets, String shown) {
        session.add(product);
        session.layers.put(sheets);
        session.layers.show(shown);
    }

    /** A note that speaks up once the walls are no longer those that a result was found from. */
    Note staleness(Supplier<Optional<Settings>> used) {
        Note note = new Note("", () -> Look.either(0x9a5b00, 0xf2b632));
        Runnable check = () -> note.say(
                used.get().filter(then -> !then.equals(session.settings())).isPresent()
                        ? "The date or the parameters have changed since this was run. Run it again to match the map."
                        : "");
        session.settings.watch(check);
        session.problems.watch(check);
        return note;
    }

    /** Asks where, and then writes a file in the background. */
    void save(String what, String name, Staging.Content content) {
        files.save("Save " + what, name, List.of(InputFile.extension(Path.of(name))))
                .ifPresent(file -> write(Map.of(file, content)));
    }

    /** Saves a plan's sheets for the crew. */
    void saveSheets(String what, String name, PlanMap map) {
        save(
                what,
                name,
                file -> Files.writeString(file, session.reports().plan().sheets(map)));
    }

    /** Saves a plan's jobs as a table. */
    void saveWorks(String what, String name, PlanMap map) {
        save(what, name, file -> service(WorkFiles.class).writeJobs(map.plan(), map.whereabouts(), file));
    }

    /** Writes files together or not at all, and never over an input. */
    void write(Map<Path, Staging.Content> contents) {
        List<Path> inputs = Stream.concat(
                        session.assessed.get().stream().flatMap(now -> now.output().inputs().stream()),
                        files.opened().stream())
                .toList();
        String names = contents.keySet().stream().map(Path::toString).sorted().collect(Collectors.joining(" and "));
        jobs().write(
                        "Writing " + names,
                        monitor -> {
                            try (Staging staging = new Staging(inputs)) {
                                contents.forEach(staging::write);
                                monitor.checkpoint("Writing", 1);
                                staging.commit();
                            }
                            return "Wrote " + names + ".";
                        },
                        jobs().news::set);
    }

    /** Saves the report of the tool with this title. */
    public void saveReport(String title) {
        session.products().stream()
                .filter(product -> product.title().equals(title))
                .findFirst()
                .ifPresent(product -> save(
                        "the report",
                        title.toLowerCase(Locale.ROOT) + ".html",
                        file -> Files.writeString(file, product.report().get())));
    }
}

package org.clearmain.ui.page;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.clearmain.gis.GisFiles;
import org.clearmain.gis.ParameterFiles;
import org.clearmain.parameters.ParameterRules;
import org.clearmain.state.WallOptions;
import org.clearmain.task.Monitor;
import org.clearmain.task.ProblemLog;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Settings;
import org.clearmain.ui.session.Sources;

/** The files that take the place of default walls: the user's parameters, and an earlier output to go on from. */
final class WallFiles {
    private static final String PARAMETERS_KEY = "--parameters";
    private static final String STATE_KEY = "--state";

    private final Desk desk;
    private final Session session;
    private final Form form = new Form().heading("Your own figures, and earlier work");

    WallFiles(Desk desk) {
        this.desk = desk;
        session = desk.session();
        add(
                PARAMETERS_KEY,
                new FileEntry(
                        desk,
                        "Parameters",
                        "Defaults",
                        Sources.TABLES,
                        file -> load(
                                PARAMETERS_KEY,
                                file,
                                (walls, monitor) -> walls.withRules(desk.service(ParameterFiles.class)
                                        .read(file, monitor)
                                        .build()))),
                walls -> walls.withRules(ParameterRules.NONE));
        add(
                STATE_KEY,
                new FileEntry(
                        desk,
                        "Go on from",
                        "No earlier run",
                        List.of("gpkg", "shp"),
                        file -> load(
                                STATE_KEY,
                                file,
                                (walls, monitor) -> walls.withStored(
                                        desk.service(GisFiles.class).readWalls(file)))),
                walls -> walls.withStored(List.of()));
    }

    Form view() {
        return form;
    }

    private void add(String option, FileEntry entry, UnaryOperator<WallOptions> without) {
        entry.removable(() -> session.assess(session.settings()
                        .withWalls(without.apply(session.settings().options().walls()))
                        .recording(option, output -> output.withOptions(Map.of(option, "")))))
                .addTo(form);
        // Once the work is over, so that a file that was refused is not shown as if it were in use.
        session.jobs.progress.watch(() -> {
            if (session.jobs.progress.get().isEmpty()) {
                entry.show(session.assessed
                        .get()
                        .map(now -> now.output().options().get(option))
                        .filter(name -> !name.isEmpty())
                        .map(Path::of));
            }
        });
    }

    private void load(String option, Path file, BiFunction<WallOptions, Monitor, WallOptions> reading) {
        Settings settings = session.settings();
        desk.jobs()
                .run(
                        "Reading " + file.getFileName(),
                        monitor -> {
                            ProblemLog log = new ProblemLog(monitor);
                            WallOptions walls = reading.apply(settings.options().walls(), log);
                            return settings.withWalls(walls)
                                    .recording(
                                            option,
                                            output -> output.withOptions(Map.of(option, file.toString()))
                                                    .withInputs(
                                                            option.equals(PARAMETERS_KEY) ? List.of(file) : List.of())
                                                    .withProblems(log.problems()));
                        },
                        session::assess);
    }
}

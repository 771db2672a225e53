package org.clearmain.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.clearmain.files.Staging;
import org.clearmain.gis.PlanMap;
import org.clearmain.report.catalogue.Reports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the files for crews go. */
final class CrewDestination {
    @Dialog(label = "Works table", usual = true, is = Dialog.Content.WRITTEN)
    @Option(
            names = "--works",
            paramLabel = "X.csv",
            description = "The jobs and their steps, for a works system and for 'record'.")
    private @Nullable Path works;

    @Dialog(label = "Crew pack", usual = true, is = Dialog.Content.WRITTEN)
    @Option(
            names = "--sheets",
            paramLabel = "X.html",
            description = "The crew pack, which prints one page for each job.")
    private @Nullable Path sheets;

    /** Refuses what could not be written, before the work starts. */
    void check() {
        Optional.ofNullable(works).ifPresent(TableDestination::checkTable);
        Optional.ofNullable(sheets).ifPresent(Destination::checkReport);
    }

    Map<Path, Staging.Content> files(PlanMap map, PlanServices services, Reports reports) {
        Map<Path, Staging.Content> files = new LinkedHashMap<>();
        if (works != null) {
            files.put(works, file -> services.workFiles.writeJobs(map.plan(), map.whereabouts(), file));
        }
        if (sheets != null) {
            files.put(sheets, file -> Files.writeString(file, reports.plan().sheets(map)));
        }
        return files;
    }
}

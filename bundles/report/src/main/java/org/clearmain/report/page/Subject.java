package org.clearmain.report.page;

import java.time.LocalDate;
import java.util.stream.Collectors;
import org.clearmain.files.InputFile;
import org.clearmain.gis.Study;

/** The line under a report's heading. */
public final class Subject {
    private Subject() {}

    /** The as-of date, and the files that a study came from. */
    public static String of(Study study, LocalDate asOf) {
        String files = study.inputs().stream()
                .filter(file -> !InputFile.extension(file).matches("dbf|prj"))
                .map(file -> String.valueOf(file.getFileName()))
                .collect(Collectors.joining(", "));
        return "As of " + asOf + (files.isEmpty() ? "" : " · " + files);
    }
}

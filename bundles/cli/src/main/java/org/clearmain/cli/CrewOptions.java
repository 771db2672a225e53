package org.clearmain.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clearmain.planning.PlanOptions;
import org.clearmain.task.Monitor;
import org.clearmain.wording.DisplayUnits;
import picocli.CommandLine.Mixin;

/** What every command that designs jobs on a network takes: where crews may draw, what they may do, and their files. */
final class CrewOptions {
    @Mixin
    HydrantOptions hydrants = new HydrantOptions();

    @Mixin
    JobOptions jobs = new JobOptions();

    @Mixin
    CrewDestination destination = new CrewDestination();

    /** The options of a plan, with these jobs. Steps are in round figures of the crew's units, unless a resolution is given. */
    PlanOptions on(PlanOptions before, DisplayUnits units, StudyOptions study, PlanServices services, Monitor monitor) {
        return jobs.on(
                before.withResolution(units.standpipeMark()),
                file -> services.workFiles.readDates(file, study.dates(), monitor));
    }

    List<Path> inputs() {
        return Stream.concat(hydrants.inputs().stream(), jobs.inputs().stream()).toList();
    }
}

package org.clearmain.loggers.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.clearmain.files.Csv;
import org.clearmain.files.CsvWriter;
import org.clearmain.files.Row;
import org.clearmain.learning.FlushTest;
import org.clearmain.learning.PeakReading;
import org.clearmain.learning.Suggestions;
import org.clearmain.loggers.Log;
import org.clearmain.loggers.LogOptions;
import org.clearmain.loggers.LogReader;
import org.clearmain.loggers.WorkFiles;
import org.clearmain.loggers.jobs.FlushTestFiles;
import org.clearmain.planning.Work;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lays a table's readings beside the work that {@link WorkFiles} finds in it, which has a step for each row. */
@Component
public final class CsvFlushTestFiles implements FlushTestFiles {
    private final WorkFiles workFiles;
    private final LogReader logs;

    @Activate
    public CsvFlushTestFiles(@Reference WorkFiles workFiles, @Reference LogReader logs) {
        this.workFiles = workFiles;
        this.logs = logs;
    }

    @Override
    public Tests read(Path file, LogOptions options, double meterRange, Monitor monitor) {
        if (!(meterRange > 0)) {
            throw new InputException("The top of the meter's range must be more than 0 NTU.");
        }
        List<Work> done = workFiles.read(file, options, monitor);
        Csv table = TypedTable.read(file, Monitor.SILENT, "date");
        Map<Path, Log> opened = new LinkedHashMap<>();
        ReadingColumn column = new ReadingColumn(
                table,
                meterRange,
                name -> opened.computeIfAbsent(name, log -> logs.read(log, options, monitor)),
                monitor);
        Iterator<Row> rows = table.rows().iterator();
        List<FlushTest> tests = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Work work : done) {
            List<PeakReading> readings = new ArrayList<>();
            String site = "";
            for (int step = 0; step < work.steps().size(); step++) {
                Cells cells = new Cells(table, rows.next());
                site = cells.optional("site", "hydrant_id", "hydrant").orElse(site);
                try {
                    column.read(cells, work, step).ifPresent(readings::add);
                } catch (InputException e) {
                    faults.add(cells.fault(e));
                }
            }
            tests.add(new FlushTest(work, site, readings));
        }
        Cells.refuse(faults);
        long blank = table.rows().size()
                - tests.stream().mapToLong(test -> test.readings().size()).sum();
        if (blank == table.rows().size()) {
            throw new InputException(
                    file + " has no readings. Put the highest turbidity of each step under '" + column.wanted() + "'.");
        }
        if (blank > 0) {
            monitor.report(Problem.info(
                    "no_reading", "Steps with no reading count as work done on the walls: " + blank + "."));
        }
        return new Tests(
                tests, Stream.concat(Stream.of(file), opened.keySet().stream()).toList());
    }

    @Override
    public void writeSheet(Suggestions suggestions, IntFunction<Whereabouts> junctions, Path file) throws IOException {
        List<String> header = List.of(
                "job",
                "date",
                "site",
                "node_id",
                "start",
                "flow [L/s]",
                "hold [min]",
                "expect_ntu",
                "street",
                "x",
                "y",
                "background_ntu",
                ReadingColumn.PEAK);
        try (CsvWriter out = new CsvWriter(file, header)) {
            int job = 0;
            for (Suggestions.Test test : suggestions.tests()) {
                Whereabouts place = junctions.apply(test.hydrant().node());
                out.row(
                        ++job,
                        test.work().date().toString(),
                        test.hydrant().id(),
                        test.work().id(),
                        Figures.clock(test.work().start().orElseThrow()),
                        test.step().flow() / Si.LITRE,
                        test.step().hold() / Si.MINUTE,
                        Math.rint(100 * test.step().peak()) / 100,
                        place.street(),
                        place.x(),
                        place.y(),
                        null,
                        null);
            }
        }
    }
}

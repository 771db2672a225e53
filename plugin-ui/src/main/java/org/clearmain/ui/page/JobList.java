package org.clearmain.ui.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.clearmain.ui.look.Grid;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Sheet;
import org.clearmain.units.Si;
import org.clearmain.wording.DisplayUnit;
import org.locationtech.jts.geom.Envelope;

/** The table of a programme's jobs. It reads their layer, so a saved programme gets the same table as a new one. */
final class JobList {
    /** Degrees or metres alike: the share of the network's extent that is shown around a job. */
    private static final double AROUND = 0.04;

    private JobList() {}

    static JComponent of(Sheet jobs, Session session) {
        List<Grid.Heading> columns = new ArrayList<>();
        BiConsumer<String, String> number = (title, field) -> {
            if (jobs.has(field) && jobs.numbers(field).findAny().isPresent()) {
                columns.add(Grid.Heading.number(title, row -> jobs.get(row, field)));
            }
        };
        BiConsumer<String, String> text = (title, field) -> {
            if (jobs.rows().anyMatch(row -> !jobs.text(row, field).isEmpty())) {
                columns.add(Grid.Heading.text(
                        title, field.equals("date") || field.equals("site") ? 96 : 140, row -> jobs.text(row, field)));
            }
        };
        number.accept("Job", "job");
        text.accept("Date", "date");
        text.accept("Site", "site");
        number.accept("Spared", "spared");
        number.accept("Cost each", "cost_each");
        DisplayUnit flow = session.units().flow();
        columns.add(Grid.Heading.number(
                flow.symbol(),
                row -> jobs.get(row, "flow") instanceof Number litres
                        ? flow.of(litres.doubleValue() * Si.LITRE)
                        : null));
        number.accept("Minutes", "minutes");
        text.accept("Street", "street");
        text.accept("Valves", "valves");
        Grid table = new Grid("Jobs").fill(jobs.size(), columns);
        table.onSelect(row -> session.layers.named("schedule").ifPresent(schedule -> {
            Envelope around = jobs.outlines().bounds(IntStream.of(row));
            around.expandBy(AROUND * schedule.drawing().bounds().getDiameter());
            session.focus.set(around);
        }));
        return table.view();
    }
}

package org.clearmain.loggers.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.files.Column;
import org.clearmain.files.Csv;
import org.clearmain.files.Row;
import org.clearmain.learning.PeakReading;
import org.clearmain.learning.PeakReading.Bound;
import org.clearmain.loggers.Log;
import org.clearmain.loggers.Measure;
import org.clearmain.planning.Work;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;

/** The turbidity that a crew wrote down for each step, or that a log which they name holds. */
final class ReadingColumn {
    /** A reading, unless it is still the prediction that a plan wrote there. */
    static final String PEAK = "peak_ntu";

    /** Always a reading, so it is taken first. */
    static final String MEASURED = "measured_ntu";

    /** A plan's prediction again, which tells a peak that the crew wrote over from one that they left. */
    static final String PLANNED = "planned_ntu";

    private static final String[] LOG = {"log", "log_file"};

    /** NTU: beyond any meter. */
    private static final double GREATEST = 100_000;

    /** No meter's range ends below this many NTU. */
    private static final double LEAST_RANGE = 10;

    /** Real readings scatter by far more than this share. */
    private static final double ALIKE = 0.05;

    /** So few readings may be alike by chance. */
    private static final int FEW = 3;

    /** What a meter showed. */
    private record Shown(double ntu, Bound bound) {
        Shown {
            if (!(ntu >= 0 && ntu <= GREATEST)) {
                throw new InputException(
                        "A reading must be from 0 to 100,000 NTU, not " + Figures.significant(ntu, 6) + ".");
            }
        }
    }

    private final Csv table;
    private final Optional<Column> column;
    private final Optional<Column> planned;
    private final Function<Path, Log> logs;
    private final double range;
    private final Monitor monitor;

    ReadingColumn(Csv table, double meterRange, Function<Path, Log> logs, Monitor monitor) {
        this.table = table;
        this.logs = logs;
        this.monitor = monitor;
        Optional<Column> measured = table.find(MEASURED)
                .filter(found -> table.rows().stream().anyMatch(row -> !CellText.isBlank(row.text(found))));
        column = measured.or(() -> table.find(PEAK, MEASURED));
        planned = measured.isPresent() ? Optional.empty() : table.find(PLANNED);
        if (column.isEmpty() && table.find(LOG).isEmpty()) {
            throw new InputException(
                    table.file()
                            + " has no readings. Add a column 'peak_ntu' with the highest turbidity of each step, or 'log' with a logger's file.");
        }
        double[] plain = table.rows().stream()
                .mapToDouble(row -> isPrediction(row) ? Double.NaN : plain(row, column))
                .toArray();
        if (measured.isEmpty() && planned.isEmpty()) {
            guardAgainstPredictions(plain, monitor);
        }
        range = Math.min(meterRange, evidentRange(plain, meterRange, monitor));
    }

    /** Empty if the row has no reading. */
    Optional<PeakReading> read(Cells cells, Work work, int step) {
        Optional<String> typed =
                column.map(cells.row()::text).filter(text -> !CellText.isBlank(text) && !isPrediction(cells.row()));
        Optional<String> log = cells.optional(LOG);
        if (typed.isPresent() && log.isPresent()) {
            throw new InputException("It has both a reading and a log. Keep one.");
        }
        return typed.map(text -> shown(cells.row(), column.orElseThrow()))
                .or(() -> log.map(name -> new Shown(logged(cells, name, work, step), Bound.NONE)))
                .map(peak -> reading(step, peak, cells.row()));
    }

    /** The column in which readings belong. */
    String wanted() {
        return table.find(MEASURED).isPresent() ? MEASURED : PEAK;
    }

    private boolean isPrediction(Row row) {
        return plain(row, column) == plain(row, planned);
    }

    private PeakReading reading(int step, Shown peak, Row row) {
        double background = background(row);
        if (peak.ntu() < background) {
            monitor.report(Problem.warning(
                            "peak_below_background",
                            "A highest reading is below its background, and is taken as no rise. Check that the two are not swapped.")
                    .withValue(Figures.significant(peak.ntu(), 3) + " against " + Figures.significant(background, 3)
                            + " NTU")
                    .at(table.place(row)));
        }
        return new PeakReading(step, peak.ntu(), peak.ntu() >= range ? Bound.AT_LEAST : peak.bound(), background);
    }

    /** What the water showed before the flow was raised; 0 if the row does not say, and half of any "&lt;0.1". */
    private double background(Row row) {
        return table.find("background_ntu", "background")
                .filter(found -> !CellText.isBlank(row.text(found)))
                .map(found -> shown(row, found))
                .map(shown -> shown.bound() == Bound.AT_MOST ? shown.ntu() / 2 : shown.ntu())
                .orElse(0.0);
    }

    /** A meter that is out of range shows "&gt;1000" or "&lt;0.1". */
    private Shown shown(Row row, Column of) {
        String text = row.text(of);
        String bare = text.replaceAll("(?i)^(>=?|≥|over|<=?|≤|under)\\s*|\\s*(\\+|[fn][nt]u)$", "");
        if (bare.equals(text)) {
            return new Shown(table.number(row, of).orElseThrow(), Bound.NONE);
        }
        if (!bare.matches("\\d+([.,]\\d{1,2})?|\\d*\\.\\d+|\\d{1,3},\\d{3}")) {
            throw new InputException(
                    "'" + text + "' is not a reading. Write it like 3.2, or >1000 or <0.1 beyond the meter's range.");
        }
        Bound upper = text.matches("(?i)(<|≤|under).*") ? Bound.AT_MOST : Bound.NONE;
        return new Shown(
                Double.parseDouble(bare.replaceFirst("(?<!^0),(\\d{3})", "$1").replace(',', '.')),
                text.matches("(?i)(>|≥|over).*|.*\\+") ? Bound.AT_LEAST : upper);
    }

    private double logged(Cells cells, String name, Work work, int step) {
        Log log = logs.apply(beside(name));
        Series series = cells.optional("series")
                .map(meter -> log.series(Measure.TURBIDITY, meter))
                .orElseGet(() -> log.series(Measure.TURBIDITY));
        double from = FlowStep.duration(work.steps().subList(0, step));
        if (series.timeline().isDated()) {
            double start = work.start()
                    .orElseThrow(() -> new InputException("It needs a 'start', to find its step in the log."));
            from += series.timeline().time(work.date().atStartOfDay().plusSeconds(Math.round(start)));
        }
        Period held = new Period(from, from + work.steps().get(step).hold());
        double highest = series.highest(held);
        if (Double.isNaN(highest)) {
            throw new InputException(
                    name + " has no reading from " + series.timeline().describe(held) + ".");
        }
        return highest;
    }

    private Path beside(String name) {
        try {
            return table.file().resolveSibling(name);
        } catch (InvalidPathException e) {
            throw new InputException("'" + name + "' is not the name of a file.", e);
        }
    }

    /** NaN for a cell that is not just a number. */
    private double plain(Row row, Optional<Column> of) {
        try {
            return of.map(found -> table.number(row, found).orElse(Double.NaN)).orElse(Double.NaN);
        } catch (InputException notPlain) {
            return Double.NaN;
        }
    }

    /** For a plan's table that lacks {@link #PLANNED}, and a sheet of tests. Its predictions are near the limit, or near what it says to expect. */
    private void guardAgainstPredictions(double[] plain, Monitor monitor) {
        boolean fromPlan = table.find("job_cost").isPresent();
        Optional<Column> expected = table.find("expect_ntu");
        double highest = Arrays.stream(plain).max().orElse(0);
        long alike = IntStream.range(0, plain.length)
                .filter(i -> Math.abs(plain[i] / plain(table.rows().get(i), expected) - 1) < ALIKE
                        || (fromPlan && highest < LEAST_RANGE && plain[i] > (1 - ALIKE) * highest))
                .count();
        if (alike >= FEW && 2 * alike >= plain.length) {
            throw new InputException("The 'peak_ntu' of " + table.file()
                    + " look like the plan's own predictions, from which nothing can be learnt."
                    + " Put the crew's readings in a column 'measured_ntu'.");
        }
        if (fromPlan && column.isPresent()) {
            monitor.report(
                    Problem.warning(
                            "planned_peaks",
                            "This table came from a plan, which wrote its own predictions under 'peak_ntu'."
                                    + " Any that the crew did not replace are taken as readings. To be sure, put the readings under 'measured_ntu'."));
        }
    }

    /** A round figure that is the highest reading again and again is the most that the meter can show. */
    private static double evidentRange(double[] plain, double stated, Monitor monitor) {
        double highest =
                Arrays.stream(plain).filter(ntu -> !Double.isNaN(ntu)).max().orElse(0);
        long times = Arrays.stream(plain).filter(ntu -> ntu == highest).count();
        if (times < 2
                || highest < LEAST_RANGE
                || highest >= stated
                || Math.abs(Math.IEEEremainder(highest + 0.5, LEAST_RANGE)) > 0.5) {
            return Double.POSITIVE_INFINITY;
        }
        monitor.report(Problem.warning(
                "meter_range",
                "The highest reading, " + Figures.significant(highest, 6) + " NTU, comes " + times
                        + " times, so it is taken as the top of the meter's range, and as a lower bound."));
        return highest;
    }
}

package org.clearmain.ui.page;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearmain.asset.MaterialClass;
import org.clearmain.calibration.Calibration;
import org.clearmain.calibration.CalibrationOptions;
import org.clearmain.calibration.Estimate;
import org.clearmain.calibration.LogFault;
import org.clearmain.gis.ParameterFiles;
import org.clearmain.hydraulics.Friction;
import org.clearmain.loggers.LogOptions;
import org.clearmain.loggers.LogReader;
import org.clearmain.loggers.Measure;
import org.clearmain.loggers.jobs.CalibratedMain;
import org.clearmain.loggers.jobs.LogCalibrator;
import org.clearmain.loggers.jobs.OpenLogs;
import org.clearmain.parameters.Defaults;
import org.clearmain.parameters.Size;
import org.clearmain.parameters.Spread;
import org.clearmain.risk.LinkRisk;
import org.clearmain.series.Series;
import org.clearmain.task.InputException;
import org.clearmain.task.ProblemLog;
import org.clearmain.trunk.Reach;
import org.clearmain.trunk.Trunk;
import org.clearmain.ui.look.Choice;
import org.clearmain.ui.look.Entry;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.look.Glyph;
import org.clearmain.ui.look.Words;
import org.clearmain.ui.session.Product;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Slot;
import org.clearmain.units.Quantity;
import org.clearmain.units.Si;
import org.clearmain.wall.WallLaws;
import org.jspecify.annotations.Nullable;

/** Fits the VCDM to a log of flow and turbidity, and hands the result to a main or to a file. */
final class CalibrationPage {
    private static final String TITLE = "Calibration";
    private static final String FAULTS = "Log faults";
    private static final String SELECTED = "As the selected main";

    /** As the Pipe page has them. Any other coefficient goes by its symbol. */
    private static final Map<String, String> COEFFICIENTS = Map.of(
            "alpha",
            "Material held",
            "beta_e",
            "Stripping rate",
            "accumulation_years",
            "Years to fill",
            "tau_c",
            "Clean at first up to, Pa",
            "tau_max",
            "Clean above, Pa",
            "background",
            "Background, NTU");

    /** The last calibration, from which conditioning can go on. */
    final Slot<CalibratedMain> fitted = new Slot<>();

    private final Desk desk;
    private final Session session;
    private final Form form = Form.page(TITLE);
    private final FileEntry file;
    private final Choice<String> flowColumn = Choice.ofTexts("Flow", "Find its column");
    private final Choice<String> turbidityColumn = Choice.ofTexts("Turbidity", "Find its column");
    private final Choice<String> flowUnit = SourceOption.LOG_UNIT.choice();
    private final Choice<String> dateOrder = SourceOption.LOG_DATES.choice();
    private final Entry zone = new Entry("Time zone", "")
            .hinting("As written")
            .explained("Such as Europe/London, for a logger that follows summer time");
    private final Entry length =
            new Entry("Main length", "").hinting("Such as 1200 m").explained("The whole length upstream of the logger");
    private final Entry bore = new Entry("Bore", "").hinting(SELECTED);
    private final Entry roughness =
            new Entry("Roughness", "").hinting(SELECTED).explained("The roughness height, such as 2 mm");
    private final Choice<MaterialClass> material =
            new Choice<>("Save for class", List.of(MaterialClass.values()), MaterialClass::label);
    private final Form results = new Form();

    CalibrationPage(Desk desk) {
        this.desk = desk;
        session = desk.session();
        file = new FileEntry(desk, "Log", "A CSV from a logger", List.of("csv", "txt", "xlsx"), this::listColumns);
        form.note("Fit a main's parameters to the flow and turbidity logged at its outlet.");
        file.addTo(form);
        desk.inUnits(length, roughness);
        form.row(flowColumn)
                .row(flowUnit)
                .row(turbidityColumn)
                .row(dateOrder.onChoice(order -> desk.jobs()
                        .guarded(() -> file.file().ifPresent(this::listColumns))
                        .run()))
                .row(zone)
                .row(length)
                .row(bore)
                .row(roughness)
                .submit(desk.primary("Fit parameters", this::calibrate))
                .wide(results);
    }

    Page page() {
        return new Page("Calibrate", Glyph.FIT, form);
    }

    /** Takes the options from the form now, for a job to read with later. */
    private LogOptions logOptions() {
        LogOptions options = zone.readIfGiven(name -> LogOptions.DEFAULT.with("time-zone", name))
                .orElse(LogOptions.DEFAULT);
        return SourceOption.LOG_DATES.apply(dateOrder, SourceOption.LOG_UNIT.apply(flowUnit, options));
    }

    private void listColumns(Path log) {
        LogOptions options = logOptions();
        List.of(flowColumn, turbidityColumn).forEach(choice -> choice.offer(List.of(), Optional.empty()));
        desk.jobs()
                .run(
                        "Reading the log",
                        monitor -> Stream.concat(
                                        Stream.of(""),
                                        desk.service(LogReader.class).read(log, options, monitor).names().stream())
                                .toList(),
                        names -> List.of(flowColumn, turbidityColumn)
                                .forEach(choice -> choice.offer(names, Optional.of(""))));
    }

    private Reach reach() {
        Optional<LinkRisk> main = session.assessed
                .get()
                .flatMap(now -> session.pipe
                        .get()
                        .flatMap(pipe -> now.assessment().pipes().get(pipe).worst()));
        Supplier<LinkRisk> selected = () -> main.orElseThrow(() ->
                new InputException("Give the bore and the roughness, or select a main on the map that has them."));
        double metres = length.read(Quantity.LENGTH::parse);
        double diameter = bore.readIfGiven(Quantity.LENGTH::parse)
                .orElseGet(() -> selected.get().link().bore());
        return Reach.of(
                metres,
                diameter,
                roughness
                        .readIfGiven(text -> Friction.darcyWeisbach(height(text), Si.VISCOSITY))
                        .orElseGet(() -> selected.get().link().friction()),
                main.map(risk -> risk.wall().parameters().vcdm())
                        .orElse(Defaults.of(MaterialClass.UNKNOWN, Size.of(diameter))));
    }

    private static double height(String text) {
        double metres = Quantity.LENGTH.parse(text);
        if (metres < 0) {
            throw new InputException("It cannot be negative.");
        }
        return metres;
    }

    private void calibrate() {
        Path path = file.file()
                .orElseThrow(() ->
                        new InputException("Choose a log first. It needs a time, a flow and a turbidity in each row."));
        Reach reach = reach();
        LogOptions options = logOptions();
        String flowName = named(flowColumn);
        String turbidityName = named(turbidityColumn);
        desk.jobs()
                .run(
                        "Calibrating",
                        monitor -> {
                            ProblemLog problems = new ProblemLog(monitor);
                            OpenLogs logs = new OpenLogs(desk.service(LogReader.class), options, problems);
                            Series flows = logs.series(path, Measure.FLOW, flowName);
                            Trunk trunk = Trunk.of(
                                    List.of(reach), desk.service(WallLaws.class).named(WallLaws.DEFAULT));
                            return desk.service(LogCalibrator.class)
                                    .calibrate(
                                            new LogCalibrator.Request(
                                                    trunk, flows, logs, CalibrationOptions.DEFAULT, problems),
                                            path,
                                            turbidityName);
                        },
                        this::show);
    }

    /** Null for "Find its column". */
    private static @Nullable String named(Choice<String> column) {
        return column.chosen().filter(name -> !name.isEmpty()).orElse(null);
    }

    private void show(CalibratedMain fit) {
        Calibration calibration = fit.calibration();
        fitted.set(fit);
        session.add(new Product(
                TITLE,
                Optional.empty(),
                fit.problems(),
                () -> session.reports().trunk().calibration(calibration, fit.flows(), fit.subject(), fit.problems())));
        results.clear().heading("Fitted values");
        for (Estimate estimate : calibration.estimates()) {
            if (estimate.status() == Estimate.Status.HELD && !Double.isFinite(estimate.value())) {
                continue;
            }
            String name = COEFFICIENTS.getOrDefault(
                    estimate.coefficient().name(), estimate.coefficient().symbol());
            results.figure(
                            name,
                            switch (estimate.status()) {
                                case FITTED ->
                                    Words.of(estimate.value()) + " (" + Words.of(estimate.low()) + "–"
                                            + Words.of(estimate.high()) + ")";
                                case HELD -> Words.of(estimate.value()) + " (held)";
                                case UNDETERMINED -> "undetermined";
                            })
                    .note(estimate.reason());
        }
        results.figure(
                        "Fit, where 1 is perfect",
                        Words.of(calibration.training().nse()))
                .note("Brackets hold 95% intervals.");
        showFaults(calibration);
        results.buttons(
                        desk.button(
                                "Use for this main",
                                () -> PipeEditor.override(
                                        session, fit.parameters(), "calibrated from " + fit.subject())),
                        desk.button("Fit report…", () -> desk.saveReport(TITLE)))
                .row(material)
                .buttons(desk.button("Save parameters…", () -> save(fit)));
        desk.dock().show(TITLE, CalibrationCharts.of(calibration));
        desk.jobs().news.set("Calibrated against " + fit.subject() + ".");
    }

    private void showFaults(Calibration calibration) {
        if (calibration.faults().isEmpty() && calibration.background().isEmpty()) {
            desk.dock().remove(FAULTS);
            return;
        }
        results.heading("Allowed for");
        calibration.background().ifPresent(background -> {
            DoubleSummaryStatistics range = Arrays.stream(background.values()).summaryStatistics();
            results.figure("Drift, NTU", Words.of(range.getMin()) + " to " + Words.of(range.getMax()));
        });
        calibration.faults().stream()
                .collect(Collectors.groupingBy(LogFault::kind, TreeMap::new, Collectors.counting()))
                .forEach((kind, count) -> results.figure(kind.label(), count + " " + kind.remedy()));
        desk.dock().show(FAULTS, CalibrationCharts.faults(calibration));
    }

    private void save(CalibratedMain fit) {
        Size size = Size.of(fit.calibration().trunk().reaches().get(0).bore());
        String text = desk.service(ParameterFiles.class)
                .forClass(
                        material.chosen().orElseThrow(), Optional.of(size), fit.parameters(Spread::ofCalibratedClass));
        desk.save("the parameters", "parameters.csv", target -> Files.writeString(target, text));
    }
}

package org.clearmain.ui.page;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import javax.swing.JLabel;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.stretch.RiskStretch;
import org.clearmain.parameters.Origin;
import org.clearmain.risk.PipeRisk;
import org.clearmain.risk.ReferenceEvent;
import org.clearmain.risk.RiskOptions;
import org.clearmain.risk.Status;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Entry;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.look.Glyph;
import org.clearmain.ui.look.Grid;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.look.Places;
import org.clearmain.ui.look.Swatch;
import org.clearmain.ui.look.Words;
import org.clearmain.ui.session.Assessed;
import org.clearmain.ui.session.Fields;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Settings;
import org.clearmain.ui.session.Sheet;
import org.clearmain.units.Figures;
import org.clearmain.units.Quantity;
import org.clearmain.units.Si;
import org.clearmain.wording.DisplayUnit;

/** How much main is in each class of risk, and the question that the assessment asks. */
final class RiskPage {
    private static final String STRETCHES = "Stretches";

    private final Desk desk;
    private final Session session;
    private final Form form = Form.page("Risk");
    private final Form classes = new Form();
    private final Form edits = new Form();
    private final Form edited = new Form();
    private final Form question = new Form();
    private final Grid stretches = new Grid(STRETCHES).onSelect(this::goTo);
    private final Entry asOf = new Entry("As-of date", "");
    private final Entry rise = new Entry("Flow rises by", "")
            .explained("From each pipe's own peak: +0.35 m/s, +40% of shear, +5 L/s, or to =1 m/s");
    private final Entry held = new Entry("Held for", "");
    private final Entry limit =
            new Entry("Limit, NTU", "").explained("The gain in turbidity that decides the safe flow and the date due");
    private final Entry cleaned = new Entry("Last cleaned", "")
            .hinting("Not known")
            .explained("A cleaning date for the mains that have none");
    private Optional<RiskOptions> shown = Optional.empty();

    RiskPage(Desk desk) {
        this.desk = desk;
        session = desk.session();
        form.note("How turbid each main's water would become if its flow rose, given what is on its wall.")
                .wide(edits)
                .wide(classes)
                .wide(question);
        edits.heading("Edits to mains")
                .buttons(desk.button(
                        "Undo the last edit",
                        () -> session.assess(session.settings().withoutLastEdit())))
                .wide(edited);
        desk.inUnits(rise);
        question.heading("The test")
                .row(asOf)
                .row(rise)
                .row(held)
                .row(limit)
                .row(cleaned)
                .submit(desk.primary("Assess", this::assess));
        question.wide(new WallFiles(desk).view());
        session.assessed.watch(this::refresh);
        session.layers.mains.watch(this::sumUp);
        session.units.watch(() -> {
            shown = Optional.empty();
            refresh();
        });
        refresh();
    }

    Page page() {
        return new Page("Risk", Glyph.RISK, form);
    }

    private void assess() {
        Settings settings = session.settings();
        double seconds = held.read(Quantity.DURATION::parse);
        RiskOptions options = RiskOptions.of(settings.wallsOn(asOf.read(Words::date), cleaned.readIfGiven(Words::date)))
                .withEvent(rise.read(text -> ReferenceEvent.parse(exact(text), seconds)));
        session.assess(settings.withOptions(limit.read(text -> options.withLimit(Words.number(text)))));
    }

    private static String riseOf(RiskOptions options) {
        return options.event()
                .describe()
                .replaceFirst(" for .*", "")
                .replace("up to ", "=")
                .replace(" shear", "");
    }

    /** A rise that was only shown in other units, and so rounded, stays what it was. */
    private String exact(String typed) {
        return shown.map(RiskPage::riseOf)
                .filter(metric -> desk.units().reword(metric).equals(typed))
                .orElse(typed);
    }

    private void refresh() {
        sumUp();
        question.setVisible(session.assessed.get().isPresent());
        Settings settings = session.assessed.get().map(Assessed::settings).orElse(session.settings());
        RiskOptions options = settings.options();
        // What the user has typed stays while only the slider moves.
        if (!shown.equals(Optional.of(options))) {
            shown = Optional.of(options);
            asOf.setText(options.walls().date().toString());
            rise.setText(desk.units().reword(riseOf(options)));
            held.setText(Figures.significant(options.event().seconds() / Si.MINUTE, 6) + " min");
            limit.setText(Figures.significant(options.limit(), 6));
            cleaned.setText(options.walls().cleaned().map(LocalDate::toString).orElse(""));
        }
        listStretches();
        edits.setVisible(!settings.edits().isEmpty());
        edited.clear();
        settings.edits().forEach(edit -> edited.note(edit.description()));
    }

    private void listStretches() {
        session.assessed
                .get()
                .ifPresentOrElse(
                        now -> desk.dock()
                                .put(
                                        STRETCHES,
                                        stretches
                                                .fill(now.stretches().size(), headings(now))
                                                .view()),
                        () -> desk.dock().remove(STRETCHES));
    }

    private List<Grid.Heading> headings(Assessed now) {
        DisplayUnit length = desk.units().length();
        IntFunction<RiskStretch> at = now.stretches()::get;
        return List.of(
                Grid.Heading.number("No.", row -> row + 1),
                Grid.Heading.text("Stretch", 380, row -> at.apply(row).stretch().describe(now.study(), desk.units())),
                Grid.Heading.text("Limit", 70, row -> at.apply(row).isOverLimit() ? "Over" : "Within"),
                Grid.Heading.number(
                        "Length, " + length.symbol(),
                        row -> length.of(at.apply(row).length())),
                Grid.Heading.number(
                        "Turbidity, NTU", row -> at.apply(row).figures().turbidity()),
                Grid.Heading.number("Score", row -> at.apply(row).figures().score()));
    }

    private void goTo(int row) {
        List<Integer> mains =
                session.requireAssessed().stretches().get(row).stretch().mains();
        desk.dock().choose(mains.get(0));
        session.layers
                .mains
                .get()
                .ifPresent(all -> session.focus.set(
                        all.sheet().outlines().bounds(mains.stream().mapToInt(Integer::intValue))));
    }

    private void sumUp() {
        classes.clear();
        Optional<Sheet> risk = session.layers.mains.get().map(MapSheet::sheet).filter(sheet -> sheet.has("risk_class"));
        if (risk.isEmpty()) {
            classes.note("Nothing has been assessed yet. Open mains and their hydraulics under Data.");
            return;
        }
        Sheet sheet = risk.get();
        Optional<List<PipeRisk>> live = session.assessed
                .get()
                .map(now -> now.assessment().pipes())
                .filter(mains -> mains.size() == sheet.size());
        Symbol unassessed = MapSheet.PLAIN.withOther("Not assessed").other();
        Symbol idle = new Symbol("Not in service", unassessed.rgb(), unassessed.size() / 2);
        Map<Symbol, DoubleSummaryStatistics> lengths = sheet.rows()
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> Fields.shown(sheet, row, "risk_class") instanceof Symbol symbol
                                ? symbol
                                : sheet.text(row, "status").equals(Status.NOT_IN_SERVICE.code()) ? idle : unassessed,
                        () -> new TreeMap<>(
                                Comparator.comparingDouble(Symbol::size).reversed()),
                        Collectors.summarizingDouble(row ->
                                live.map(mains -> mains.get(row).length()).orElse(0.0))));
        lengths.forEach((symbol, length) -> {
            JLabel name = Controls.label(symbol.label());
            name.setIcon(new Swatch(List.of(symbol.rgb())));
            name.setIconTextGap(Look.px(8));
            classes.figure(
                    name,
                    Figures.count(length.getCount(), "main")
                            + (length.getSum() > 0 ? "  ·  " + desk.units().distance(length.getSum()) : ""));
        });
        session.assessed
                .get()
                .ifPresent(now -> now.map().caveats().stream()
                        .map(desk.units()::reword)
                        .map(Places::reword)
                        .forEach(classes::note));
        if (sheet.rows().anyMatch(row -> sheet.text(row, "params").equals(Origin.DEFAULT.code()))) {
            classes.note("Default parameters are used: they rank pipes, but are not a calibration.");
        }
        session.assessed.get().filter(now -> live.isPresent()).ifPresent(now -> {
            classes.note(desk.units().reword(now.map().doubt()));
            classes.buttons(
                    desk.button(
                            "Colour by chance",
                            () -> session.layers.restyle(
                                    "risk", now.map().risk().alternative())),
                    desk.button("Colour by class", () -> session.layers.restyle("risk", Optional.empty())));
        });
    }
}

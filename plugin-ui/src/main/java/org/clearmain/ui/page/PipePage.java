package org.clearmain.ui.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.clearmain.gis.Basis;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.reference.Records;
import org.clearmain.outlook.Inspector;
import org.clearmain.outlook.Outlook;
import org.clearmain.report.draw.OutlookCharts;
import org.clearmain.ui.look.ChartView;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.look.Glyph;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.look.Swatch;
import org.clearmain.ui.look.Words;
import org.clearmain.ui.session.Assessed;
import org.clearmain.ui.session.Fields;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Saved;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Sheet;
import org.clearmain.units.Si;
import org.clearmain.wording.DisplayUnits;
import org.clearmain.wording.Doubts;

/** The selected main: its figures, the curves behind them, and the means to edit it. */
final class PipePage {
    private final Desk desk;
    private final Session session;
    private final Form form = Form.page("Pipe");
    private final JLabel title = (JLabel) form.getComponent(0);
    private final Form figures = new Form();
    private final PipeEditor editor;
    private Optional<Integer> charted = Optional.empty();

    PipePage(Desk desk) {
        this.desk = desk;
        session = desk.session();
        editor = new PipeEditor(desk);
        Controls.named("Selected main", title);
        form.wide(figures).wide(editor.view());
        session.pipe.watch(this::refresh);
        session.assessed.watch(this::refresh);
        session.units.watch(this::refresh);
        refresh();
    }

    Page page() {
        return new Page("Pipe", Glyph.PIPE, form);
    }

    private void refresh() {
        figures.clear();
        Optional<Integer> pipe = session.pipe.get();
        Optional<Assessed> live = session.assessed
                .get()
                .filter(now -> pipe.flatMap(
                                row -> now.assessment().pipes().get(row).worst())
                        .isPresent());
        editor.show(live.flatMap(now -> pipe.map(now.assessment().pipes()::get)));
        if (pipe.isEmpty()) {
            title.setText("Pipe");
            figures.note("Click a main on the map, choose one in the table, or search for it.");
        } else {
            Sheet mains = session.layers.mains.get().orElseThrow().sheet();
            describe(mains, pipe.get());
            addRecords(mains, pipe.get());
        }
        live.ifPresentOrElse(now -> chart(now, pipe.orElseThrow()), () -> {
            charted = Optional.empty();
            desk.dock().remove("Pipe");
        });
    }

    private void describe(Sheet mains, int row) {
        title.setText("Main " + mains.text(row, Sheet.PIPE_ID));
        if (!(Fields.shown(mains, row, "risk_class") instanceof Symbol risk)) {
            describeUnassessed(mains, row);
            return;
        }
        JLabel badge = Controls.heading(risk.label() + " risk", 13);
        badge.setIcon(new Swatch(List.of(risk.rgb())));
        badge.setIconTextGap(Look.px(8));
        figures.figure(
                badge,
                String.format(
                        Locale.ROOT,
                        "rank %s of %,d by score",
                        mains.get(row, "rank") instanceof Number rank ? Words.of(rank.doubleValue()) : "–",
                        mains.numbers("rank").count()));
        DisplayUnits units = desk.units();
        figures.figure("Bore", Fields.text(mains, row, "bore_mm", units))
                .figure("Material", Fields.text(mains, row, "mat_class", units))
                .figure("Turbidity in the test", Fields.text(mains, row, "ntu_event", units));
        addRange(mains, row);
        figures.figure("Daily peak flow", Fields.text(mains, row, "q_peak", units))
                .figure("Daily peak velocity", Fields.text(mains, row, "v_peak", units))
                .figure(
                        "Safe flow",
                        mains.get(row, "q_safe") instanceof Number safe
                                ? units.flow().text(units.flow().roundedDown(safe.doubleValue() * Si.LITRE))
                                : "Any");
        if (mains.has("basis") && mains.text(row, "basis").equals(Basis.ESTIMATED.code())) {
            figures.note("Its flows are estimated from the layout, and too rough to set a flow on site.");
        }
        Sheet walls = session.layers
                .named("accumulation")
                .filter(session.layers::isOfMains)
                .map(MapSheet::sheet)
                .orElse(mains);
        if (walls.get(row, "fill") instanceof Number fill) {
            figures.figure("Material on the wall", Math.round(100 * fill.doubleValue()) + "% of full");
        }
        if (walls.has("due")) {
            figures.figure("Fails the test", fails(walls.text(row, "due")));
        }
        figures.figure("Last cleaned or laid", Words.of(walls.get(row, "cleaned"), ""));
        if (session.saved.get().isPresent()) {
            figures.note("Charts and edits need the hydraulics, which an output does not hold. Open them under Data.");
        }
    }

    private void describeUnassessed(Sheet mains, int row) {
        figures.note(
                mains.has("risk_class")
                        ? "Not assessed: "
                                + String.valueOf(Fields.shown(mains, row, "status"))
                                        .toLowerCase(Locale.ROOT) + "."
                        : "Not assessed.");
    }

    /** From the date on which a main's turbidity in the test goes over the limit, which is empty if it never does. */
    private String fails(String due) {
        String today = session.saved
                .get()
                .map(Saved::asOf)
                .orElse(session.settings().date().toString());
        return due.isEmpty() ? "Never" : due.equals(today) ? "Now" : "From " + due;
    }

    /** A saved output has the user's attributes among our fields. */
    private void addRecords(Sheet mains, int row) {
        Map<String, String> own = new LinkedHashMap<>();
        session.inventory()
                .ifPresentOrElse(
                        inventory -> own.putAll(new Records(inventory).attributes(row)),
                        () -> mains.fields().stream()
                                .filter(field -> !Fields.isOurs(field))
                                .forEach(field -> own.put(field, mains.text(row, field))));
        own.values().removeIf(String::isBlank);
        if (!own.isEmpty()) {
            figures.heading("In your records");
            own.forEach(figures::figure);
        }
    }

    /** An output of an earlier release has none. */
    private void addRange(Sheet mains, int row) {
        if (mains.get(row, "ntu_low") instanceof Number low
                && mains.get(row, "ntu_high") instanceof Number high
                && mains.get(row, "p_over") instanceof Number chance) {
            figures.figure("Four times in five", Doubts.range(low.doubleValue(), high.doubleValue()) + " NTU");
            figures.figure("Chance over the limit", Doubts.chance(chance.doubleValue()));
        }
    }

    private JComponent charts(Outlook outlook, Assessed now) {
        return Controls.abreast(OutlookCharts.of(outlook, now.options(), desk.units()).stream()
                .map(each -> new ChartView(each.title(), each.chart()))
                .toArray(JComponent[]::new));
    }

    private void chart(Assessed now, int pipe) {
        boolean keepsTab = desk.dock().isInUse() || charted.equals(Optional.of(pipe));
        charted = Optional.of(pipe);
        desk.jobs()
                .follow(
                        "Charting the main",
                        monitor -> desk.service(Inspector.class).outlook(now.pairing(), now.assessment(), pipe),
                        outlook -> {
                            if (session.pipe.get().equals(Optional.of(pipe))) {
                                desk.dock().put("Pipe", charts(outlook, now));
                                if (form.isShowing() && !keepsTab) {
                                    desk.dock().raise("Pipe");
                                }
                            }
                        });
    }
}

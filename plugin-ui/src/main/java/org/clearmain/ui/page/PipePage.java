package org.clearmain.ui.page;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.clearmain.gis.Symbol;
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
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Sheet;
import org.clearmain.wording.DisplayUnits;
import org.clearmain.wording.Doubts;

/** The selected main: its figures, the curves behind them, and the means to edit it. */
final class PipePage {
    private static final List<String> FIGURES =
            List.of("ntu_event", "q_peak", "q_safe", "tau_peak", "stored_m2", "due");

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
            figures.note("Click a main on the map, choose one in the table, or search for its ID.");
        } else {
            describe(session.layers.mains.get().orElseThrow().sheet(), pipe.get());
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
                        "rank %s of %,d",
                        mains.get(row, "rank") instanceof Number rank ? Words.of(rank.doubleValue()) : "–",
                        mains.numbers("rank").count()));
        figures.figure(
                "Bore and material",
                Words.of(mains.get(row, "bore_mm"), "mm") + ", " + Fields.shown(mains, row, "mat_class"));
        Sheet walls = session.layers
                .named("accumulation")
                .filter(session.layers::isOfMains)
                .map(MapSheet::sheet)
                .orElse(mains);
        for (String field : FIGURES) {
            Object value = (mains.has(field) ? mains : walls).get(row, field);
            String absent = field.equals("q_safe") ? "Any" : field.equals("due") && walls.has(field) ? "Never" : "–";
            boolean already = field.equals("due")
                    && session.assessed
                            .get()
                            .filter(now -> now.settings().date().toString().equals(String.valueOf(value)))
                            .isPresent();
            figures.figure(
                    nameOf(field), value == null ? absent : already ? "Now" : Words.of(value, Fields.unit(field)));
            if (field.equals("ntu_event")) {
                addRange(mains, row);
            }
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
        mains.fields().stream()
                .filter(field -> !Set.of(Sheet.PIPE_ID, "status").contains(field)
                        && !mains.text(row, field).isEmpty())
                .forEach(field -> figures.figure(
                        Fields.words(field), Words.of(Fields.shown(mains, row, field), Fields.unit(field))));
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

    private static String nameOf(String field) {
        return switch (field) {
            case "ntu_event" -> "Turbidity in the test";
            case "q_safe" -> "Safe flow, any length";
            default -> Fields.words(field);
        };
    }

    private static JComponent charts(Outlook outlook, Assessed now) {
        return Controls.abreast(OutlookCharts.of(outlook, now.options(), DisplayUnits.METRIC).stream()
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

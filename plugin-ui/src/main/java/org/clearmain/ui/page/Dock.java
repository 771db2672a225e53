package org.clearmain.ui.page;

import java.awt.BorderLayout;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import org.clearmain.gis.Symbol;
import org.clearmain.task.Problem;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Grid;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.look.Note;
import org.clearmain.ui.look.Places;
import org.clearmain.ui.look.Rule;
import org.clearmain.ui.look.Words;
import org.clearmain.ui.session.Fields;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Sheet;
import org.clearmain.wording.DisplayUnits;

/** The tabs below the map: the ranked pipes, the problems, and whatever the tools have made. */
public final class Dock {
    private static final List<String> FIRST_COLUMNS = List.of(
            "rank",
            Sheet.PIPE_ID,
            "risk_class",
            "ntu_event",
            "served_m3d",
            "score",
            "q_peak",
            "q_safe",
            "bore_mm",
            "mat_class",
            "status");
    private static final Set<String> LEFT_OUT =
            Set.of("link_id", "params", "v_peak", "tau_peak", "tau_event", "headroom");

    private final Session session;
    private final JTabbedPane tabs =
            Controls.named("Tables and charts", new JTabbedPane(SwingConstants.TOP, JTabbedPane.SCROLL_TAB_LAYOUT));
    private final Grid ranked = new Grid("Ranked pipes");
    private final Grid problems = new Grid("Problems");

    /** The selected problem, which may be too long for its row. */
    private final Note inFull = Controls.named("Selected problem", new Note("", Look::ink));

    /** What fills a tool's tab and its page, by the tab's title. */
    private final Map<String, Runnable> presenters = new HashMap<>();

    private boolean choosing;

    public Dock(Session session) {
        this.session = session;
        tabs.addTab("Ranked pipes", ranked.onSelect(this::choose).view());
        JPanel listed = new JPanel(new BorderLayout());
        listed.add(problems.onSelect(this::goToProblem).view());
        listed.add(inFull, BorderLayout.PAGE_END);
        inFull.setBorder(BorderFactory.createCompoundBorder(
                new Rule(1, 0, 0, 0), BorderFactory.createEmptyBorder(Look.px(4), Look.px(8), Look.px(4), Look.px(8))));
        tabs.addTab("Problems", listed);
        session.layers.mains.watch(this::rank);
        session.problems.onSet(this::list);
        session.pipe.watch(this::followSelection);
        session.units.watch(() -> {
            rank();
            session.problems.get().ifPresent(this::list);
            List.copyOf(presenters.values()).forEach(Runnable::run);
        });
    }

    public JComponent view() {
        return tabs;
    }

    /** Moves the focus to the tabs, where arrow keys choose one and Tab goes into it. */
    public void enter() {
        tabs.requestFocusInWindow();
    }

    /** Does work that would otherwise bring another tab to the front. */
    public void keepingTab(Runnable work) {
        choosing = true;
        work.run();
        choosing = false;
    }

    /** Shows a tool's result now, and again whenever the units change, until its tab is removed. */
    void present(String title, Runnable presenter) {
        presenters.put(title, presenter);
        presenter.run();
    }

    /** Adds a tab, or fills one again, and brings it to the front. */
    void show(String title, JComponent content) {
        put(title, content);
        raise(title);
    }

    void put(String title, JComponent content) {
        int index = tabs.indexOfTab(title);
        if (index < 0) {
            tabs.addTab(title, content);
        } else {
            tabs.setComponentAt(index, content);
        }
    }

    /** Brings a tab to the front if there is one with this title, but never from under a user who is choosing from a table. */
    public void raise(String title) {
        if (tabs.indexOfTab(title) >= 0 && !choosing) {
            tabs.setSelectedIndex(tabs.indexOfTab(title));
        }
    }

    void remove(String title) {
        presenters.remove(title);
        if (tabs.indexOfTab(title) >= 0) {
            tabs.removeTabAt(tabs.indexOfTab(title));
        }
    }

    /** Whether the selected main was chosen from one of the tables. */
    boolean isInUse() {
        return choosing;
    }

    /** Selects a main from a table, which then stays in front. */
    void choose(int main) {
        keepingTab(() -> session.goTo(main));
    }

    private void rank() {
        session.layers
                .mains
                .get()
                .map(MapSheet::sheet)
                .ifPresentOrElse(
                        sheet -> ranked.fill(
                                sheet.size(),
                                Stream.concat(FIRST_COLUMNS.stream(), sheet.fields().stream())
                                        .distinct()
                                        .filter(field -> sheet.has(field) && !LEFT_OUT.contains(field))
                                        .map(field -> heading(sheet, field))
                                        .toList()),
                        () -> ranked.fill(0, List.of()));
        ranked.select(session.pipe.get().orElse(-1));
    }

    private Grid.Heading heading(Sheet sheet, String field) {
        DisplayUnits units = session.units();
        Grid.Cell cell = row -> Fields.shown(sheet, row, field, units);
        if (sheet.isNumeric(field) && !field.equals("risk_class")) {
            Grid.Heading heading = Grid.Heading.number(Fields.title(field, units), cell);
            int digits = Words.of(Fields.factor(field, units)
                            * sheet.numbers(field).map(Math::abs).max().orElse(0))
                    .length();
            return new Grid.Heading(heading.title(), Math.max(heading.width(), 18 + 8 * digits), true, cell);
        }
        int longest = sheet.rows()
                .limit(500)
                .map(row -> Words.of(cell.of(row)).length())
                .max()
                .orElse(0);
        return Grid.Heading.text(
                Fields.title(field, units),
                36
                        + 7
                                * Math.min(
                                        26,
                                        Math.max(
                                                longest,
                                                Fields.title(field, units).length())),
                cell);
    }

    private void list(List<Problem> all) {
        inFull.say("");
        problems.fill(
                all.size(),
                List.of(
                        Grid.Heading.text(
                                "Kind", 92, row -> symbolOf(all.get(row).severity())),
                        Grid.Heading.text("Main", 80, row -> all.get(row).pipeId()),
                        Grid.Heading.text("What was found", 560, row -> worded(all.get(row))),
                        Grid.Heading.text("Value", 90, row -> all.get(row).value()),
                        Grid.Heading.text("Where", 130, row -> all.get(row).location())));
        long serious = all.stream()
                .filter(problem -> problem.severity() != Problem.Severity.INFO)
                .count();
        tabs.setTitleAt(1, serious == 0 ? "Problems" : String.format(Locale.ROOT, "Problems (%,d)", serious));
    }

    private String worded(Problem problem) {
        return Places.reword(session.units().reword(problem.message()));
    }

    /** Symbols sort by size, so the gravest has the least. */
    private static Symbol symbolOf(Problem.Severity severity) {
        return switch (severity) {
            case ERROR -> new Symbol("Error", 0xd1342b, 1);
            case WARNING -> new Symbol("Warning", 0xf2b632, 2);
            case INFO -> new Symbol("Note", 0x74b9d8, 3);
        };
    }

    private void spellOut() {
        inFull.say(problems.selected().stream()
                .mapToObj(session.problems.get().orElse(List.of())::get)
                .flatMap(problem -> Stream.of(worded(problem), problem.value(), problem.location()))
                .filter(part -> part != null && !part.isEmpty())
                .collect(Collectors.joining("  ·  ")));
    }

    private void goToProblem(int index) {
        spellOut();
        String id = session.problems.get().orElseThrow().get(index).pipeId();
        session.layers
                .mains
                .get()
                .map(MapSheet::sheet)
                .filter(mains -> id != null && !id.isEmpty())
                .ifPresent(mains -> mains.rows()
                        .filter(row -> mains.text(row, Sheet.PIPE_ID).equals(id))
                        .findFirst()
                        .ifPresent(this::choose));
    }

    private void followSelection() {
        ranked.select(session.pipe.get().orElse(-1));
        Optional<String> id = session.pipe
                .get()
                .flatMap(row ->
                        session.layers.mains.get().map(mains -> mains.sheet().text(row, Sheet.PIPE_ID)));
        List<Problem> all = session.problems.get().orElse(List.of());
        problems.select(IntStream.concat(problems.selected().stream(), IntStream.range(0, all.size()))
                .filter(row -> id.isPresent() && id.get().equals(all.get(row).pipeId()))
                .findFirst()
                .orElse(-1));
        spellOut();
    }
}

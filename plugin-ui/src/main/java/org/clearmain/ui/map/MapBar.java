package org.clearmain.ui.map;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.clearmain.task.InputException;
import org.clearmain.ui.look.Choice;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Entry;
import org.clearmain.ui.look.Glyph;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.look.Rule;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Sheet;

/** The controls above the map: which layer, when, and search. */
public final class MapBar {
    private final Session session;
    private final JPanel panel = new JPanel(new MigLayout("insets 6 10 6 10, fill, gap 6", "[][]10[grow, fill]10[]"));
    private final Entry search = new Entry("Find a main", "").hinting("Find a main by ID");
    private final TimeBar time;

    public MapBar(Session session) {
        this.session = session;
        time = new TimeBar(session);
        Choice<String> layer =
                new Choice<>("Layer shown", List.<String>of(), MapSheet::titleOf).onChoice(session.layers::show);
        session.layers.shown.watch(() ->
                layer.offer(session.layers.names(), session.layers.shown.get().map(MapSheet::name)));
        search.putClientProperty("JTextField.leadingIcon", Glyph.SEARCH);
        search.addActionListener(event -> session.jobs.guarded(this::find).run());
        panel.add(Controls.softLabel("Layer"));
        panel.add(layer, "w " + Look.px(186) + "px!");
        panel.add(time.view(), "wmin 0");
        panel.add(search, "w " + Look.px(170) + "px!");
        panel.setBorder(new Rule(0, 0, 1, 0));
    }

    public JComponent view() {
        return panel;
    }

    public void startSearch() {
        search.requestFocusInWindow();
        search.selectAll();
    }

    public void playOrPause() {
        time.toggle();
    }

    /** Goes to the next main with this very ID or, if there is none, with an ID that holds the text. */
    private void find() {
        Sheet mains = session.layers
                .mains
                .get()
                .orElseThrow(() -> new InputException("There are no mains to search. Open some first."))
                .sheet();
        String wanted = search.read(Function.identity());
        String lower = wanted.toLowerCase(Locale.ROOT);
        int[] found = Stream.<Predicate<String>>of(
                        wanted::equals,
                        wanted::equalsIgnoreCase,
                        id -> id.toLowerCase(Locale.ROOT).contains(lower))
                .map(test -> mains.rows()
                        .filter(row -> test.test(mains.text(row, Sheet.PIPE_ID)))
                        .toArray())
                .filter(rows -> rows.length > 0)
                .findFirst()
                .orElseThrow(() -> new InputException("No main has '" + wanted + "' in its ID."));
        int next = (Math.max(-1, Arrays.binarySearch(found, session.pipe.get().orElse(-1))) + 1) % found.length;
        session.jobs.error.clear();
        session.goTo(found[next]);
        if (found.length > 1) {
            session.jobs.news.set(
                    String.format(Locale.ROOT, "Match %,d of %,d. Press Enter for the next.", next + 1, found.length));
        }
    }
}

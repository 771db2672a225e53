package org.clearmain.ui.map;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.clearmain.ui.look.Choice;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Entry;
import org.clearmain.ui.look.Glyph;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.look.Rule;
import org.clearmain.ui.session.MapSheet;
import org.clearmain.ui.session.Session;
import org.locationtech.jts.geom.Envelope;

/** The controls above the map: which layer, when, and search. */
public final class MapBar {
    private final Session session;
    private final JPanel panel = new JPanel(new MigLayout("insets 6 10 6 10, fill, gap 6", "[][]10[grow, fill]10[]"));
    private final Entry search = new Entry("Find", "")
            .hinting("Main, street, node or job")
            .explained("A main, street, node, hydrant, valve or job, such as \"High Street\" or \"job 3\"");
    private final MapView map;
    private final TimeBar time;

    /** What was last looked for, and which of its matches is shown. */
    private String sought = "";

    private int match;

    public MapBar(Session session, MapView map) {
        this.map = map;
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
        panel.add(search, "w " + Look.px(196) + "px!");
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

    /** Goes to the first match, or to the next if the text has not changed. */
    private void find() {
        String wanted = search.read(Function.identity());
        List<Search.Found> all = new Search(session, map.scenery()).find(wanted);
        match = wanted.equals(sought) ? (match + 1) % all.size() : 0;
        sought = wanted;
        Search.Found found = all.get(match);
        Envelope place = found.shapes().bounds(found.pieces().stream().mapToInt(Integer::intValue));
        session.jobs.error.clear();
        if (found.isMain()) {
            session.goTo(found.pieces().get(0));
        } else {
            map.mark(Optional.of(found));
            session.focus.set(place);
        }
        session.jobs.news.set("Found " + found.title() + (place.isNull() ? ", which has no place on the map." : ".")
                + (all.size() > 1
                        ? String.format(
                                Locale.ROOT, " Match %,d of %,d. Press Enter for the next.", match + 1, all.size())
                        : ""));
    }
}

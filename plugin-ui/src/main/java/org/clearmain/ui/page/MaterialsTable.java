package org.clearmain.ui.page;

import java.util.List;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import net.miginfocom.swing.MigLayout;
import org.clearmain.asset.MaterialClass;
import org.clearmain.gis.Spelling;
import org.clearmain.ui.look.Choice;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.look.Words;
import org.clearmain.ui.session.Reading;
import org.clearmain.ui.session.Session;
import org.clearmain.units.Figures;

/** Each spelling of a material, with a list from which to correct its class. */
record MaterialsTable(Desk desk) {
    private static final String TITLE = "Materials";

    /** More than this, and the column is not one of materials. */
    private static final int MOST = 200;

    /** The table comes to the front with each reading, while the page that it belongs to is showing. */
    void follow(JComponent page) {
        Session session = desk.session();
        JScrollPane pane = new JScrollPane();
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.getVerticalScrollBar().setUnitIncrement(Look.px(20));
        Runnable fill = () -> session.reading
                .get()
                .flatMap(Reading::inventory)
                .filter(inventory -> session.request
                        .get()
                        .filter(request -> request.hasPipes())
                        .isPresent())
                .ifPresentOrElse(
                        inventory -> {
                            java.awt.Point scrolled = pane.getViewport().getViewPosition();
                            pane.setViewportView(rows(inventory.materials()));
                            pane.getViewport().setViewPosition(scrolled);
                            desk.dock().put(TITLE, pane);
                            if (page.isShowing()) {
                                desk.dock().raise(TITLE);
                            }
                        },
                        () -> desk.dock().remove(TITLE));
        session.reading.watch(fill);
        session.units.watch(fill);
    }

    private JPanel rows(List<Spelling> spellings) {
        Session session = desk.session();
        JPanel rows = new JPanel(new MigLayout("wrap 4, insets 8 14 8 14, gap 28 3", "[][right][right][fill]"));
        Stream.of("Material / lining, as written", "Mains", "Length", "Taken as")
                .forEach(title -> rows.add(Controls.softLabel(title)));
        for (Spelling spelling : spellings.subList(0, Math.min(MOST, spellings.size()))) {
            String text = spelling.text().isEmpty() ? "(blank)" : spelling.text();
            Choice<MaterialClass> choice =
                    new Choice<>("Class of " + text, List.of(MaterialClass.values()), MaterialClass::label);
            choice.setSelectedItem(spelling.material());
            choice.putClientProperty(
                    "JComponent.outline", spelling.material() == MaterialClass.UNKNOWN ? "warning" : null);
            Controls.revealOnFocus(choice);
            rows.add(Controls.label(text), "wmax 360");
            rows.add(Controls.label(Words.of((double) spelling.count())));
            rows.add(Controls.label(spelling.length() > 0 ? desk.units().distance(spelling.length()) : "–"));
            rows.add(choice.onChoice(material -> session.request
                    .get()
                    .ifPresent(request -> session.correct(request.withClass(spelling.text(), material)))));
        }
        if (spellings.size() > MOST) {
            rows.add(
                    Controls.softLabel("These are the longest " + MOST + " of "
                            + Figures.count(spellings.size(), "spelling") + ". Is the Material column right?"),
                    "span");
        }
        return rows;
    }
}

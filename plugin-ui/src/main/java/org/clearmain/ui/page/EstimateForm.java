package org.clearmain.ui.page;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.swing.JCheckBox;
import org.clearmain.gis.Estimation;
import org.clearmain.gis.PointFile;
import org.clearmain.gis.StudyRequest;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Entry;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.look.Words;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Sources;
import org.clearmain.units.Quantity;

/** The part of the Data page that asks for an estimate, tells it what is known, and names customers, valves and hydrants. */
final class EstimateForm {
    private final Desk desk;
    private final Session session;
    private final Form form = new Form();
    private final Form known = new Form();
    private final JCheckBox fillIn =
            Controls.named("Estimate the rest", new JCheckBox("Estimate the rest of the mains"));
    private final Map<PointFile.Kind, FileEntry> files = new EnumMap<>(PointFile.Kind.class);
    private final Entry demand = new Entry("Mean demand", "")
            .hinting("0.75 L/s for each km")
            .explained("Of all the mains together, such as 3ML/d or 40 L/s");
    private final Entry tolerance =
            new Entry("Join within", "").explained("How near a loose end must be to a main to join it, such as 0.5 m");

    EstimateForm(Desk desk) {
        this.desk = desk;
        session = desk.session();
        fillIn.setOpaque(false);
        fillIn.addActionListener(event -> change(request ->
                fillIn.isSelected() ? request.withEstimation(Estimation.DEFAULT) : request.withoutEstimation()));
        addFile(PointFile.Kind.SOURCES, "Sources", "Guessed", known.heading("Estimate"));
        known.row(demand).row(tolerance).submit(desk.button("Estimate again", () -> change(this::asTyped)));
        form.wide(fillIn).wide(known).heading("Customers, valves and hydrants");
        addFile(PointFile.Kind.CUSTOMERS, "Customers", "None", form);
        addFile(PointFile.Kind.VALVES, "Valves", "None", form);
        PointEntries.hydrants(desk, "Hydrants", "None").addTo(form);
        desk.inUnits(demand, tolerance);
        session.request.watch(this::show);
        session.units.watch(this::show);
        show();
    }

    Form view() {
        return form;
    }

    private void addFile(PointFile.Kind kind, String label, String hint, Form to) {
        FileEntry entry = new FileEntry(
                        desk,
                        label,
                        hint,
                        Sources.MAINS,
                        file -> change(request -> request.withPoints(PointFile.of(kind, file))))
                .removable(() -> change(request -> request.withoutPoints(kind)));
        entry.addTo(to);
        files.put(kind, entry);
    }

    private void change(UnaryOperator<StudyRequest> change) {
        session.request.get().map(change).ifPresent(session::correct);
    }

    /** What only the command line can give is kept. */
    private StudyRequest asTyped(StudyRequest request) {
        Estimation before = request.estimation().orElse(Estimation.DEFAULT);
        Estimation joined = tolerance.read(text -> before.withTolerance(Quantity.LENGTH.parse(text)));
        return request.withEstimation(demand.readIfGiven(text -> joined.withDemand(Quantity.FLOW.parse(text)))
                .orElseGet(joined::withoutDemand));
    }

    private void show() {
        Optional<StudyRequest> request = session.request.get().filter(StudyRequest::hasPipes);
        Optional<Estimation> estimation = request.flatMap(StudyRequest::estimation);
        form.setVisible(request.isPresent());
        fillIn.setVisible(request.filter(Sources::lacksHydraulics).isEmpty());
        fillIn.setSelected(estimation.isPresent());
        known.setVisible(estimation.isPresent());
        files.forEach((kind, entry) ->
                entry.show(request.flatMap(now -> now.points(kind)).map(PointFile::file)));
        estimation.ifPresent(now -> {
            demand.setText(
                    now.demand().isEmpty()
                            ? ""
                            : Words.typed(
                                    now.demand().getAsDouble(), desk.units().flow()));
            tolerance.setText(Words.typed(now.tolerance(), desk.units().length()));
        });
    }
}

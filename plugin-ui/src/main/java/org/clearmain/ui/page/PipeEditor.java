package org.clearmain.ui.page;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import org.clearmain.asset.Pipe;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.outlook.Inspector;
import org.clearmain.parameters.Origin;
import org.clearmain.parameters.Overrides;
import org.clearmain.risk.LinkRisk;
import org.clearmain.risk.PipeRisk;
import org.clearmain.state.WallOptions;
import org.clearmain.task.InputException;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Entry;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.look.Words;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Settings;
import org.clearmain.units.Figures;
import org.clearmain.wall.Vcdm;

/** Edits the selected main's parameters, or records that it was cleaned. */
final class PipeEditor {
    private final Desk desk;
    private final Session session;
    private final Form form = new Form();
    private final JLabel origin = Controls.heading("", 13);
    private final Entry alpha = new Entry("Material held", "")
            .explained(
                    "How much a full wall holds. Twice as much gives twice the turbidity. It is alpha in a parameters file.");
    private final Entry betaE = new Entry("Stripping rate", "")
            .explained("How fast a rise in flow strips the wall. It is beta_e in a parameters file.");
    private final Entry years =
            new Entry("Years to fill", "").hinting("Never").explained("Time for a clean wall to fill");
    private final Entry tauMax = new Entry("Clean above, Pa", "")
            .hinting("Never quite clean")
            .explained("A daily shear above which nothing builds up. It is tau_max in a parameters file.");
    private final Entry cleaned = new Entry("Cleaned on", "");

    PipeEditor(Desk desk) {
        this.desk = desk;
        session = desk.session();
        Form parameters = new Form()
                .row(alpha)
                .row(betaE)
                .row(years)
                .row(tauMax)
                .submit(desk.button("Apply to this main", this::apply));
        JButton record = desk.button("Record", this::clean);
        cleaned.addActionListener(event -> record.doClick());
        form.heading("Record a cleaning").row(cleaned, record).add(origin, "span, gaptop 9");
        form.wide(parameters);
    }

    Form view() {
        return form;
    }

    void show(Optional<PipeRisk> main) {
        form.setVisible(main.isPresent());
        main.flatMap(PipeRisk::worst).map(LinkRisk::wall).ifPresent(wall -> {
            Vcdm vcdm = wall.parameters().vcdm();
            Origin source = wall.parameters().origin();
            origin.setText("Parameters (" + (source == Origin.OPTION ? "your own" : source.code()) + ")");
            alpha.setText(text(vcdm.alpha()));
            betaE.setText(text(vcdm.betaE()));
            years.setText(text(vcdm.accumulationYears()));
            tauMax.setText(text(vcdm.tauMax()));
            cleaned.setText(wall.date().toString());
        });
    }

    /** Gives the selected main parameters of its own. */
    static void override(Session session, Overrides overrides, String how) {
        edit(
                session,
                how,
                main -> (pairing, walls) -> walls.withRules(
                        walls.rules().withEdit(pairing.pipes().get(main).key(), overrides)));
    }

    private void apply() {
        Vcdm vcdm = Vcdm.of(
                        alpha.read(Words::number),
                        betaE.read(Words::number),
                        years.readIfGiven(Words::number).orElse(Double.POSITIVE_INFINITY))
                .withTauMax(tauMax.readIfGiven(Words::number).orElse(Vcdm.NO_TAU_MAX));
        override(
                session,
                Overrides.of(Origin.OPTION, vcdm),
                Stream.of(alpha, betaE, years, tauMax)
                        .map(entry -> entry.getName().replaceFirst(",.*", "") + " "
                                + (entry.getText().isBlank()
                                        ? "none"
                                        : entry.getText().strip()))
                        .collect(Collectors.joining(", ")));
    }

    private void clean() {
        LocalDate date = cleaned.read(Words::date);
        if (date.isAfter(session.settings().date())) {
            throw new InputException("The cleaning on " + date + " is after the date of the map, "
                    + session.settings().date() + ". Move the date slider on first.");
        }
        Inspector inspector = desk.service(Inspector.class);
        edit(session, "cleaned on " + date, main -> (pairing, walls) -> inspector.cleaned(pairing, walls, main, date));
    }

    /** An edit finds its main by key, so that it outlives a correction to the data. */
    private static void edit(
            Session session, String how, IntFunction<BiFunction<Pairing, WallOptions, WallOptions>> change) {
        Pipe pipe = session.requireAssessed().pairing().pipes().get(session.requirePipe());
        session.assess(session.settings().with(new Settings.Edit(pipe.id() + ": " + how, (pairing, walls) -> {
            int main = IntStream.range(0, pairing.pipes().size())
                    .filter(index -> pairing.pipes().get(index).key().equals(pipe.key()))
                    .findFirst()
                    .orElseThrow(() -> new InputException("Main '" + pipe.id()
                            + "' has been edited, but is no longer in the data. Undo the edit under Risk first."));
            return change.apply(main).apply(pairing, walls);
        })));
    }

    private static String text(double value) {
        return Double.isFinite(value) ? Figures.compact(value, 4) : "";
    }
}

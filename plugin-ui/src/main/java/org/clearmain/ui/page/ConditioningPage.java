package org.clearmain.ui.page;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.clearmain.conditioning.Conditioning;
import org.clearmain.conditioning.ConditioningDesigner;
import org.clearmain.conditioning.ConditioningOptions;
import org.clearmain.conditioning.FlowStep;
import org.clearmain.conditioning.Target;
import org.clearmain.loggers.WorkFiles;
import org.clearmain.loggers.jobs.CalibratedMain;
import org.clearmain.outlook.Inspector;
import org.clearmain.report.draw.ConditioningCharts;
import org.clearmain.risk.PipeRisk;
import org.clearmain.task.Monitor;
import org.clearmain.trunk.TrunkRun;
import org.clearmain.trunk.TrunkSimulator;
import org.clearmain.ui.look.ChartView;
import org.clearmain.ui.look.Choice;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Entry;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.look.Glyph;
import org.clearmain.ui.look.Grid;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.look.Note;
import org.clearmain.ui.look.Words;
import org.clearmain.ui.session.Assessed;
import org.clearmain.ui.session.Product;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Settings;
import org.clearmain.ui.session.Slot;
import org.clearmain.units.Figures;
import org.clearmain.units.Quantity;
import org.clearmain.units.Si;
import org.clearmain.wording.DisplayUnit;

/** Designs the work that cleans one main: a job at a hydrant, or steps for a flow that can be set in the main itself. */
final class ConditioningPage {
    private static final String TITLE = "Conditioning";
    private static final List<String> SOURCES =
            List.of("A job at a hydrant", "The main's own flow", "The calibrated main");

    private final Desk desk;
    private final Session session;
    private final Slot<CalibratedMain> fitted;
    private final Form form = Form.page(TITLE);
    private final Choice<String> source = Choice.ofTexts("Design for", "");
    private final Note which = new Note("");
    private final Entry length = new Entry("Length", "")
            .explained(
                    "Records often cut a long main into pieces. Give the whole length that the raised flow will run through.");
    private final Entry target =
            new Entry("Target", "+40%").explained("60 L/s, +10 L/s, 5 Pa, +40% of shear, or 1.2 m/s");
    private final Entry limit = new Entry("Limit, NTU", Words.of(ConditioningOptions.DEFAULT_LIMIT));
    private final Entry hold = new Entry("Least hold", "15 min");
    private final Form atHydrant;
    private final Form ownFlow = new Form();
    private final Form results = new Form();
    private Optional<Settings> used = Optional.empty();

    ConditioningPage(Desk desk, Slot<CalibratedMain> fitted) {
        this.desk = desk;
        this.fitted = fitted;
        session = desk.session();
        atHydrant = new HydrantJobForm(desk).view();
        form.note("Raise a main's flow in steps, so that it sheds its material without discolouring the water.")
                .row(source.onChoice(chosen -> describe()))
                .wide(which)
                .wide(atHydrant)
                .wide(ownFlow);
        ownFlow.row(length)
                .row(target)
                .row(limit)
                .row(hold)
                .submit(desk.primary("Design steps", this::design))
                .wide(desk.staleness(() -> used))
                .wide(results);
        source.offer(SOURCES.subList(0, 2), Optional.of(SOURCES.get(0)));
        fitted.watch(() -> source.offer(SOURCES, source.chosen()));
        session.pipe.watch(this::describe);
        session.units.watch(this::describe);
        desk.inUnits(target);
        session.subject.watch(() -> {
            used = Optional.empty();
            results.clear();
            desk.dock().remove(TITLE);
        });
        describe();
    }

    Page page() {
        return new Page("Condition", Glyph.STEPS, form);
    }

    private boolean isCalibrated() {
        return source.getSelectedIndex() == 2;
    }

    private void describe() {
        Optional<PipeRisk> main = session.assessed
                .get()
                .flatMap(now -> session.pipe.get().map(now.assessment().pipes()::get));
        boolean isJob = source.getSelectedIndex() < 1;
        atHydrant.setVisible(isJob);
        ownFlow.setVisible(!isJob);
        length.setEnabled(!isCalibrated());
        if (isJob) {
            which.say(main.map(chosen -> "Main " + chosen.pipe().id()
                            + ". The job keeps the whole network within the limit on the Risk page.")
                    .orElse("Click a main on the map."));
        } else if (isCalibrated()) {
            which.say("It goes on from the end of the log, with the fitted parameters.");
            length.setText("");
        } else {
            which.say(main.map(chosen -> "Main " + chosen.pipe().id()
                            + ", by a valve or pump that sets its flow, with clear water coming in. If the flow will rise"
                            + " along more than this piece, give the whole length. A target in per cent is of shear.")
                    .orElse("Click a main on the map."));
            length.setText(main.map(
                            chosen -> Figures.significant(desk.units().length().of(chosen.length()), 4) + " "
                                    + desk.units().length().symbol())
                    .orElse(""));
        }
    }

    private void design() {
        ConditioningOptions options = ConditioningOptions.of(target.read(Target::parse))
                .withLimit(limit.read(Words::number))
                .withHolds(hold.read(Quantity.DURATION::parse), Double.POSITIVE_INFINITY);
        if (isCalibrated()) {
            CalibratedMain fit = fitted.get().orElseThrow();
            design(
                    fit.subject(),
                    Optional.empty(),
                    options,
                    monitor -> desk.service(TrunkSimulator.class)
                            .run(fit.calibration().trunk(), fit.flows(), monitor));
            return;
        }
        Assessed now = session.requireAssessed();
        int pipe = session.requirePipe();
        double metres = length.read(Quantity.LENGTH::parse);
        String subject = "Main " + now.pairing().pipes().get(pipe).id() + " as of "
                + now.settings().date();
        design(
                subject,
                Optional.of(now.settings()),
                options,
                monitor -> desk.service(Inspector.class)
                        .ordinaryRun(now.pairing(), now.assessment(), pipe, metres, monitor));
    }

    private void design(
            String subject,
            Optional<Settings> settings,
            ConditioningOptions options,
            Function<Monitor, TrunkRun> history) {
        desk.jobs()
                .run(
                        "Designing steps",
                        monitor -> desk.service(ConditioningDesigner.class)
                                .design(history.apply(monitor), options, monitor),
                        design -> {
                            used = settings;
                            session.add(new Product(
                                    TITLE,
                                    Optional.empty(),
                                    design.problems(),
                                    () -> session.reports().conditioning().html(design, subject, List.of())));
                            desk.dock().present(TITLE, () -> {
                                sumUp(design, subject);
                                chart(design);
                            });
                            desk.jobs()
                                    .news
                                    .set("Designed "
                                            + Figures.count(design.steps().size(), "step") + ".");
                        });
    }

    private void sumUp(Conditioning design, String subject) {
        DisplayUnit flow = desk.units().flow();
        results.clear().heading("Design").note(subject);
        design.constraint()
                .ifPresent(obstacle -> results.wide(new Note(
                        "The target cannot be reached. " + desk.units().reword(obstacle.explanation()), Look::alarm)));
        if (design.isAnyFlowSafe() || design.safeFlow().orElse(0) >= design.targetFlow()) {
            results.note("The main can take this target at once, so it needs no steps for it. They would not make it"
                    + " safe for any higher flow.");
        }
        results.figure(
                        "Ordinary peak to target",
                        flow.figure(design.ordinaryPeak()) + " to " + flow.text(design.targetFlow()))
                .figure("Steps", design.steps().size() + ", over " + Figures.span(design.duration()))
                .figure("Highest turbidity", DisplayUnit.NTU.text(design.peak()))
                .figure(
                        "Safe at once today",
                        design.isAnyFlowSafe()
                                ? "Any flow"
                                : flow.text(flow.roundedDown(design.safeFlow().orElse(Double.NaN))))
                .figure(
                        "Repeat after",
                        design.repeatDays().isPresent()
                                ? Figures.count(design.repeatDays().getAsInt(), "day")
                                : design.steps().isEmpty() ? "–" : "Over 20 years")
                .note("That safe flow is for this length alone, at "
                        + Words.of(design.options().limit(), "NTU")
                        + ". The Pipe page's can be lower, since it supposes a long run of such mains, in which the"
                        + " water picks up more.")
                .buttons(
                        desk.button("Crew sheet…", () -> desk.saveReport(TITLE)),
                        desk.button(
                                "Steps as CSV…",
                                () -> desk.save(
                                        "the steps",
                                        "steps.csv",
                                        file -> desk.service(WorkFiles.class).writeSteps(design.steps(), file))));
    }

    private void chart(Conditioning design) {
        List<FlowStep> steps = design.steps();
        DisplayUnit flow = desk.units().flow();
        Grid table = new Grid("Steps")
                .fill(
                        steps.size(),
                        List.of(
                                Grid.Heading.number("Step", row -> row + 1),
                                Grid.Heading.number(
                                        flow.symbol(),
                                        row -> Figures.significant(
                                                flow.of(steps.get(row).flow()), 4)),
                                Grid.Heading.number(
                                        "Hold, min", row -> steps.get(row).hold() / Si.MINUTE),
                                Grid.Heading.number(
                                        "Peak, NTU", row -> steps.get(row).peak())));
        desk.dock()
                .show(
                        TITLE,
                        Controls.abreast(
                                new ChartView("Flow", ConditioningCharts.flow(design, desk.units())),
                                new ChartView("Turbidity at the outlet", ConditioningCharts.turbidity(design)),
                                table.view()));
    }
}

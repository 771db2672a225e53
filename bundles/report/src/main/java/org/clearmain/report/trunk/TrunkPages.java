package org.clearmain.report.trunk;

import java.util.List;
import org.clearmain.calibration.Calibration;
import org.clearmain.calibration.FlowEvent;
import org.clearmain.calibration.RoughnessFitter;
import org.clearmain.report.TrunkReport;
import org.clearmain.report.draw.Display;
import org.clearmain.series.Series;
import org.clearmain.task.Problem;
import org.clearmain.trunk.TrunkRun;
import org.osgi.service.component.annotations.Component;

/** Ends each report on one main with its assumptions and problems. */
@Component
public final class TrunkPages implements TrunkReport {
    private final Display display;

    public TrunkPages() {
        this(Display.METRIC);
    }

    public TrunkPages(Display display) {
        this.display = display;
    }

    @Override
    public String run(TrunkRun run, String subject, List<Problem> problems) {
        return RunPages.run(display, run, subject).problems(problems).render();
    }

    @Override
    public String events(TrunkRun run, List<FlowEvent> events, String subject, List<Problem> problems) {
        return RunPages.events(display, run, events, subject).problems(problems).render();
    }

    @Override
    public String calibration(Calibration calibration, Series flows, String subject, List<Problem> problems) {
        return FitPages.calibration(display, calibration, flows, subject)
                .problems(problems)
                .render();
    }

    @Override
    public String roughness(RoughnessFitter.Result result, String subject, List<Problem> problems) {
        return FitPages.roughness(display, result, subject).problems(problems).render();
    }
}

package org.clearmain.report.conditioning;

import static j2html.TagCreator.b;
import static j2html.TagCreator.each;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.util.Collections;
import org.clearmain.planning.Briefing;
import org.clearmain.planning.Job;
import org.clearmain.planning.PlanOptions;
import org.clearmain.planning.Work;
import org.clearmain.report.answer.Plainly;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.clearmain.wording.DisplayUnits;

/** What a crew is to do when a job does not go as its sheet says. */
record SiteRules(Job job, PlanOptions options, DisplayUnits units) {
    /** NTU. The background of ordinary tap water is often this much. */
    private static final double USUAL_BACKGROUND = 0.5;

    DomContent words() {
        return each(text(turbidity() + valves()), b(deadline()));
    }

    /** NTU at the hydrant, background included. */
    static double stepBack(Job job, PlanOptions options) {
        return job.briefing().map(Briefing::stepBack).orElse(options.risk().limit());
    }

    /** Rounded down, so that it is never past the limit. */
    static String threshold(double ntu) {
        return Plainly.ROUGH_NTU.text(Plainly.ROUGH_NTU.roundedDown(ntu));
    }

    /** The time of day so many seconds after the first step, or that span itself if the work has no start. */
    static String clock(Work work, double seconds) {
        return Figures.clock((Si.DAY + work.start().orElse(0) + seconds) % Si.DAY);
    }

    private String turbidity() {
        double stepBack = stepBack(job, options);
        boolean isTight = job.briefing()
                .filter(briefing -> stepBack - Collections.max(briefing.readings()) < USUAL_BACKGROUND)
                .isPresent();
        return "Turn everything slowly, and never overshoot a flow. If the meter reads " + threshold(stepBack)
                + ", background included"
                + (job.leastPressure().isPresent()
                        ? ", or pressure falls below " + units.pressure().text(options.leastPressure())
                        : "")
                + ", go back a step (from the first, halve the flow), and go on once the reading has halved."
                + (isTight ? " Ordinary background may be enough to call for that." : "")
                + " Do not start if the background is already at a step-back reading.";
    }

    private String valves() {
        return job.work().valves().isEmpty()
                ? ""
                : " Keep the valves in order, at least " + Figures.span(Work.VALVE_TIME)
                        + " apart. If one will not shut, or is found shut, do not draw.";
    }

    /** A job that is safe at night may not be in the morning peak, and shut valves alone can turn the water brown. */
    private String deadline() {
        Work work = job.work();
        if (job.briefing().isEmpty() || work.start().isEmpty()) {
            return "";
        }
        return " Only these times were checked. If you fall behind, leave out the last steps: H must be closed"
                + (work.valves().isEmpty() ? "" : ", and every valve open,") + " by "
                + clock(work, work.duration() + work.shuttingTime()) + "."
                + (job.briefing().get().warnings().isEmpty()
                        ? ""
                        : " This is a flush: if the water is not clear by then, call the engineer before you close H.");
    }
}

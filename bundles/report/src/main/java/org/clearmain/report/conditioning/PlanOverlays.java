package org.clearmain.report.conditioning;

import java.util.function.Function;
import org.clearmain.gis.PlanMap;
import org.clearmain.planning.Job;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.map.Feature;
import org.clearmain.report.map.Overlay;
import org.clearmain.wording.DisplayUnits;

/** The layers on the map of a programme, with the figures that a click gives. */
record PlanOverlays(PlanMap map, DisplayUnits units) {
    Overlay mains() {
        return Overlay.ofMains(map.schedule(), map.study(), units)
                .text("First job", main -> main.text("job"))
                .text("On", main -> main.text("first_date"))
                .text("From", main -> main.text("site"))
                .text("Visits", main -> main.number("visits") > 0 ? main.text("visits") : "")
                .figure("Risk removed", Plainly.PERCENT.withDigits(2), main -> main.number("removed_pc") / 100);
    }

    Overlay jobs() {
        Function<Feature, Job> job = feature -> map.plan().jobs().get(feature.index());
        return new Overlay(map.jobs())
                .text("Job", feature -> feature.text("job"))
                .text("On", feature -> feature.text("date"))
                .text("At", feature -> feature.text("site"))
                .text("Street", feature -> feature.text("street"))
                .text("Valves shut", feature -> feature.text("valves"))
                .text("Steps", job.andThen(each -> Plainly.steps(each.work(), units)))
                .figure(
                        "Peak turbidity",
                        Plainly.ROUGH_NTU,
                        feature -> job.apply(feature).peak());
    }
}

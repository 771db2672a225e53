package org.clearmain.report.catalogue;

import org.clearmain.report.ConditioningReport;
import org.clearmain.report.EventReport;
import org.clearmain.report.PlanReport;
import org.clearmain.report.RiskReport;
import org.clearmain.report.SedimentReport;
import org.clearmain.report.SurgeReport;
import org.clearmain.report.TrunkReport;
import org.clearmain.report.conditioning.CrewSheet;
import org.clearmain.report.conditioning.PlanPage;
import org.clearmain.report.draw.Display;
import org.clearmain.report.event.EventPage;
import org.clearmain.report.impact.ImpactReport;
import org.clearmain.report.impact.internal.ImpactPage;
import org.clearmain.report.learning.LearningReport;
import org.clearmain.report.learning.internal.LearningPages;
import org.clearmain.report.risk.RiskPage;
import org.clearmain.report.sediment.SedimentPage;
import org.clearmain.report.surge.SurgePage;
import org.clearmain.report.trunk.TrunkPages;

/** Each report, as a reader wants it shown. The services of the same types are these in metric, with no base map. */
public record Reports(Display display) {
    public RiskReport risk() {
        return new RiskPage(display);
    }

    public ImpactReport impact() {
        return new ImpactPage(display);
    }

    public EventReport event() {
        return new EventPage(display);
    }

    public PlanReport plan() {
        return new PlanPage(display);
    }

    public ConditioningReport conditioning() {
        return new CrewSheet(display);
    }

    public TrunkReport trunk() {
        return new TrunkPages(display);
    }

    public LearningReport learning() {
        return new LearningPages(display);
    }

    public SedimentReport sediment() {
        return new SedimentPage(display);
    }

    public SurgeReport surge() {
        return new SurgePage(display);
    }
}

package org.clearmain.gis.impact.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clearmain.gis.PlanMap;
import org.clearmain.gis.Study;
import org.clearmain.gis.impact.ImpactMapper;
import org.clearmain.gis.impact.ImpactRequest;
import org.clearmain.gis.impact.PeoplePlanMapper;
import org.clearmain.gis.internal.HydrantPoints;
import org.clearmain.gis.internal.MappedPlan;
import org.clearmain.impact.ImpactOptions;
import org.clearmain.impact.PeoplePlanner;
import org.clearmain.impact.PlanAims;
import org.clearmain.planning.Hydrant;
import org.clearmain.planning.Plan;
import org.clearmain.planning.PlanOptions;
import org.clearmain.task.Monitor;
import org.clearmain.task.ProblemLog;
import org.locationtech.jts.geom.Point;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Gives the planner a study's hydrants, rates, people and valves, and a place to keep its incidents. */
@Component
public final class PeoplePlans implements PeoplePlanMapper {
    private final PeoplePlanner planner;
    private final ImpactMapper impacts;

    @Activate
    public PeoplePlans(@Reference PeoplePlanner planner, @Reference ImpactMapper impacts) {
        this.planner = planner;
        this.impacts = impacts;
    }

    @Override
    public PlanMap map(
            Study study,
            PlanOptions options,
            PlanAims aims,
            ImpactRequest request,
            Optional<Hydrants> hydrants,
            Monitor monitor) {
        ProblemLog log = new ProblemLog(monitor);
        List<Map.Entry<String, Point>> points = hydrants.map(layer -> new HydrantPoints(study, layer.points(), log)
                        .named(layer.idField().orElse(null)))
                .orElse(List.of());
        List<Hydrant> placed = hydrants.map(layer -> HydrantPoints.snapped(study, points, layer.reach(), log))
                .orElse(List.of());
        ProblemLog ofRates = new ProblemLog();
        ImpactOptions incidents = impacts.options(study, request.withHydrants(placed), ofRates);
        PlanOptions sited = placed.isEmpty() ? options : options.withHydrants(placed);
        Plan plan = StudyImpacts.keeping(
                study,
                request,
                kept -> planner.plan(study.pairing(), study.hydraulicsRequest(), sited, aims, incidents, kept, log));
        if (plan.people().isPresent()) {
            ofRates.problems().forEach(log::report);
        }
        return new MappedPlan(study, plan, points, incidents.kinds(), log);
    }
}

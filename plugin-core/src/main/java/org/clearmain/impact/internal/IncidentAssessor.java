package org.clearmain.impact.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.HydraulicsService;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.impact.Impact;
import org.clearmain.impact.ImpactAssessor;
import org.clearmain.impact.ImpactOptions;
import org.clearmain.impact.Incident;
import org.clearmain.impact.IncidentOutcome;
import org.clearmain.impact.KeptWork;
import org.clearmain.incident.IncidentStudy;
import org.clearmain.incident.Question;
import org.clearmain.incident.SummedImpact;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.units.Figures;
import org.clearmain.wall.WallLaws;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Prepares the network, and tries its incidents on today's walls. */
@Component
public final class IncidentAssessor implements ImpactAssessor {
    /** More machines than any utility has. */
    private static final int MOST_PARTS = 100_000;

    private final HydraulicsService hydraulics;
    private final WallLaws laws;

    @Activate
    public IncidentAssessor(@Reference HydraulicsService hydraulics, @Reference WallLaws laws) {
        this.hydraulics = hydraulics;
        this.laws = laws;
    }

    @Override
    public Impact assess(
            Pairing pairing, HydraulicsRequest model, ImpactOptions options, KeptWork kept, Monitor monitor) {
        ProblemLog log = new ProblemLog(monitor);
        try (PreparedNetwork network = new PreparedNetwork(hydraulics, model, pairing, options.walls(), log)) {
            IncidentStudy study = new IncidentStudy(network, options, log);
            Impact impact = new SummedImpact(study, outcomes(study, study.incidents(), kept, log), log);
            reportUnsolved(impact, log);
            return impact;
        }
    }

    @Override
    public int tryPart(
            Pairing pairing,
            HydraulicsRequest model,
            ImpactOptions options,
            KeptWork kept,
            int part,
            int parts,
            Monitor monitor) {
        if (part < 1 || part > parts || parts > MOST_PARTS) {
            throw new InputException("Part " + part + " of " + parts
                    + " cannot be done. Parts are numbered from 1, and there may be up to 100,000.");
        }
        try (PreparedNetwork network = new PreparedNetwork(hydraulics, model, pairing, options.walls(), monitor)) {
            IncidentStudy study = new IncidentStudy(network, options, monitor);
            List<Incident> share = IntStream.iterate(
                            part - 1, i -> i < study.incidents().size(), i -> i + parts)
                    .mapToObj(study.incidents()::get)
                    .toList();
            return outcomes(study, share, kept, monitor).size();
        }
    }

    private List<IncidentOutcome> outcomes(IncidentStudy study, List<Incident> wanted, KeptWork kept, Monitor monitor) {
        return study.outcomes(
                wanted, study.network().walls(laws.named(WallLaws.DEFAULT)), Question.WHO_AND_WHY, kept, monitor);
    }

    private static void reportUnsolved(Impact impact, Monitor monitor) {
        List<Impact.Tried> unsolved = impact.incidents().stream()
                .filter(tried -> tried.outcome().failure().isPresent())
                .toList();
        if (!unsolved.isEmpty()) {
            double perYear = unsolved.stream()
                    .mapToDouble(tried -> tried.incident().perYear())
                    .sum();
            monitor.report(Problem.warning(
                            "incident_unsolved",
                            "Of " + Figures.count(impact.incidents().size(), "incident") + ", " + unsolved.size()
                                    + " would not solve. They are expected " + Figures.significant(perYear, 2)
                                    + " times a year in all, and their people are missing from the totals. The layer"
                                    + " of incidents gives the reason for each.")
                    .withValue(unsolved.get(0).outcome().failure().orElseThrow()));
        }
    }
}

package org.clearmain.epanet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.impact.ImpactOptions;
import org.clearmain.impact.Incident;
import org.clearmain.impact.IncidentKind;
import org.clearmain.impact.IncidentOutcome;
import org.clearmain.impact.IncidentSizes;
import org.clearmain.impact.Population;
import org.clearmain.incident.IncidentStudy;
import org.clearmain.incident.Question;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.prepared.WallSet;
import org.clearmain.task.Monitor;
import org.clearmain.testing.Outside;
import org.clearmain.units.Si;
import org.clearmain.wall.WallModel;
import org.clearmain.wall.internal.VcdmLaw;
import org.junit.jupiter.api.Test;

class ScreeningTest {
    private static final double LIMIT = 4;

    @Test
    void askingOnlyWhoIsAffectedFindsTheSameNodesAsTracingThem() {
        Services town = new Services(HydraulicsRequest.of(
                "epanet",
                Outside.checkout().resolve("sample-shapefiles/town.inp").toString()));
        ImpactOptions options = new ImpactOptions(
                Services.WALLS,
                LIMIT,
                Set.of(),
                List.of(7 * Si.HOUR),
                IncidentSizes.ASSUMED,
                (main, bore) -> 0,
                List.of(),
                Population.USUAL_PER_HEAD,
                List.of(),
                List.of());
        try (PreparedNetwork network = town.prepare()) {
            IncidentStudy study = new IncidentStudy(network, options, Monitor.SILENT);
            WallSet walls = network.walls(WallModel.of(new VcdmLaw()));
            for (int node : new int[] {42, 141, 400}) {
                Intervention hole = new Intervention.Burst(node, 0.05, 7 * Si.HOUR, 2 * Si.HOUR);
                Incident burst = new Incident(IncidentKind.BURST, List.of(hole), 1, List.of(), List.of());
                IncidentOutcome traced = study.outcome(burst, walls, Question.WHO_AND_WHY, Monitor.SILENT);
                IncidentOutcome quick = study.outcome(burst, walls, Question.WHO, Monitor.SILENT);

                assertThat(quick.nodesAbove(LIMIT).toArray())
                        .isNotEmpty()
                        .isEqualTo(traced.nodesAbove(LIMIT).toArray());
                assertThat(traced.walls()).isNotEmpty();
                assertThat(quick.walls()).isEmpty();
            }
        }
    }
}

package org.clearmain.epanet;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.clearmain.conditioning.Target;
import org.clearmain.impact.ImpactOptions;
import org.clearmain.impact.IncidentKind;
import org.clearmain.impact.IncidentSizes;
import org.clearmain.impact.PlanAims;
import org.clearmain.impact.Population;
import org.clearmain.planning.Hydrant;
import org.clearmain.planning.Plan;
import org.clearmain.planning.PlanOptions;
import org.clearmain.planning.Work;
import org.clearmain.risk.RiskOptions;
import org.clearmain.task.Problem;
import org.clearmain.units.Si;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Twin feeders, and 900 m beyond them a small loop with the only hydrant. The second feeder and the loop each have a valve.
 *
 * <pre>
 *         FEEDER
 * R - A <======> B ------ C <====> H
 *        far                 near
 * </pre>
 */
class ValveChoiceTest {
    private static final String TWINS = """
            [JUNCTIONS]
            A 0 0
            A1 0 0
            B 0 0.5
            C 0 0.2
            C1 0 0
            H 0 0.2
            [RESERVOIRS]
            R 80
            [PIPES]
            RA R A 50 300 120
            FEEDER A B 300 150 120
            TWIN A1 B 300 150 120
            BC B C 900 200 120
            CH C H 60 100 120
            LOOP C1 H 70 100 120
            [VALVES]
            far A A1 150 TCV 0.1
            near C C1 100 TCV 0.1
            [TIMES]
            Duration 24:00
            [OPTIONS]
            Units LPS
            """;

    @Test
    void theValveThatIsShutIsTheOneThatLoadsTheMainAndNotTheNearest(@TempDir Path folder) {
        Services services = new Services(Models.write(folder, TWINS));
        int hydrant = services.pairing().hydraulics().network().findNode("H").orElseThrow();
        PlanOptions options = PlanOptions.of(RiskOptions.of(Services.WALLS))
                .withYears(1)
                .withJobsPerYear(1)
                .withGreatestFlow(4 * Si.LITRE)
                .withHydrants(List.of(new Hydrant("H", hydrant)));
        ImpactOptions incidents = new ImpactOptions(
                Services.WALLS,
                4,
                Set.of(IncidentKind.BURST),
                List.of(),
                IncidentSizes.ASSUMED,
                (main, bore) -> 40,
                List.of(),
                Population.USUAL_PER_HEAD,
                List.of(),
                List.of());

        // Shared between the twins, the draw and the demand give each under 2.5 L/s.
        Plan plan = services.plan(
                services.pairing(),
                options,
                PlanAims.forMain("FEEDER", Optional.of(Target.parse("4L/s")), 4, 0),
                incidents);

        assertThat(plan.jobs().get(0).work().valves())
                .extracting(Work.Shut::valve)
                .containsExactly("far");
        assertThat(plan.problems()).extracting(Problem::code).contains("target_reached");
    }
}

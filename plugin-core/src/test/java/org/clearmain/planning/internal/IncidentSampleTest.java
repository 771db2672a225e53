package org.clearmain.planning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.Friction;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;
import org.clearmain.impact.Incident;
import org.clearmain.impact.IncidentKind;
import org.clearmain.units.Si;
import org.junit.jupiter.api.Test;

/** Of 9,000 bursts, each at 0.01 a year, every hundredth is in a trunk main and harms 5,000 people. The rest harm 50. */
class IncidentSampleTest {
    private static final int TRUNK = 1;
    private static final Friction ROUGH = Friction.darcyWeisbach(1e-3, Si.VISCOSITY);
    private static final Network NETWORK = new Network(
            List.of(Node.reservoir("R"), Node.junction("J")),
            List.of(Link.pipe("street", 0, 1, 100, 0.1, ROUGH), Link.pipe("trunk", 0, 1, 100, 0.9, ROUGH)));
    private static final List<Incident> ALL = IntStream.range(0, 9000)
            .mapToObj(i -> new Incident(
                    IncidentKind.BURST,
                    List.of(new Intervention.Burst(1, 0.05, i, Si.HOUR)),
                    0.01,
                    List.of(new Incident.Cause(i % 100 == 0 ? TRUNK : 0, 1)),
                    List.of()))
            .toList();

    @Test
    void aSampleStandsForAllAndMissesNoTrunkMain() {
        List<Incident> sample = IncidentSample.drawn(ALL, NETWORK, 2000);

        assertThat(sample).hasSize(2000).extracting(Incident::start).isSorted();
        assertThat(sample).filteredOn(IncidentSampleTest::isInTrunk).hasSize(90);
        assertThat(sample.stream()
                        .mapToDouble(incident -> incident.perYear() * (isInTrunk(incident) ? 5000 : 50))
                        .sum())
                .isCloseTo(0.01 * (90 * 5000 + 8910 * 50), withinPercentage(0.1));
    }

    private static boolean isInTrunk(Incident incident) {
        return incident.causes().get(0).link() == TRUNK;
    }
}

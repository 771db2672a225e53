package org.clearmain.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.epanet.EpanetProvider;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.WhatIfModel;
import org.clearmain.task.Monitor;
import org.clearmain.task.ProblemLog;
import org.clearmain.testing.Outside;
import org.clearmain.units.Si;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.valid.IsSimpleOp;

class SampleTownTest {
    private static final Path FOLDER = Outside.checkout().resolve("sample-shapefiles");
    private static final HydraulicsRequest MODEL =
            HydraulicsRequest.of("epanet", FOLDER.resolve("town.inp").toString());

    @Test
    void theCommittedFilesAreWhatTheGeneratorMakes(@TempDir Path folder) throws IOException {
        SampleTown.write(folder);
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(file ->
                            assertThat(FOLDER.resolve(file.getFileName())).hasSameBinaryContentAs(file));
        }
    }

    @Test
    void mainsMeetOnlyAtNodesAndTheModelHasNoWarnings() {
        ProblemLog log = new ProblemLog();
        List<Link> links = new EpanetProvider().cycle(MODEL, log).network().links();
        assertThat(log.problems()).isEmpty();
        assertThat(links).hasSizeBetween(900, 1100);
        // The trunk main passes under a road without joining it.
        assertThat(IsSimpleOp.getNonSimpleLocation(new GeometryFactory()
                        .buildGeometry(links.stream()
                                .filter(link -> link.bore() < 0.35)
                                .map(Link::path)
                                .toList())))
                .isNull();
    }

    @Test
    void pressuresAreSoundAndTheReservoirRefills() {
        try (WhatIfModel model = new EpanetProvider().open(MODEL, Monitor.SILENT)) {
            Network network = model.network();
            model.run(
                    Si.DAY,
                    List.of(),
                    (start, seconds, state) -> assertThat(
                                    IntStream.range(0, network.nodes().size())
                                            .filter(node -> state.demand(node) > 0)
                                            .mapToDouble(state::pressure))
                            .isNotEmpty()
                            .allMatch(metres -> metres > 25 && metres < 70),
                    Monitor.SILENT);
            int tank = network.findNode("ServiceReservoir").orElseThrow();
            assertThat(model.at(Si.DAY, Monitor.SILENT).volume(tank))
                    .isCloseTo(network.nodes().get(tank).tank().volume(), withinPercentage(1));
        }
    }
}

package org.clearmain.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.epanet.EpanetProvider;
import org.clearmain.gis.Study;
import org.clearmain.gis.StudyRequest;
import org.clearmain.gis.internal.StudyPreparer;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.WhatIfModel;
import org.clearmain.hydraulics.internal.ProviderRegistry;
import org.clearmain.risk.RiskClass;
import org.clearmain.risk.RiskOptions;
import org.clearmain.risk.internal.Assessor;
import org.clearmain.state.WallOptions;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.task.ProblemLog;
import org.clearmain.testing.Outside;
import org.clearmain.units.Si;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

    @ParameterizedTest
    @ValueSource(ints = {2026, 2040})
    void everyMainIsAssessedAndAllFiveClassesShow(int year) {
        ProviderRegistry providers = new ProviderRegistry();
        providers.addProvider(new EpanetProvider());
        Study study = new StudyPreparer(providers)
                .prepare(StudyRequest.of(MODEL).withPipes(FOLDER.resolve("pipes.shp")), Monitor.SILENT);
        assertThat(study.problems()).allMatch(problem -> problem.severity() == Problem.Severity.INFO);
        Map<RiskClass, Long> counts = new Assessor()
                        .assess(
                                study.pairing(),
                                RiskOptions.of(WallOptions.asOf(LocalDate.of(year, 1, 1))),
                                Monitor.SILENT)
                        .pipes()
                        .stream()
                        .collect(Collectors.groupingBy(
                                pipe -> pipe.worst().orElseThrow().riskClass(), Collectors.counting()));
        assertThat(counts.values()).hasSize(5).allMatch(count -> count > 30 && count < 600);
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

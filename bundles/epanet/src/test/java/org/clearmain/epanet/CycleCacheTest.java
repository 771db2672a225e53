package org.clearmain.epanet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.testing.HydraulicsProviderContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CycleCacheTest {
    private static final String WARNED = Models.STREET.replace("C 10 2", "C 57 2");

    @TempDir
    Path folder;

    private final class Run implements Monitor {
        private final List<Problem> problems = new ArrayList<>();
        private final double[] numbers;
        private boolean solved;

        Run(HydraulicsRequest request) {
            numbers = HydraulicsProviderContract.numbers(
                    new EpanetProvider().cycle(request.withOption("cache", cache().toString()), this));
        }

        @Override
        public void progress(String stage, double fraction) {
            solved |= stage.startsWith("Solving");
        }

        @Override
        public void report(Problem problem) {
            problems.add(problem);
        }
    }

    private Path cache() {
        return folder.resolve("cache");
    }

    private List<Path> kept() throws IOException {
        try (Stream<Path> files = Files.list(cache())) {
            return files.toList();
        }
    }

    @Test
    void aSecondRunSkipsTheSolverAndKeepsTheWarnings() {
        HydraulicsRequest request = Models.write(folder, WARNED);
        Run first = new Run(request);
        Run second = new Run(request);
        assertThat(first.solved).isTrue();
        assertThat(second.solved).isFalse();
        assertThat(second.numbers).isEqualTo(first.numbers);
        assertThat(second.problems).isNotEmpty().isEqualTo(first.problems);
        assertThat(new Run(request.withOption("cycle", "48h")).solved).isTrue();
        assertThat(new Run(Models.write(folder, Models.STREET)).solved).isTrue();
    }

    @Test
    void itIsOffUnlessAskedFor() {
        HydraulicsRequest request = Models.request(folder);
        assertThat(new Options(request).cache()).isEmpty();
        assertThat(new Options(request.withOption("cache", "off")).cache()).isEmpty();
        assertThat(new Options(request.withOption("cache", "on"))
                        .cache()
                        .orElseThrow()
                        .getParent()
                        .getFileName())
                .hasToString("clearmain");
    }

    @Test
    void aDamagedFileIsSolvedAgain() throws IOException {
        HydraulicsRequest request = Models.write(folder, WARNED);
        Run first = new Run(request);
        Path file = kept().get(0);
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(7);
        for (int trial = 0; trial < 40; trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            bytes[trial % 4 == 1 ? trial / 4 : random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
            Files.write(file, bytes);
            Run again = new Run(request);
            assertThat(again.solved).isTrue();
            assertThat(again.numbers).isEqualTo(first.numbers);
        }
        assertThat(file).hasBinaryContent(whole);
    }

    @Test
    void anUnwritableCacheCostsOnlyANotice() throws IOException {
        Files.writeString(cache(), "in the way");
        assertThat(new Run(Models.write(folder, Models.STREET)).problems)
                .extracting(Problem::code)
                .containsExactly("cache_unwritable");
    }

    @Test
    void runsAtOnceLeaveOneWholeFile() throws IOException {
        HydraulicsRequest request = Models.write(folder, Models.STREET);
        double[] expected = HydraulicsProviderContract.numbers(Models.solve(request));
        assertThat(IntStream.range(0, 8)
                        .parallel()
                        .mapToObj(i -> new Run(request))
                        .toList())
                .allSatisfy(run -> assertThat(run.numbers).isEqualTo(expected));
        assertThat(kept()).hasSize(1);
        assertThat(new Run(request).solved).isFalse();
    }

    @Test
    void theLeastRecentlyUsedGoesFirstAndOtherFilesStay() throws IOException {
        SolvedCycle cycle = new SolvedCycle(Models.solve(Models.write(folder, Models.STREET)), List.of());
        // Each is a little under 1,000 bytes.
        CycleCache cache = new CycleCache(cache(), 2000);
        Files.write(Files.createDirectory(cache()).resolve("notes.cycle"), new byte[5000]);
        for (String name : List.of("a", "b", "a", "c")) {
            for (Path file : kept()) {
                Files.setLastModifiedTime(
                        file,
                        FileTime.from(
                                Files.getLastModifiedTime(file).toInstant().minusSeconds(60)));
            }
            cache.fetch(name.repeat(64), cycle.hydraulics().network(), () -> cycle, Monitor.SILENT);
        }
        assertThat(kept())
                .extracting(file -> file.getFileName().toString().charAt(0))
                .containsExactlyInAnyOrder('a', 'c', 'n');
    }
}

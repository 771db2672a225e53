package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.testing.Finished;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever happens in mid-write, the source and any earlier output stay whole. */
class NothingIsLostIT {
    private static final int MAINS = 20_000;

    @TempDir
    static Path folder;

    private static Path inventory;
    private static Path earlier;

    @BeforeAll
    static void makeAnEarlierOutput() throws IOException {
        inventory = Files.write(
                folder.resolve("mains.csv"),
                Stream.concat(
                                Stream.of("pipe_id,diameter,flow"),
                                IntStream.range(0, MAINS).mapToObj(i -> "M" + i + ",150," + (1 + i % 9)))
                        .toList());
        earlier = folder.resolve("earlier.gpkg");
        Cli.json(risk(earlier), "--where", "flow = 1");
    }

    private static List<Object> risk(Path out) {
        return List.of("risk", "--pipes", inventory, "--flow-field", "flow", "--profile", "flat", "--out", out);
    }

    private static void assertIsTheEarlierOutput(Path file) {
        assertThat(Cli.json("check", "--pipes", file, "--layer", "risk")
                        .get("pipes")
                        .getAsInt())
                .isEqualTo(2223);
        assertThat(Cli.column(file, "PRAGMA integrity_check")).containsExactly("ok");
        assertThat(Cli.column(file, "SELECT count(*) FROM wall_state")).containsExactly(2223);
    }

    @Test
    void aKillInMidWriteIsRolledBack() throws Exception {
        Path file = Files.copy(earlier, folder.resolve("killed.gpkg"));
        Process run = Cli.process(risk(file))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (Files.size(file) == Files.size(earlier)) {
            assertThat(run.isAlive()).isTrue();
            Thread.sleep(2);
        }
        run.destroyForcibly().waitFor();
        assertThat(folder.resolve("killed.gpkg-journal")).exists();
        assertIsTheEarlierOutput(file);
    }

    @Test
    void aFullDiskChangesNothing(@TempDir Path full) throws IOException {
        Path file = Files.copy(earlier, full.resolve("full.gpkg"));
        for (Path out : List.of(file, full.resolve("new.shp"))) {
            // A limit on the size of files, 3 MB, fails a write just as a full disk does.
            List<String> command = new ArrayList<>(List.of("bash", "-c", "ulimit -f 3000 && exec \"$@\"", "-"));
            command.addAll(Cli.process(risk(out)).command());
            Finished run = Finished.run(new ProcessBuilder(command));
            assertThat(run.exit()).as(run.err()).isEqualTo(2);
            assertThat(run.err()).contains("cannot be", "written");
        }
        assertIsTheEarlierOutput(file);
        assertThat(full.toFile().list()).containsExactly("full.gpkg");
    }

    @Test
    void twoRunsAtOnceLeaveOneWholeOutput() throws IOException {
        for (Path file : List.of(folder.resolve("new.gpkg"), Files.copy(earlier, folder.resolve("old.gpkg")))) {
            List<CompletableFuture<JsonObject>> runs = Stream.of("flow = 2", "flow = 3")
                    .map(where -> CompletableFuture.supplyAsync(
                            () -> Cli.json(risk(file), "--where", where), task -> new Thread(task).start()))
                    .toList();
            runs.forEach(CompletableFuture::join);
            assertThat(Cli.column(file, "SELECT flow FROM risk UNION SELECT flow FROM accumulation"))
                    .hasSize(1)
                    .containsAnyOf(2.0, 3.0);
            assertThat(Cli.column(file, "PRAGMA integrity_check")).containsExactly("ok");
        }
    }
}

package org.clearmain.gis.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.clearmain.gis.Layer;
import org.clearmain.gis.RiskMap;
import org.clearmain.gis.StudyRequest;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.testing.Outside;

/** Whatever is done to a file, reading it ends in a result or a clear error. This module's tests have a small heap. */
class DamagedFilesTest {
    private static final String GEOJSON = """
            {"type":"FeatureCollection","features":[
             {"type":"Feature","id":7,"properties":{"diameter":100,"flow":1.5,"material":"CI","laid":"1950-01-02"},
              "geometry":{"type":"LineString","coordinates":[[10,60],[10.01,60]]}},
             {"type":"Feature","id":8,"properties":{"flow":2,"diameter":150},"geometry":null}]}""";

    private static final Map<String, byte[]> SOUND = new TreeMap<>();
    private static Path folder;

    @net.jqwik.api.lifecycle.BeforeContainer
    static void writeEachFormat() throws IOException {
        folder = Files.createDirectories(Outside.checkout().resolve("bundles/gis/target/damaged"));
        Files.deleteIfExists(folder.resolve("m.gpkg"));
        Layer layer = Made.FILES.read(Files.writeString(folder.resolve("m.geojson"), GEOJSON), "m", Monitor.SILENT);
        Made.FILES.write(layer, folder.resolve("m.shp"), Monitor.SILENT);
        Made.FILES.write(layer, folder.resolve("m.gpkg"), Monitor.SILENT);
        Files.writeString(folder.resolve("m.csv"), "id,diameter,flow,laid\n7,100,1.5,02/13/1950\n\"8\",150,2,1960\n");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("m.zip")))) {
            for (String name : List.of("m.shp", "m.shx", "m.dbf")) {
                zip.putNextEntry(new ZipEntry(name));
                Files.copy(folder.resolve(name), zip);
            }
        }
        for (String extension : List.of("geojson", "csv", "gpkg", "zip", "shp", "shx", "dbf", "prj")) {
            SOUND.put(extension, Files.readAllBytes(folder.resolve("m." + extension)));
        }
    }

    private static RiskMap risk(String extension) {
        Path file = folder.resolve("m." + (extension.equals("prj") ? "shp" : extension));
        return Made.MAPPER.map(
                Made.studies().prepare(StudyRequest.ofFlowColumn("flow").withPipes(file), Monitor.SILENT),
                Made.OPTIONS,
                Monitor.SILENT);
    }

    @net.jqwik.api.Example
    void everySoundFileGivesTheSameResult() {
        for (String extension : SOUND.keySet()) {
            Layer risk = risk(extension).risk();
            assertThat(Made.values(risk, "pipe_id")).as(extension).containsExactly("7", "8");
            assertThat(Made.values(risk, "q_peak")).as(extension).containsExactly(1.5, 2.0);
        }
    }

    @Property(seed = "4", tries = 1500, shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void aDamagedFileEndsInAResultOrAClearError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String extension = List.copyOf(SOUND.keySet()).get(random.nextInt(SOUND.size()));
        byte[] bytes = SOUND.get(extension).clone();
        for (int hits = 1 + random.nextInt(4); hits > 0; ) {
            // Most of a GeoPackage is empty space, where damage would test nothing.
            int at = random.nextInt(bytes.length);
            if (bytes[at] != 0 || !extension.equals("gpkg")) {
                bytes[at] = (byte) (random.nextBoolean() ? random.nextInt(256) : 0x7f + 0x80 * random.nextInt(2));
                hits--;
            }
        }
        Path file = folder.resolve("m." + extension);
        Files.write(file, Arrays.copyOf(bytes, random.nextInt(5) == 0 ? random.nextInt(bytes.length) : bytes.length));
        try {
            RiskMap map = risk(extension);
            assertThat(Made.values(map.risk(), "status"))
                    .hasSameSizeAs(map.study().inventory().pipes());
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).containsAnyOf("m.", "flow column").doesNotContain("Exception");
        } finally {
            Files.write(file, SOUND.get(extension));
        }
    }
}

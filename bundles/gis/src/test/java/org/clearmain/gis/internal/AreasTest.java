package org.clearmain.gis.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clearmain.task.Monitor;
import org.clearmain.task.ProblemLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** Zones and buildings, which can be shown behind the mains but are never mains. */
class AreasTest {
    /** A square of 100 with a hole of 4, and apart from it a triangle of 2. */
    private static final String ZONE = """
            {"type":"Feature","properties":{"diameter":150},"geometry":{"type":"MultiPolygon","coordinates":[
            [[[0,0],[10,0],[10,10],[0,10],[0,0]],[[2,2],[2,4],[4,4],[4,2],[2,2]]],[[[12,0],[14,0],[14,2],[12,0]]]]}}
            """;

    @TempDir
    Path folder;

    private Path write(String features) throws IOException {
        return Files.writeString(
                folder.resolve("zones.geojson"), "{\"type\":\"FeatureCollection\",\"features\":[" + features + "]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"geojson", "shp"})
    void anAreaKeepsItsPartsAndHoles(String format) throws IOException {
        Path written = write(ZONE);
        Path file = folder.resolve("zones." + format);
        if (!file.equals(written)) {
            Made.gdal("ogr2ogr", file, written);
        }
        Geometry zone = (Geometry) Made.values(Made.FILES.read(file, "zones", Monitor.SILENT), "geom")
                .get(0);
        assertThat(zone.getNumGeometries()).isEqualTo(2);
        assertThat(zone.getArea()).isEqualTo(98);
    }

    @Test
    void anAreaAmongMainsIsReportedAndLeftEmpty() throws IOException {
        String main =
                "{\"type\":\"Feature\",\"properties\":{\"diameter\":150},\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[0,0],[0,0.001]]}}";
        ProblemLog log = new ProblemLog();
        assertThat(Made.inventory(write(ZONE + "," + main), log).geometry(0)).isEmpty();
        assertThat(Made.codes(log)).contains("bad_geometry");
    }
}

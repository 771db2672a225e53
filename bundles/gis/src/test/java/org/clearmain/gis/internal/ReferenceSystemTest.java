package org.clearmain.gis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clearmain.gis.join.ModelPlacement;
import org.clearmain.gis.store.ReferenceSystem;
import org.clearmain.task.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;

/** Definitions as ArcGIS writes them in a .prj, with no code and no datum shift. GDAL supplies them. */
class ReferenceSystemTest {
    private static List<String> esri(List<Integer> codes) {
        return Made.gdal("/usr/bin/python3", "-c", """
                        from osgeo import osr
                        for code in %s:
                            system = osr.SpatialReference()
                            system.ImportFromEPSG(code)
                            print(system.ExportToWkt(['FORMAT=WKT1_ESRI']))""".formatted(codes)).lines().toList();
    }

    @Test
    void theCodeIsFound() {
        List<Integer> codes = List.of(
                27700, 29903, 2157, 28992, 31370, 2154, 2056, 31467, 25832, 3035, 3006, 26917, 2958, 2229, 2926, 6423,
                3734, 28355, 7855, 2193, 32633, 32756, 3857, 4326, 4277, 4269, 4258);

        assertThat(esri(codes))
                .map(wkt -> ReferenceSystem.ofWkt(wkt, null).epsgCode().orElse(0))
                .containsExactlyElementsOf(codes);
    }

    @Test
    void aFamiliarNameOnAnotherSystemGetsNoCode() {
        String grid = esri(List.of(27700)).get(0);

        assertThat(List.of(grid.replace("400000", "400001"), grid.replace("OSGB_1936", "Town_Hall")))
                .allMatch(wkt -> ReferenceSystem.ofWkt(wkt, null).epsgCode().isEmpty());
    }

    @Test
    void aGeoPackageHoldsLongitudeFirstWhateverItsDefinitionSays(@TempDir Path folder) throws IOException {
        Path table =
                Files.writeString(folder.resolve("mains.csv"), "WKT,asset_id\n\"LINESTRING (10 60, 10.01 60)\",A\n");
        Path file = folder.resolve("mains.gpkg");
        Made.gdal("ogr2ogr", "-a_srs", "EPSG:4326", "-nlt", "LINESTRING", file, table);

        // At 60° north, a degree of longitude is 55,800 m.
        assertThat(Made.inventory(file, Monitor.SILENT).pipes().get(0).length()).hasValueCloseTo(558.0, within(0.1));
    }

    @Test
    void datumsAreShifted() {
        ReferenceSystem grid = ReferenceSystem.ofWkt(esri(List.of(27700)).get(0), null);

        Geometry placed = ModelPlacement.between(ReferenceSystem.ofCode("EPSG:4326"), grid)
                .place(Made.shape("POINT (-1.47 53.38)"), Geometry.class)
                .orElseThrow();

        // From PROJ. Without the shift, it would be 105 m away.
        assertThat(placed.distance(Made.shape("POINT (435353.7 387147.3)"))).isLessThan(3);
    }
}

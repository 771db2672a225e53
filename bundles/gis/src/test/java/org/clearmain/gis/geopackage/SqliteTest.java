package org.clearmain.gis.geopackage;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqliteTest {
    @ParameterizedTest
    @CsvSource({
        "file://server/share/my%20town.gpkg,file:////server/share/my%20town.gpkg",
        "file://gis_01@SSL/share/é.gpkg,file:////gis_01@SSL/share/é.gpkg",
        "file:///C:/R&D/5%2541.gpkg,file:///C:/R&D/5%2541.gpkg"
    })
    void aServerBecomesPartOfThePath(URI file, String address) {
        assertThat(Sqlite.address(file)).isEqualTo(address);
    }
}

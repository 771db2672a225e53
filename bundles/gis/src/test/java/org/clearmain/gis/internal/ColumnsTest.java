package org.clearmain.gis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.clearmain.asset.MaterialClass;
import org.clearmain.asset.Pipe;
import org.clearmain.gis.Inventory;
import org.clearmain.gis.Layer;
import org.clearmain.gis.ParameterFiles;
import org.clearmain.gis.RiskMap;
import org.clearmain.gis.Role;
import org.clearmain.gis.StudyRequest;
import org.clearmain.gis.inventory.ParameterTable;
import org.clearmain.parameters.Origin;
import org.clearmain.parameters.Overrides;
import org.clearmain.parameters.Parameters;
import org.clearmain.parameters.Spread;
import org.clearmain.wall.Vcdm;
import org.clearmain.wording.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What columns mean, and in which units and spellings. */
class ColumnsTest extends Tables {
    @Test
    void valuesOutweighAMisleadingName() throws IOException {
        Inventory inventory = Made.inventory(
                table("ID;facility_id;material;type;street / 7;a;W;CI;High St / 7;b;W;PVC;Mill St / 7;c;W;AC;Steel St"),
                log);
        assertThat(inventory.columns())
                .containsOnly(
                        entry(Role.ID, "facility_id"), entry(Role.STREET, "street"), entry(Role.MATERIAL, "type"));
    }

    @Test
    void remarksAreNotTakenForStreets() throws IOException {
        assertThat(Made.inventory(table("id;location / a;150 mm main in verge / b;Service, Ref #: 23"), log)
                        .columns())
                .doesNotContainKey(Role.STREET);
        assertThat(Made.inventory(table("id;location / a;12 High St / b;Mill Lane, north side"), log)
                        .columns())
                .containsKey(Role.STREET);
    }

    @Test
    void streetsAreNotTakenForSteel() throws IOException {
        assertThat(Made.inventory(table("id;where / a;High St / b;Mill St"), log)
                        .columns())
                .containsOnlyKeys(Role.ID);
        assertThat(Made.codes(log)).contains("no_material");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            diameter | 100 150 300        | 100
            diameter | 4 6 12             | 101.6
            diameter | 0.1 0.15 0.3       | 100
            diameter | 25 32 40 63        | 25
            diameter | 24 30 36           | 609.6
            diameter | DN100 150mm 12in   | 100
            diameter | 4in 150 300        | 101.6
            diameter | 1-1/2in 6 8        | 38.1
            diam_mm  | 20 20 20           | 20
            size_in  | 20 20 20           | 508
            """)
    void tellsTheUnitOfDiameters(String name, String values, double firstInMillimetres) throws IOException {
        List<Pipe> pipes = pipes("kind;" + name + " / x;" + values.replace(" ", " / x;"));
        assertThat(pipes.get(0).diameter().orElseThrow()).isCloseTo(firstInMillimetres / 1000, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"20 20 20", "4 6 100 150", "10 15 20 30", "1 1 1"})
    void asksWhenTheUnitMattersAndIsUnclear(String values) throws IOException {
        StudyRequest request =
                StudyRequest.ofFlowColumn("q").withPipes(table("q;diameter / 1;" + values.replace(" ", " / 1;")));
        assertThatThrownBy(() -> Made.studies().prepare(request, log))
                .hasMessageContaining(Setting.DIAMETER_UNIT.toString());
        assertThat(Made.studies()
                        .prepare(request.withUnit(Role.DIAMETER, "cm"), log)
                        .inventory()
                        .pipes()
                        .get(0)
                        .diameter())
                .hasValueCloseTo(Double.parseDouble(values.split(" ")[0]) / 100, within(1e-12));
    }

    @Test
    void aColumnOfUnitsSettlesAMixture() throws IOException {
        assertThat(pipes("id;diameter;diam_unit / a;4;in / b;100;mm"))
                .extracting(pipe -> pipe.diameter().orElseThrow())
                .containsExactly(0.1016, 0.1);
    }

    @Test
    void roughnessIsAHeightOrACoefficient() throws IOException {
        assertThat(pipes("id;roughness / a;120").get(0).hazenWilliams()).hasValue(120);
        assertThat(pipes("id;roughness / a;1.5").get(0).roughness()).hasValue(0.0015);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CI - CAST IRON       |              | UNLINED_IRON
            Cast Iron Spun Cast  | Unlined      | UNLINED_IRON
            Cast Iron Spun Cast  | Cement Lined | LINED
            SI                   | Bitumen      | UNLINED_IRON
            CIP                  | Y            | LINED
            fonte                |              | UNLINED_IRON
            Fonte ductile        | non          | UNLINED_IRON
            GG                   | ZM           | LINED
            iron (not lined)     |              | UNLINED_IRON
            steel, epoxy lined   |              | LINED
            DI PE wrapped        |              | UNLINED_IRON
            DICL                 |              | LINED
            TRANSITE             |              | LINED
            Béton                |              | LINED
            MDPE+FOIL            |              | PLASTIC
            PE100                | yes          | PLASTIC
            uPVC                 |              | PLASTIC
            P.V.C.               |              | PLASTIC
            PEAD                 |              | PLASTIC
            wood stave           |              | UNKNOWN
            """)
    void classesMaterialsAsTheyAreSpelt(String material, String lining, MaterialClass expected) throws IOException {
        assertThat(pipes("id;material;lining / a;" + material + ";" + Objects.toString(lining, ""))
                        .get(0)
                        .material())
                .isEqualTo(expected);
    }

    @Test
    void listsUnknownSpellingsWithTheirLengthsAndLearnsThem() throws IOException {
        StudyRequest request = Made.request()
                .withPipes(Made.source(Made.layer(
                        "EPSG:27700", "id,material", Made.row("LINESTRING (400000 0, 401500 0)", "a", "Z9"))));
        Made.studies().inventory(request, log);
        assertThat(log.problems())
                .anyMatch(problem -> problem.message().contains("'Z9' has no class (1 main, 1.50 km)"));
        Path spellings = Files.writeString(folder.resolve("more.csv"), "Spelling,Class\nz9,Plastic\n");
        assertThat(Made.studies()
                        .inventory(request.withMaterials(spellings), log)
                        .pipes()
                        .get(0)
                        .material())
                .isEqualTo(MaterialClass.PLASTIC);
    }

    @ParameterizedTest
    @CsvSource({
        "1987-03-04T00:00:00.000Z, 1987-03-04",
        "1987, 1987-01-01",
        "19870304, 1987-03-04",
        "1987/3/4, 1987-03-04",
        "24/03/1987, 1987-03-24",
        "03/24/1987, 1987-03-24",
        "04.03.1987, 1987-03-04",
        "4 March 1987, 1987-03-04",
        "541814400000, 1987-03-04",
        "31840, 1987-03-04",
        "0,",
        "9999,",
        "9999-12-31,",
        "1899-12-30,",
        "unknown,"
    })
    void readsDatesAsTheyCome(String text, LocalDate expected) throws IOException {
        assertThat(pipes("id;installed / a;" + text + " / b;2001").get(0).laid().orElse(null))
                .isEqualTo(expected);
        assertThat(Made.codes(log)).doesNotContain("bad_date");
    }

    @Test
    void aWellNamedColumnIsNeverIgnoredInSilence() throws IOException {
        assertThat(pipes("id;cleaned / a;last spring").get(0).cleaned()).isEmpty();
        assertThat(Made.codes(log)).contains("column_not_understood");
    }

    @Test
    void numbersInACsvFollowItsDecimalMark() throws IOException {
        assertThat(pipes("id;diameter / 12,0;1.200 / 13,0;152,4"))
                .extracting(Pipe::id, pipe -> pipe.diameter().orElseThrow())
                .containsExactly(tuple("12", 1.2), tuple("13", 0.1524));
    }

    @Test
    void refusesToGuessBetweenDayAndMonth() throws IOException {
        StudyRequest request = Made.request().withPipes(table("id;cleaned / a;03/04/2020"));
        assertThatThrownBy(() -> Made.studies().inventory(request, log))
                .hasMessageContainingAll("03/04/2020", Setting.DATE_ORDER.toString());
        assertThat(Made.studies()
                        .inventory(request.withUnit(Role.CLEANED, "mdy"), log)
                        .pipes()
                        .get(0)
                        .cleaned())
                .contains(LocalDate.of(2020, 3, 4));
    }

    /** A hundredth of a degree along the parallel at 60° N is 558.000 m on WGS 84. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            EPSG:4326 | 10 60, 10.01 60                                  | 558.000
            ''        | 10 60, 10.01 60                                  | 558.000
            EPSG:3857 | 1113194.908 8399737.890, 1114308.103 8399737.890 | 558.000
            EPSG:3734 | 2200000 500000, 2201000 500000                   | 304.801
            """)
    void lengthsAreInMetresOnTheGround(String crs, String points, double metres) {
        Layer layer = Made.layer(crs, "id", Made.row("LINESTRING (" + points + ")", "a"));
        assertThat(Made.studies()
                        .inventory(Made.request().withPipes(Made.source(layer)), log)
                        .pipes()
                        .get(0)
                        .length())
                .hasValueCloseTo(metres, within(0.002));
    }

    @Test
    void oneBadFeatureNeverStopsTheOthers() {
        Layer layer = Made.layer(
                "EPSG:27700",
                "id,diameter,flow,rank",
                Made.row("LINESTRING (0 0, 9 0)", "a", "100", 5.0, "own"),
                Made.row("LINESTRING (0 1, 9 1)", "a", "big", 5.0, null),
                Made.row("LINESTRING (0 2, 0 2)", "", "100", -9999.0, null),
                Made.row("POINT (1 1)", "d", "100", null, null),
                Made.row(null, "e", "100", -5.0, null));
        RiskMap map = Made.MAPPER.map(
                Made.studies().prepare(StudyRequest.ofFlowColumn("flow").withPipes(Made.source(layer)), log),
                Made.OPTIONS,
                log);
        assertThat(Made.values(map.risk(), "status"))
                .containsExactly("ok", "no_diameter", "no_hydraulics", "no_hydraulics", "ok");
        assertThat(Made.values(map.risk(), "q_peak")).containsExactly(5.0, null, null, null, 5.0);
        assertThat(Made.values(map.risk(), "rank_1")).startsWith("own");
        assertThat(Made.codes(log))
                .contains(
                        "duplicate_id",
                        "bad_diameter",
                        "blank_id",
                        "zero_length",
                        "bad_flow",
                        "not_a_line",
                        "no_geometry",
                        "field_renamed");
    }

    @Test
    void parametersGoByClassAndPipeAndEveryBadLineIsNamed() throws IOException {
        ParameterFiles files = new ParameterTable();
        Pipe plastic = Pipe.withId("=a").material(MaterialClass.PLASTIC).build();
        Parameters byClass = files.read(table("Class;Size;Alpha;tau_max / plastic;small;1,5;none"), log)
                .build()
                .resolve(plastic, 0.1);
        assertThat(byClass).isEqualTo(new Parameters(Vcdm.of(1.5, 8.8e-4, 4), Origin.FILE));
        Vcdm fitted = Vcdm.of(2, 5e-5, 2);
        Path written = table(files.forPipe("=a", Overrides.of(Origin.CALIBRATED, fitted)));
        assertThat(files.read(written, log).build().resolve(plastic, 0.1))
                .extracting(Parameters::vcdm, Parameters::origin, found -> found.spreadIn(plastic.material()))
                .containsExactly(fitted, Origin.CALIBRATED, Spread.ofCalibratedMain(0));
        assertThatThrownBy(() -> files.read(table("class,alpha / wood,1 / lined,-1 / plastic,x"), log))
                .hasMessageContainingAll("line 2: 'wood'", "line 3: alpha", "line 4");
        assertThatThrownBy(() -> files.read(table("class,alfa / lined,1"), log)).hasMessageContaining("'alfa'");
    }
}

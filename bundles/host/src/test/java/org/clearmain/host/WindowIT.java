package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.clearmain.host.Driver.TOWN;
import static org.clearmain.host.Driver.cell;
import static org.clearmain.host.Driver.number;
import static org.clearmain.host.Driver.pixels;

import com.google.gson.JsonObject;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real window, used as an analyst would. Its figures are held to what the command line gives for the same input. */
class WindowIT {
    @TempDir
    Path folder;

    private static String defaultStyle(Path file, String form) {
        String query = "SELECT " + form + " FROM layer_styles WHERE f_table_name = 'risk' AND useAsDefault";
        return (String) Cli.column(file, query).get(0);
    }

    @Test
    void aNewUserExploresTheSampleRestylesItAndExportsIt() throws Exception {
        Path expected = folder.resolve("expected.gpkg");
        Path exported = folder.resolve("exported.gpkg");
        Cli.json("risk", TOWN, "--out", expected);
        Map<String, Object> top =
                Cli.query(expected, "SELECT * FROM risk WHERE rank = 1").get(0);
        try (Driver window = new Driver()) {
            window.screenshot("welcome").click("Try the sample town").settle().screenshot("data");
            assertThat(window.text("Mains with a link")).isEqualTo("1,015 of 1,015");
            assertThat(window.chosen("Diameter")).isEqualTo("diam_mm");

            window.click("Risk page")
                    .fill("As-of date", "2026-06-01")
                    .click("Assess")
                    .settle()
                    .screenshot("risk");
            window.tab("Ranked pipes");
            assertThat(cell("Ranked pipes", 0, 1)).isEqualTo(top.get("pipe_id"));
            assertThat(pixels(window.see("Map"), 0x8c0d25)).isGreaterThan(100);

            selectsBySearchAndByClick(window);

            window.enter("Find", (String) top.get("pipe_id")).tab("Pipe").screenshot("pipe");
            assertThat(number(window.text("Turbidity in the test")))
                    .isCloseTo((Double) top.get("ntu_event"), withinPercentage(0.5));
            Driver.find(JComponent.class, "A sudden rise in flow");

            window.click("Style page")
                    .choose("Field", "ntu_event")
                    .choose("Breaks", "Natural")
                    .choose("Colours", "Viridis");
            window.enter("Break at", "5, 2");
            assertThat(window.error()).contains("must rise");
            window.enter("Break at", "2, 15")
                    .click("Width by bore")
                    .click("Whole network (Home)")
                    .screenshot("style");
            assertThat(pixels(window.see("Map"), 0x8c0d25)).isZero();
            window.click("Save style into output…").file(exported);
            window.menu("Export the map as PNG…")
                    .file(folder.resolve("map"))
                    .menu("Risk report…")
                    .file(folder.resolve("report.html"));
            assertThat(window.error()).isEmpty();
        }
        String figures = "SELECT pipe_id, ntu_event, q_safe, rank FROM risk";
        assertThat(Cli.query(exported, figures)).isEqualTo(Cli.query(expected, figures));
        assertThat(defaultStyle(exported, "styleQML")).contains("Over 15 NTU", "68,1,84,255", "bore_mm");
        assertThat(defaultStyle(exported, "styleSLD")).contains("#440154");
        assertThat(pixels(ImageIO.read(folder.resolve("map.png").toFile()), 0x440154))
                .isGreaterThan(100);
        assertThat(folder.resolve("report.html")).content().contains((String) top.get("street"), (String)
                top.get("pipe_id"));

        restylesTheSavedOutput(exported);
        assertThat(Cli.query(exported, figures)).isEqualTo(Cli.query(expected, figures));
    }

    /** The search puts the main in the middle of the map, where a click finds it again. */
    private static void selectsBySearchAndByClick(Driver window) {
        window.press(KeyEvent.VK_CONTROL, KeyEvent.VK_F)
                .fill("Find", "m0005")
                .press(KeyEvent.VK_ENTER)
                .settle();
        Point middle = window.middleOf(Driver.find(JComponent.class, "Map"));
        window.click(middle.x - 440, middle.y + 120).settle();
        assertThat(window.text("Selected main")).isNotEqualTo("Main M0005");
        window.click("Map").settle().tab("Ranked pipes");
        assertThat(window.text("Selected main")).isEqualTo("Main M0005");
        assertThat(cell("Ranked pipes", -1, 1)).isEqualTo("M0005");
    }

    @Test
    void theMapShowsTheChanceAndAMainItsRange() throws Exception {
        Path model = ReleasePromiseIT.RELEASE.resolve("village.inp");
        try (Driver window = new Driver("--model", model)) {
            window.settle()
                    .click("Risk page")
                    .click("Colour by chance")
                    .settle()
                    .screenshot("chance");
            window.tab("Ranked pipes")
                    .clickFirstRow("Ranked pipes")
                    .click("Pipe page")
                    .settle()
                    .screenshot("range");

            assertThat(Driver.ask(() ->
                            Driver.showing(JLabel.class).map(JLabel::getText).toList()))
                    .contains("Four times in five", "Chance over the limit");
            assertThat(window.error()).isEmpty();
        }
    }

    @Test
    void figuresAreShownAndTakenInUsUnitsUntilTheMenuSaysOtherwise() throws Exception {
        Path mains = Files.writeString(folder.resolve("mains.csv"), """
                pipe_id,diameter_in,material,flow_gpm,owner,wkt
                A,6,CI,100,<html>Parish,"LINESTRING (0 0, 100 0)"
                B,12,CI,400,,"LINESTRING (100 0, 100 100)"
                """);
        try (Driver window = new Driver("--pipes", mains, "--flow-field", "flow_gpm", "--units", "us")) {
            window.settle().enter("Find", "A").screenshot("us");
            assertThat(window.text("Bore")).isEqualTo("6 inch");
            assertThat(window.text("Daily peak flow")).isEqualTo("100 gpm");
            assertThat(window.text("owner")).isEqualTo("<html>Parish");
            String turbidity = window.text("Turbidity in the test");
            assertThat(window.click("Risk page").text("Flow rises by")).isEqualTo("+1.15 ft/s");
            assertThat(window.click("Assess").settle().click("Event page").text("Hole diameter"))
                    .isEqualTo("2 inch");

            // The smaller main has the lower safe flow, and so is the worse.
            window.click("Style page").choose("Field", "q_safe").enter("Break at", "300");
            assertThat(window.text("Break at")).isEqualTo("300");
            window.enter("Find", "A");
            assertThat(window.colourAtMiddle("Map"))
                    .satisfies(colour -> assertThat(colour.getRed()).isGreaterThan(colour.getBlue()));

            window.menu("US units (gpm, inches, feet)").settle();
            assertThat(number(window.text("Break at"))).isCloseTo(18.927, within(0.001));
            assertThat(window.click("Pipe page").text("Daily peak flow")).isEqualTo("6.31 L/s");
            assertThat(window.text("Turbidity in the test")).isEqualTo(turbidity);
            assertThat(window.click("Risk page").text("Flow rises by")).isEqualTo("+0.35 m/s");

            window.press(KeyEvent.VK_F1);
            assertThat(Driver.find(JComponent.class, "Getting started").getHeight())
                    .isGreaterThan(300);
            window.screenshot("help").answer("Close");
        }
    }

    private static void restylesTheSavedOutput(Path exported) throws Exception {
        try (Driver window = new Driver(exported, "--dark")) {
            window.settle().screenshot("saved-dark").click("Style page");
            assertThat(window.text("Break at")).isEqualTo("2, 15");
            window.choose("Colours", "Blues").click("Save style into output…").settle();
            assertThat(window.error()).isEmpty();
        }
        assertThat(defaultStyle(exported, "styleSLD")).contains("#08306b");
    }

    @Test
    void theKeyboardAloneReachesTheTableTheMapAndThePages() throws Exception {
        JsonObject stretch =
                Cli.json("risk", TOWN).getAsJsonArray("stretches").get(1).getAsJsonObject();
        try (Driver window = new Driver(TOWN)) {
            window.settle().click("Risk page").press(KeyEvent.VK_F7).awaitFocus("Tables and charts");
            window.press(KeyEvent.VK_TAB)
                    .awaitFocus("Stretches")
                    .press(KeyEvent.VK_DOWN)
                    .press(KeyEvent.VK_DOWN)
                    .settle();
            assertThat(cell("Stretches", 0, 2)).isEqualTo("Over");
            String second = window.text("Selected main");
            assertThat(cell("Stretches", -1, 1)).isEqualTo(stretch.get("name").getAsString());
            assertThat(second)
                    .isEqualTo(
                            "Main " + stretch.getAsJsonArray("pipe_ids").get(0).getAsString());

            window.press(KeyEvent.VK_F6)
                    .awaitFocus("Map")
                    .press(KeyEvent.VK_HOME)
                    .press(KeyEvent.VK_ENTER)
                    .settle();
            assertThat(window.text("Selected main")).startsWith("Main M").isNotEqualTo(second);

            window.press(KeyEvent.VK_CONTROL, KeyEvent.VK_4)
                    .awaitFocus("What happens")
                    .settle();
            window.press(KeyEvent.VK_F6).awaitFocus("Map").press(KeyEvent.VK_ENTER);
            assertThat(window.text("At node")).matches("N\\d+");
        }
    }
}

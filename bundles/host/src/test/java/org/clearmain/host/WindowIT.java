package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.clearmain.host.Driver.pixels;

import java.awt.Point;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTable;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real window, used as an analyst would. Its figures are held to what the command line gives for the same input. */
class WindowIT {
    private static final Path PIPES = Cli.SAMPLE.resolve("pipes.shp");
    private static final Path MODEL = Cli.SAMPLE.resolve("town.inp");
    private static final List<Object> TOWN = List.of("--pipes", PIPES, "--model", MODEL, "--as-of", "2026-06-01");

    @TempDir
    Path folder;

    static double number(String text) {
        return Double.parseDouble(text.replaceFirst(" .*", "").replace(",", ""));
    }

    private static String defaultStyle(Path file, String form) {
        String query = "SELECT " + form + " FROM layer_styles WHERE f_table_name = 'risk' AND useAsDefault";
        return (String) Cli.column(file, query).get(0);
    }

    private static Object cell(String name, int row, int column) {
        JTable table = Driver.find(JTable.class, name);
        return Driver.ask(() -> table.getValueAt(row < 0 ? table.getSelectedRow() : row, column));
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
            assertThat(window.text("Mains with hydraulics")).endsWith("(100%)");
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

            window.enter("Find a main", (String) top.get("pipe_id")).tab("Pipe").screenshot("pipe");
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
        assertThat(folder.resolve("report.html")).content().contains((String) top.get("street"));

        restylesTheSavedOutput(exported);
        assertThat(Cli.query(exported, figures)).isEqualTo(Cli.query(expected, figures));
    }

    /** The search puts the main in the middle of the map, where a click finds it again. */
    private static void selectsBySearchAndByClick(Driver window) {
        window.press(KeyEvent.VK_CONTROL, KeyEvent.VK_F)
                .fill("Find a main", "m0005")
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
    void aMainThatIsNotInServiceIsCountedApartUntilItsColumnIsPassedOver() throws Exception {
        Path data = Outside.shared("cases/inventory/abandoned-takes-link");
        try (Driver window =
                new Driver("--pipes", data.resolve("mains.geojson"), "--model", data.resolve("model.inp"))) {
            window.settle()
                    .click("Risk page")
                    .screenshot("status-risk")
                    .click("Data page")
                    .screenshot("status");
            assertThat(window.chosen("Service status")).isEqualTo("lifecyclestatus");
            assertThat(window.text("Not in service")).isEqualTo("1");
            assertThat(window.text("Mains with hydraulics")).isEqualTo("2 (100%)");
            window.choose("Service status", "").settle();
            assertThat(window.text("Mains with hydraulics")).isEqualTo("2 (66%)");
        }
    }

    @Test
    void aCleanedMainGrowsBackAndABurstIsPlayedAndARunIsCancelled() throws Exception {
        Path expected = folder.resolve("expected.gpkg");
        Path exported = folder.resolve("exported.gpkg");
        try (Driver window = new Driver(TOWN)) {
            window.settle().enter("Find a main", "M0005");
            double full = number(window.text("Turbidity in the test"));
            window.click("Record").settle();
            assertThat(number(window.text("Turbidity in the test"))).isZero();
            JSlider time = Driver.find(JSlider.class, "Time");
            Driver.act(() -> time.setValue(24));
            assertThat(number(window.settle().text("Turbidity in the test"))).isCloseTo(full, withinPercentage(1));
            assertThat(window.text("Time shown")).endsWith("2028-06-01");
            window.enter("α, TPMU/Pa/m²", String.valueOf(2 * number(window.text("α, TPMU/Pa/m²"))));
            assertThat(number(window.text("Turbidity in the test"))).isCloseTo(2 * full, withinPercentage(1));
            Driver.act(() -> time.setValue(0));
            window.settle()
                    .click("Risk page")
                    .screenshot("edits")
                    .push("Undo the last edit")
                    .push("Undo the last edit");

            window.click("Whole network (Home)").click("Event page").settle().click("Map");
            String node = window.text("At node");
            window.fill("Follow until", "12:00").click("Simulate").settle().screenshot("event");
            Cli.json("simulate", TOWN, "--burst", node + ",50mm,07:00,2h", "--duration", "12h", "--out", expected);
            assertThat(window.chosen("Layer shown")).isEqualTo("event_plume");
            String paused = window.text("Time shown");
            window.click("Play");
            Driver.await(
                    "the plume to play",
                    () -> Driver.showing(JLabel.class).noneMatch(label -> paused.equals(label.getText())));
            window.click("Play");

            String outcome = window.text("Highest at a tap");
            window.fill("Follow until", "9000:00")
                    .fill("Hole diameter", "20 mm")
                    .click("Simulate");
            Driver.find(JButton.class, "Cancel");
            window.screenshot("working").click("Cancel").settle();
            assertThat(window.text("Status")).startsWith("Cancelled");
            window.enter("At node", "nowhere").screenshot("error");
            assertThat(window.error()).contains("no node 'nowhere'");
            assertThat(window.text("Highest at a tap")).isEqualTo(outcome);
            window.menu("Export layers…").file(exported);
        }
        String peaks = "SELECT node_id, peak_ntu FROM event_nodes WHERE peak_ntu > 4";
        assertThat(Cli.query(exported, peaks)).isNotEmpty().isEqualTo(Cli.query(expected, peaks));
    }

    @Test
    void aMainIsCalibratedAndConditionedAndAProgrammeIsBuilt() throws Exception {
        Path log = Files.write(
                folder.resolve("may.csv"),
                Files.readAllLines(Cli.SAMPLE.resolve("trunk-log.csv")).stream()
                        .filter(line -> line.matches("(time|2025-05).*"))
                        .toList());
        double alpha = Cli.json(
                        "calibrate",
                        "--flows",
                        log,
                        "--observed",
                        log,
                        List.of("--diameter", "368mm", "--roughness", "3mm", "--length", "935m"))
                .get("alpha")
                .getAsDouble();
        try (Driver window = new Driver("--sample", "--as-of", "2026-06-01")) {
            window.settle()
                    .enter("Find a main", "M0149")
                    .click("Calibrate page")
                    .click("Choose: Log")
                    .file(log);
            window.fill("Bore", "368 mm")
                    .fill("Roughness", "3 mm")
                    .enter("Main length", "935 m")
                    .screenshot("calibrate");
            assertThat(number(window.text("α, TPMU/Pa/m²"))).isCloseTo(alpha, withinPercentage(1));
            window.click("Use for this main").settle().click("Pipe page");
            assertThat(number(window.text("α, TPMU/Pa/m²"))).isCloseTo(alpha, withinPercentage(1));

            window.click("Condition page")
                    .fill("Length", "935 m")
                    .enter("Target", "130 L/s")
                    .screenshot("condition");
            assertThat(number(window.text("Highest turbidity"))).isBetween(0.5, 1.0);
            window.click("Steps as CSV…").file(folder.resolve("steps.csv"));
            List<String> steps = Files.readAllLines(folder.resolve("steps.csv"));
            assertThat(steps.get(steps.size() - 1)).matches("\\d+,130(\\.0*)?,.*");

            window.click("Whole network (Home)")
                    .click("Programme page")
                    .click("Choose: Hydrants")
                    .file(fewHydrants())
                    .choose("Lower", "Score, which is quicker")
                    .fill("Years", "1")
                    .enter("Jobs a year", "2")
                    .screenshot("programme");
            assertThat(window.text("Jobs")).startsWith("2 ");
            assertThat(window.chosen("Layer shown")).isEqualTo("schedule");
            window.click("Crew pack…").file(folder.resolve("pack.html"));
            assertThat(Files.readString(folder.resolve("pack.html"))).contains("Job 2: Hydrant");
            window.menu("Dark theme").choose("Layer shown", "jobs").screenshot("programme-dark");
            window.choose("Layer shown", "accumulation").click("Pipe page").screenshot("pipe-dark");
        }
    }

    /** At four of the model's nodes, since trying all of the town's would take longer than the other tests together. */
    private Path fewHydrants() throws IOException {
        String points = Files.readAllLines(MODEL).stream()
                .dropWhile(line -> !line.equals("[COORDINATES]"))
                .filter(line -> line.strip().matches("N\\d+00\\s.*"))
                .limit(4)
                .map(line -> line.strip().split("\\s+"))
                .map(node -> "{'type':'Feature','properties':{},'geometry':{'type':'Point','coordinates':[%s,%s]}}"
                        .formatted(node[1], node[2]))
                .collect(Collectors.joining(","));
        return Files.writeString(
                folder.resolve("hydrants.geojson"),
                "{'type':'FeatureCollection','crs':{'type':'name','properties':{'name':'EPSG:27700'}},'features':[%s]}"
                        .formatted(points)
                        .replace('\'', '"'));
    }

    @Test
    void droppedFilesAreCorrectedFromListsAndAFailureCostsNothing() throws Exception {
        Path mains = Files.writeString(folder.resolve("mains.csv"), """
                id,diameter,material,busiest
                A,100,CI,2
                B,150,<html>mystery,3
                C,,PVC,1
                """);
        try (Driver window = new Driver()) {
            window.drop(mains).screenshot("no-hydraulics");
            assertThat(window.text("State of the data")).contains("Now choose a model");
            window.choose("Peak flow", "busiest")
                    .choose("Class of <html>mystery", "PLASTIC")
                    .screenshot("corrected");
            window.tab("Problems").clickFirstRow("Problems").screenshot("problems");
            assertThat(window.text("Selected main")).isEqualTo("Main C");
            assertThat(window.text("Selected problem")).contains("no usable diameter");
            assertThat(window.enter("Find a main", "B").text("Bore and material"))
                    .isEqualTo("150 mm, Plastic");

            window.drop(Files.writeString(folder.resolve("broken.inp"), "[PIPES]\n1 2 3 4 5 6\n"))
                    .screenshot("broken");
            assertThat(window.error()).contains("broken.inp").doesNotContain("Exception");
            assertThat(window.text("Status")).contains("earlier results");
            assertThat(window.click("Pipe page").text("Bore and material")).isEqualTo("150 mm, Plastic");

            window.click("Data page").click("Go back");
            assertThat(window.error()).isEmpty();
            assertThat(window.text("Mains")).isEqualTo("mains.csv");
            assertThat(window.chosen("Class of <html>mystery")).isEqualTo("PLASTIC");

            window.choose("Daily shape", "flat").enter("Find a main", "B").tab("Ranked pipes");
            // A steady 3 L/s, in m³ a day.
            assertThat((Double) cell("Ranked pipes", -1, 4)).isCloseTo(259.2, withinPercentage(0.01));
        }
    }

    @Test
    void mainsAloneAreEstimatedUntilAModelComes() throws Exception {
        try (Driver window = new Driver()) {
            window.drop(PIPES);
            assertThat(window.text("Of those, estimated")).isEqualTo("1,015");
            window.click("Choose: Sources").file(Cli.SAMPLE.resolve("sources.shp"));
            window.enter("Mean demand", "3.6ML/d").settle().screenshot("estimated");
            assertThat(window.error()).isEmpty();
            assertThat(window.text("Mean demand")).isEqualTo("41.6667 L/s");
            assertThat(window.drop(MODEL).text("Model pipes with a main")).endsWith("(100%)");
        }
    }

    @Test
    void aLinkTableAndParametersAreUsedUntilTheyAreRemoved() throws Exception {
        Path links = Files.writeString(folder.resolve("links.csv"), "link,asset\nM0005,M0005\nM0006,M0006\n");
        Path parameters = Files.writeString(folder.resolve("parameters.csv"), "pipe_id,alpha\nM0005,7.5\n");
        try (Driver window = new Driver()) {
            window.drop(links, PIPES, MODEL);
            assertThat(window.text("Mains with hydraulics")).startsWith("2 ");
            assertThat(window.click("Remove: Link table").settle().text("Mains with hydraulics"))
                    .endsWith("(100%)");

            String usual = window.enter("Find a main", "M0005").text("α, TPMU/Pa/m²");
            window.click("Risk page").click("Choose: Parameters").file(links);
            assertThat(window.error()).contains("links.csv");
            assertThat(window.text("Parameters")).isEmpty();
            window.click("Choose: Parameters").file(parameters);
            assertThat(window.click("Pipe page").text("α, TPMU/Pa/m²")).isEqualTo("7.5");
            window.click("Risk page").click("Remove: Parameters").settle();
            assertThat(window.click("Pipe page").text("α, TPMU/Pa/m²")).isEqualTo(usual);
        }
    }

    @Test
    void theKeyboardAloneReachesTheTableTheMapAndThePages() throws Exception {
        try (Driver window = new Driver(TOWN)) {
            window.settle().click("Risk page").press(KeyEvent.VK_F7).awaitFocus("Tables and charts");
            window.press(KeyEvent.VK_TAB)
                    .awaitFocus("Stretches")
                    .press(KeyEvent.VK_DOWN)
                    .press(KeyEvent.VK_DOWN)
                    .settle();
            assertThat(cell("Stretches", 0, 2)).isEqualTo("Over");
            String second = window.text("Selected main");
            // A stretch is named by its longest main, and selects its worst.
            assertThat(cell("Stretches", -1, 1)).isEqualTo(cell("Stretches", 1, 1));
            assertThat(second).startsWith("Main M");

            window.press(KeyEvent.VK_F6)
                    .awaitFocus("Map")
                    .press(KeyEvent.VK_HOME)
                    .press(KeyEvent.VK_ENTER)
                    .settle();
            assertThat(window.text("Selected main")).startsWith("Main M").isNotEqualTo(second);

            window.press(KeyEvent.VK_CONTROL, KeyEvent.VK_4)
                    .awaitFocus("At node")
                    .settle();
            window.press(KeyEvent.VK_F6).awaitFocus("Map").press(KeyEvent.VK_ENTER);
            assertThat(window.text("At node")).matches("N\\d+");
        }
    }
}

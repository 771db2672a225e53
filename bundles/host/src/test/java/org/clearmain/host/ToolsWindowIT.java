package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.clearmain.host.Driver.MODEL;
import static org.clearmain.host.Driver.TOWN;
import static org.clearmain.host.Driver.number;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JSlider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The window's edits, events, calibration and conditioning, against the command line. */
class ToolsWindowIT {
    @TempDir
    Path folder;

    @Test
    void aCleanedMainGrowsBackAndABurstIsPlayedAndARunIsCancelled() throws Exception {
        Path expected = folder.resolve("expected.gpkg");
        Path exported = folder.resolve("exported.gpkg");
        try (Driver window = new Driver(TOWN)) {
            window.settle().enter("Find", "M0005");
            double full = number(window.text("Turbidity in the test"));
            window.click("Record").settle();
            assertThat(number(window.text("Turbidity in the test"))).isZero();
            JSlider time = Driver.find(JSlider.class, "Time");
            Driver.act(() -> time.setValue(24));
            assertThat(number(window.settle().text("Turbidity in the test"))).isCloseTo(full, withinPercentage(1));
            assertThat(window.text("Time shown")).endsWith("2028-06-01");
            window.enter("Material held", String.valueOf(2 * number(window.text("Material held"))));
            assertThat(number(window.text("Turbidity in the test"))).isCloseTo(2 * full, withinPercentage(1));
            Driver.act(() -> time.setValue(0));
            window.settle()
                    .click("Risk page")
                    .screenshot("edits")
                    .click("Undo the last edit")
                    .settle()
                    .click("Undo the last edit")
                    .settle();
            assertThat(number(window.click("Pipe page").text("Turbidity in the test")))
                    .isEqualTo(full);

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
    void aMainIsClickedAndShutWithEnter() throws Exception {
        Path expected = folder.resolve("expected.gpkg");
        Path exported = folder.resolve("exported.gpkg");
        Cli.json("simulate", TOWN, "--close", "M0005,07:00,2h", "--duration", "10h", "--out", expected);
        try (Driver window = new Driver(TOWN)) {
            window.settle().enter("Find", "M0005").click("Event page").choose("What happens", "Main shut");
            window.fill("Follow until", "10:00").enter("Main to shut", "nowhere");
            assertThat(window.error()).startsWith("Main to shut").contains("'nowhere'");
            window.click("Map").settle().press(KeyEvent.VK_ENTER).settle().screenshot("closure");
            assertThat(window.text("Status")).contains("closure of M0005");
            assertThat(window.chosen("A click picks")).isEqualTo("Where it happens");
            window.menu("Export layers…").file(exported);

            window.choose("What happens", "Hydrant draw")
                    .fill("At node", "N0092")
                    .enter("Flow drawn", "80 gpm");
            assertThat(window.text("Status")).contains("5.047 L/s draw at N0092");
        }
        String peaks = "SELECT node_id, peak_ntu FROM event_nodes WHERE peak_ntu > 1";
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
                    .enter("Find", "M0149")
                    .click("Calibrate page")
                    .click("Choose: Log")
                    .file(log);
            window.fill("Bore", "368 mm")
                    .fill("Roughness", "3 mm")
                    .enter("Main length", "935 m")
                    .screenshot("calibrate");
            assertThat(number(window.text("Material held"))).isCloseTo(alpha, withinPercentage(1));
            window.click("Use for this main").settle().click("Pipe page");
            assertThat(number(window.text("Material held"))).isCloseTo(alpha, withinPercentage(1));

            window.click("Condition page")
                    .choose("Design for", "The main's own flow")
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
            assertThat(window.enter("Find", "job 2").text("Status")).isEqualTo("Found Job 2.");
            window.click("Crew pack…").file(folder.resolve("pack.html"));
            assertThat(Files.readString(folder.resolve("pack.html"))).contains("Job 2: Hydrant");
            window.menu("Dark theme").choose("Layer shown", "jobs").screenshot("programme-dark");
            window.choose("Layer shown", "accumulation").click("Pipe page").screenshot("pipe-dark");
        }
    }

    @Test
    void aMainGetsTheJobAndSheetThatTheCommandGivesIt() throws Exception {
        Path expected = folder.resolve("expected.csv");
        List<Object> points = Stream.of("hydrants", "valves", "customers")
                .<Object>flatMap(kind -> Stream.of("--" + kind, Cli.SAMPLE.resolve(kind + ".shp")))
                .toList();
        Cli.json("condition", TOWN, points, "--pipe-id", "M0122", "--max-valves", 0, "--works", expected);
        try (Driver window = new Driver("--sample", "--as-of", "2026-06-01")) {
            window.settle().enter("Find", "M0122").click("Condition page").enter("Most valves", "0");
            window.screenshot("job").click("Job as CSV…").file(folder.resolve("job.csv"));
            window.click("Crew sheet…").file(folder.resolve("sheet.html"));
        }
        assertThat(folder.resolve("job.csv")).hasSameTextualContentAs(expected);
        assertThat(Files.readString(folder.resolve("sheet.html"))).contains("Job 1: Hydrant");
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
}

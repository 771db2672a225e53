package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.clearmain.host.Driver.MODEL;
import static org.clearmain.host.Driver.PIPES;
import static org.clearmain.host.Driver.cell;

import java.nio.file.Files;
import java.nio.file.Path;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opening data in the window, and correcting how it was understood. */
class DataWindowIT {
    @TempDir
    Path folder;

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
            assertThat(window.text("Mains with a link")).isEqualTo("2 of 2");
            window.choose("Service status", "").settle();
            assertThat(window.text("Mains with a link")).isEqualTo("2 of 3");
        }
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
            assertThat(window.enter("Find", "B").text("Material")).isEqualTo("Plastic");
            assertThat(window.text("Bore")).isEqualTo("150 mm");

            window.drop(Files.writeString(folder.resolve("broken.inp"), "[PIPES]\n1 2 3 4 5 6\n"))
                    .screenshot("broken");
            assertThat(window.error()).contains("broken.inp").doesNotContain("Exception");
            assertThat(window.text("Status")).contains("earlier results");
            assertThat(window.click("Pipe page").text("Material")).isEqualTo("Plastic");

            window.click("Data page").click("Go back");
            assertThat(window.error()).isEmpty();
            assertThat(window.text("Mains")).isEqualTo("mains.csv");
            assertThat(window.chosen("Class of <html>mystery")).isEqualTo("PLASTIC");

            window.choose("Daily shape", "flat").enter("Find", "B").tab("Ranked pipes");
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
            assertThat(window.drop(MODEL).text("Links with a main")).matches("([\\d,]+) of \\1");
        }
    }

    @Test
    void aLinkTableAndParametersAreUsedUntilTheyAreRemoved() throws Exception {
        Path links = Files.writeString(folder.resolve("links.csv"), "link,asset\nM0005,M0005\nM0006,M0006\n");
        Path parameters = Files.writeString(folder.resolve("parameters.csv"), "pipe_id,alpha\nM0005,7.5\n");
        try (Driver window = new Driver()) {
            window.drop(links, PIPES, MODEL);
            assertThat(window.text("Mains with a link")).startsWith("2 ");
            assertThat(window.click("Remove: Link table").settle().text("Mains with a link"))
                    .isEqualTo("1,015 of 1,015");

            String usual = window.enter("Find", "M0005").text("Material held");
            window.click("Risk page").click("Choose: Parameters").file(links);
            assertThat(window.error()).contains("links.csv");
            assertThat(window.text("Parameters")).isEmpty();
            window.click("Choose: Parameters").file(parameters);
            assertThat(window.click("Pipe page").text("Material held")).isEqualTo("7.5");
            window.click("Risk page").click("Remove: Parameters").settle();
            assertThat(window.click("Pipe page").text("Material held")).isEqualTo(usual);
        }
    }
}

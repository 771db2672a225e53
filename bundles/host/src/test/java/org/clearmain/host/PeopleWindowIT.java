package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.clearmain.host.Driver.number;

import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.clearmain.testing.Outside;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The window's page of risk in people, against the command line. */
class PeopleWindowIT {
    @TempDir
    Path folder;

    @BeforeAll
    static void requireDisplay() {
        Driver.requireDisplay();
    }

    @Test
    void showsWhomAMainsBurstReachesAndWhatThreatensANode() throws Exception {
        List<Object> net3 = List.of("--model", Outside.shared("data/models/Net3.inp"), "--as-of", "2026-06-01");
        Path expected = folder.resolve("impact.gpkg");
        double yearly = Cli.json("impact", net3, "--incidents", "burst", "--times", "08:00", "--out", expected)
                .get("people_yr")
                .getAsDouble();
        Map<String, Object> worst = Cli.query(expected, "SELECT * FROM impact ORDER BY if_burst DESC")
                .get(0);
        try (Driver window = new Driver(net3)) {
            window.settle()
                    .click("People page")
                    .choose("Incidents", "Bursts")
                    .enter("Times of day", "08:00")
                    .screenshot("people");
            assertThat(number(window.text("People affected a year"))).isCloseTo(yearly, withinPercentage(0.5));

            window.enter("Find", (String) worst.get("pipe_id")).screenshot("people-main");
            assertThat(number(window.text("People affected if it bursts")))
                    .isCloseTo((Double) worst.get("if_burst"), withinPercentage(0.5));
            assertThat(number(window.text("People whom that could reach")))
                    .isGreaterThanOrEqualTo(Math.floor((Double) worst.get("if_burst")));

            window.choose("A click shows", "What threatens a node");
            // The search has centred the main, whose own ends its burst reaches. Enter picks the nearest node.
            window.press(KeyEvent.VK_F6)
                    .awaitFocus("Map")
                    .press(KeyEvent.VK_ENTER)
                    .settle()
                    .screenshot("people-node");
            assertThat(number(window.text("Times affected a year")))
                    .isGreaterThanOrEqualTo((Double) worst.get("burst_yr"));
        }
    }
}

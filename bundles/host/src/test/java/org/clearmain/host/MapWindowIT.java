package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clearmain.host.Driver.pixels;

import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What tells the window's users where they are. */
class MapWindowIT {
    private static final int HYDRANT = 0x0b7a55;
    private static final int VALVE = 0x5b3f9e;
    private static final int OWN_LAYER = 0xa9b0b8;

    @TempDir
    Path folder;

    @Test
    void landmarksAppearOnZoomingInAndCanBeFound() throws Exception {
        // In degrees, around the town's hydrant H004, which is on the British National Grid.
        Path park = Files.writeString(folder.resolve("parks.geojson"), """
                {"type":"FeatureCollection","features":[{"type":"Feature","properties":{"name":"Mill Green"},"geometry":
                {"type":"Polygon","coordinates":[[[-0.147,53.3655],[-0.145,53.3655],[-0.145,53.3667],[-0.147,53.3655]]]}}]}
                """);
        Path far = Files.writeString(
                folder.resolve("far.geojson"), Files.readString(park).replace("53.", "51."));
        try (Driver window = new Driver("--sample")) {
            assertThat(pixels(window.settle().see("Map"), HYDRANT)).isZero();
            assertThat(window.enter("Find", "high street").text("Status")).isEqualTo("Found High Street.");
            window.screenshot("street");
            assertThat(window.enter("Find", "N0003").text("Status")).isEqualTo("Found Node N0003.");
            BufferedImage near = window.click("Zoom in (+)")
                    .click("Zoom in (+)")
                    .screenshot("landmarks")
                    .see("Map");
            assertThat(pixels(near, HYDRANT)).isGreaterThan(40);
            assertThat(pixels(near, VALVE)).isGreaterThan(40);
            assertThat(pixels(window.menu("Valves").see("Map"), VALVE)).isZero();
            assertThat(window.enter("Find", "yard").text("Status")).contains("Yard", "Match 1 of");
            assertThat(window.enter("Find", "Atlantis").error()).contains("No main, street");

            window.menu("Add a layer behind…").file(far);
            assertThat(window.error()).contains("nowhere near the mains");
            window.menu("Add a layer behind…").file(park);
            assertThat(window.enter("Find", "Mill Green").text("Status")).isEqualTo("Found Mill Green.");
            assertThat(pixels(
                            window.enter("Find", "H004").screenshot("own-layer").see("Map"), OWN_LAYER))
                    .isGreaterThan(40);
            assertThat(pixels(window.menu("parks").see("Map"), OWN_LAYER)).isLessThan(20);

            window.enter("Find", "M0005");
            assertThat(window.text("district")).isEqualTo("Old Town");
            assertThat(window.text("laid")).isEqualTo("1884-06-12");
        }
    }

    @Test
    void aBaseMapIsOffUntilChosenThenFetchedInTheBackgroundAndLiesInItsPlace() throws Exception {
        // The hydrant H004, as PROJ converts it. Without the shift between datums it would be 100 m off.
        try (SpotTiles tiles = new SpotTiles(-16_223.4, 7_051_002.3);
                Driver window = new Driver("--sample", "--tiles", tiles.address("open"), "--tiles-credit", "A test")) {
            window.settle().enter("Find", "H004");
            assertThat(tiles.requests).isEmpty();

            window.press(KeyEvent.VK_CONTROL, KeyEvent.VK_B);
            Driver.await("a request", () -> !tiles.requests.isEmpty());
            assertThat(window.click("Risk page").text("Held for"))
                    .as("The window while it waits")
                    .isEqualTo("15 min");
            tiles.gate.release();
            BufferedImage map =
                    window.awaitPicture("Map", seen -> spot(seen).findAny().isPresent());
            window.screenshot("base-map");
            IntSummaryStatistics x =
                    spot(map).map(pixel -> pixel % map.getWidth()).summaryStatistics();
            IntSummaryStatistics y =
                    spot(map).map(pixel -> pixel / map.getWidth()).summaryStatistics();
            assertThat(Math.hypot(x.getAverage() - map.getWidth() / 2.0, y.getAverage() - map.getHeight() / 2.0))
                    .isLessThan(8);
            assertThat(tiles.requests).doesNotHaveDuplicates();

            assertThat(spot(window.menu("Base map").see("Map")).count()).isZero();
            window.menu("Base map address…").fill("Tile address", "tiles").answer("Show it");
            assertThat(window.text("Fault in the address")).contains("needs {z}");
            window.fill("Tile address", tiles.address("locked")).answer("Show it");
            assertThat(window.text("Error")).contains("The base map is off", "403");
        }
    }

    /** The magenta pixels, counted along the rows. */
    private static IntStream spot(BufferedImage map) {
        int[] rgb = map.getRGB(0, 0, map.getWidth(), map.getHeight(), null, 0, map.getWidth());
        return IntStream.range(0, rgb.length).filter(pixel -> (rgb[pixel] & 0xf080f0) == 0xf000f0);
    }
}

package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The map of a report, as a reader uses it in a browser. */
@Tag("outside")
class ReportMapIT {
    private static final String POPUP = ".leaflet-popup:last-child .told";
    private static final String SCALE = ".leaflet-control-scale-line";
    private static final String MARKUP = "</script><img src=x onerror=alert(1)> & <!--";

    /** A kilometre of iron main running east, with a plastic one along its south, in London. */
    private static final String MAINS = """
            pipe_id,street,material,diam_mm,q,wkt
            north,High Street,CI,101.6,0.631,"LINESTRING (533000 180800, 534000 180800)"
            south,%s,PVC,304.8,63.09,"LINESTRING (533000 180300, 534000 180300)"
            """.formatted(MARKUP);

    /** Of a pixel: a main over the limit is red or orange, and one within it is blue. */
    private static final String RED = "data[i] > data[i + 2] + 60";

    private static final String BLUE = "data[i + 2] > data[i] + 60";

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path profile) throws Exception {
        browser = new Browser(profile);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void theConsoleIsEmpty() {
        assertThat(browser.complaints).isEmpty();
    }

    @Test
    void aClickGivesAMainsFiguresAndUsersTextStaysText() throws Exception {
        open(MAINS, "--crs", "EPSG:27700", "--units", "us");

        clickOn(RED, 0.2);
        assertThat(browser.text(POPUP)).containsSubsequence("north", "High Street", "4 inch", "Yes", "10 gpm");
        // The map slides to make room for what it tells.
        browser.until("!document.querySelector('.leaflet-pan-anim')");
        browser.click(".leaflet-popup-close-button");
        browser.click(".home");
        clickOn(BLUE, 0.8);
        assertThat(browser.text(POPUP)).containsSubsequence("south", MARKUP, "12 inch", "1,000 gpm");
        browser.click("tr[data-place]:nth-child(2)");
        assertThat(browser.text(POPUP)).contains(MARKUP + ", 12 inch");
        assertThat(browser.requests).isEmpty();
    }

    @Test
    void itZoomsAndPansAndItsScaleIsTrue() throws Exception {
        open(MAINS, "--crs", "EPSG:27700");
        double[] whole = painted(RED);
        assertThat((whole[1] - whole[0]) * metresInAPixel()).isCloseTo(1000, withinPercentage(2));

        browser.click(".leaflet-control-zoom-out");
        browser.until(
                "!document.querySelector('.leaflet-zoom-anim') && " + paintedBy(RED) + "[0] > " + (whole[0] + 100));
        double[] half = painted(RED);
        assertThat(half[1] - half[0]).isCloseTo((whole[1] - whole[0]) / 2, withinPercentage(2));
        assertThat((half[1] - half[0]) * metresInAPixel()).isCloseTo(1000, withinPercentage(2));

        browser.mouse("mousePressed", half[0], half[2] + 40);
        browser.mouse("mouseMoved", half[0] + 60, half[2] + 40);
        Thread.sleep(200);
        browser.mouse("mouseReleased", half[0] + 60, half[2] + 40);
        assertThat(painted(RED)[0]).isCloseTo(half[0] + 60, within(2.0));
    }

    @Test
    void aRowFindsItsPlaceInTheTownAndTheMapCanBeRecolouredAndPrinted() throws Exception {
        Cli.json("demo", "--out", folder, "--as-of", "2026-06-01");
        browser.open(folder.resolve("report.html"));
        double before = metresInAPixel();
        String stretch = browser.text("tr[data-place]:nth-child(7) td:nth-child(2)");

        browser.click("tr[data-place]:nth-child(7)");
        assertThat(browser.text(POPUP)).contains(stretch);
        assertThat(metresInAPixel()).isLessThan(before / 2);
        double[] tip = browser.point(
                "(box => [box.x + box.width / 2, box.bottom])(document.querySelector('.leaflet-popup').getBoundingClientRect())");
        browser.click(tip[0], tip[1] + 13);
        assertThat(browser.text(POPUP))
                .containsSubsequence("Street", stretch.substring(0, stretch.indexOf(',')), "Safe flow");

        String picture =
                browser.value("document.querySelector('canvas').toDataURL()").getAsString();
        browser.click(".choices button:nth-child(4)");
        assertThat(browser.text(".legends")).contains("How full the wall is").doesNotContain("Very high");
        assertThat(browser.value("document.querySelector('canvas').toDataURL()").getAsString())
                .isNotEqualTo(picture);
        // The map is the report's only picture.
        assertThat(new String(browser.bytes("Page.printToPDF"), StandardCharsets.ISO_8859_1))
                .contains("/Subtype /Image");
        browser.call("Emulation.setEmulatedMedia", Map.of("media", "print"));
        double printed = browser.value("document.querySelector('.map').getBoundingClientRect().width")
                .getAsDouble();
        browser.call("Emulation.setEmulatedMedia", Map.of("media", ""));
        assertThat(printed).as("Within A4's margins, at 96 to the inch").isBetween(600.0, 715.0);
        assertThat(browser.requests).isEmpty();
    }

    @Test
    void theBaseMapIsFetchedOnlyOnceItIsChosenAndLiesUnderTheMains() throws Exception {
        List<String> asked = new CopyOnWriteArrayList<>();
        HttpServer server = tileServer(asked);
        try {
            String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/{z}/{x}/{y}.png";
            open(MAINS, "--crs", "EPSG:27700", "--tiles", address, "--tiles-credit", MARKUP);
            browser.click(".home");
            assertThat(browser.requests).isEmpty();

            browser.click(".base-map input");
            browser.until(
                    "document.querySelector('.leaflet-tile') && !document.querySelector('.leaflet-tile:not(.leaflet-tile-loaded)')");
            assertThat(browser.text(".leaflet-control-attribution")).isEqualTo(MARKUP);
            assertThat(asked).hasSameSizeAs(browser.requests);
            double[] main = painted(RED);
            assertThat((main[1] - main[0]) * metresInAPixel()).isCloseTo(1000, withinPercentage(2));
            // The main's west end, by PROJ. Without the shift of datum it would be 0.0016 degrees out.
            double[] degrees = degreesAt(main[0], main[3]);
            assertThat(degrees[0]).isCloseTo(-0.08485, within(1e-4));
            assertThat(degrees[1]).isCloseTo(51.51048, within(1e-4));
        } finally {
            server.stop(0);
        }
    }

    @Test
    void withNoReferenceSystemThereIsAMapButNoScaleOrBaseMap() throws Exception {
        open(MAINS, "--tiles", "http://127.0.0.1/{z}/{x}/{y}.png");

        clickOn(RED, 0.2);
        assertThat(browser.text(POPUP)).contains("High Street");
        assertThat(browser.text(SCALE + ", .base-map")).isEmpty();
        assertThat(browser.text("figcaption")).contains("no scale or base map");
        assertThat(browser.requests).isEmpty();
    }

    @Test
    void aCityIsSmallEnoughToSendAndEveryMainCanBeClicked() throws Exception {
        StringBuilder mains = new StringBuilder("pipe_id,material,diam_mm,q,wkt\n");
        for (int main = 0; main < 50_000; main++) {
            int x = 400_000 + 100 * (main % 250);
            int y = 300_000 + 100 * (main / 250);
            mains.append("M%d,CI,100,%s,\"LINESTRING (%d %d, %d %d, %d %d)\"%n"
                    .formatted(main, main % 97 / 10.0, x, y, x + 40, y + 20, x + 90, y));
        }
        Path report = open(mains.toString(), "--crs", "EPSG:27700");

        assertThat(Files.size(report)).isLessThan(4_000_000);
        browser.click(".map");
        // The middle of the city is at column 124.95 and row 99.6.
        assertThat(browser.text(POPUP)).containsPattern("M(2487[45]|2512[45])\\b");
    }

    private Path open(String mains, Object... options) throws Exception {
        Path report = folder.resolve("report.html");
        Cli.json(
                "risk",
                "--pipes",
                Files.writeString(folder.resolve("mains.csv"), mains),
                "--flow-field",
                "q",
                "--as-of",
                "2026-06-01",
                "--report",
                report,
                List.of(options));
        browser.open(report);
        browser.value("document.querySelector('.map').scrollIntoView({block: 'center'})");
        return report;
    }

    /** Clicks so far along the level main of a colour. */
    private static void clickOn(String colour, double share) throws Exception {
        double[] main = painted(colour);
        browser.click(main[0] + share * (main[1] - main[0]), main[2]);
    }

    /** In pixels of the window: the left, right and middle height of what has a colour, and its height at the left. */
    private static double[] painted(String colour) throws Exception {
        return browser.point(paintedBy(colour));
    }

    private static String paintedBy(String colour) {
        return """
                (() => {
                    const canvas = document.querySelector('canvas'), box = canvas.getBoundingClientRect();
                    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
                    copy.drawImage(canvas, 0, 0);
                    const data = copy.getImageData(0, 0, canvas.width, canvas.height).data, found = [];
                    for (let i = 0; i < data.length; i += 4) {
                        if (data[i + 3] > 128 && %s) {
                            found.push([box.x + i / 4 %% canvas.width, box.y + Math.floor(i / 4 / canvas.width)]);
                        }
                    }
                    found.sort((a, b) => a[0] - b[0]);
                    return [found[0][0], found.at(-1)[0], found[found.length >> 1][1], found[0][1]];
                })()""".formatted(colour);
    }

    private static double metresInAPixel() throws Exception {
        String[] label = browser.text(SCALE).split(" ");
        return Double.parseDouble(label[0])
                * (label[1].equals("km") ? 1000 : 1)
                / browser.value("document.querySelector('" + SCALE + "').offsetWidth")
                        .getAsDouble();
    }

    /** The longitude and latitude that the tiles have at a pixel of the window. */
    private static double[] degreesAt(double x, double y) throws Exception {
        double[] tile = browser.point("""
                (tile => [...tile.src.match(/(\\d+)\\/(\\d+)\\/(\\d+)\\.png/).slice(1).map(Number),
                    ...['x', 'y', 'width'].map(side => tile.getBoundingClientRect()[side])])(document.querySelector('.leaflet-tile'))""");
        double east = (tile[1] + (x - tile[3]) / tile[5]) / Math.pow(2, tile[0]);
        double south = (tile[2] + (y - tile[4]) / tile[5]) / Math.pow(2, tile[0]);
        return new double[] {360 * east - 180, Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * south))))};
    }

    private static HttpServer tileServer(List<String> asked) throws IOException {
        ByteArrayOutputStream tile = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(256, 256, BufferedImage.TYPE_INT_ARGB), "png", tile);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            asked.add(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(200, tile.size());
            try (exchange) {
                tile.writeTo(exchange.getResponseBody());
            }
        });
        server.start();
        return server;
    }
}

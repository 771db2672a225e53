package org.clearmain.report.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.util.IntSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Held to the same segments drawn one by one, on a picture that is not a whole number of bands. */
class StrokesTest {
    private static final int SIDE = 130;

    private final Strokes strokes = new Strokes(SIDE, SIDE);
    private final LineRaster plain = new LineRaster(SIDE, SIDE);

    private void both(double x0, double y0, double x1, double y1, double radius, int rgb) {
        strokes.segment(x0, y0, x1, y1, radius, rgb);
        plain.segment(x0, y0, x1, y1, radius, rgb);
    }

    private BufferedImage painted() {
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB_PRE);
        strokes.paint(image.createGraphics());
        return image;
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, SIDE, SIDE, null, 0, SIDE);
    }

    @Test
    void bandsAndBatchesLeaveNoSeamsAndKeepTheOrder() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            int x = random.nextInt(-20, SIDE + 20);
            int y = random.nextInt(-20, SIDE + 20);
            both(x, y, x + random.nextInt(-9, 9), y + random.nextInt(-9, 9), 1.5, random.nextInt(1 << 24));
        }
        assertThat(pixels(painted())).isEqualTo(pixels(plain.image()));
        assertThat(pixels(painted())).containsOnly(0);
    }

    @ParameterizedTest
    @CsvSource({
        "10, 10, 120, 57.3, 0.5",
        "60.2, 125, 51, 5, 0.25",
        "120, 10, 10, 120, 0.4",
        "5, 48, 125, 48, 0.5",
        "-4000, -3000, 4100, 3100, 0.3",
        "0.2, -50, 0.2, 500, 0.5"
    })
    void aHairlineHasTheSameInkInTheSamePlace(double x0, double y0, double x1, double y1, double radius) {
        both(x0, y0, x1, y1, radius, 0xffffff);
        int[] ours = IntStream.of(pixels(painted())).map(argb -> argb >>> 24).toArray();
        int[] exact =
                IntStream.of(pixels(plain.image())).map(argb -> argb >>> 24).toArray();

        IntSummaryStatistics differences = IntStream.range(0, ours.length)
                .map(i -> Math.abs(ours[i] - exact[i]))
                .summaryStatistics();
        assertThat(IntStream.of(ours).sum()).isCloseTo(IntStream.of(exact).sum(), withinPercentage(5));
        assertThat(differences.getMax()).isLessThan(110);
    }

    @Test
    void aMainShorterThanAPixelStillShows() {
        both(20.5, 20.5, 20.5, 20.5, 0.4, 0xffffff);
        assertThat(painted().getRGB(20, 20) >>> 24).isGreaterThan(100);
    }
}

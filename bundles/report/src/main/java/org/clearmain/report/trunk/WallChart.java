package org.clearmain.report.trunk;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.report.draw.TimeChart;
import org.clearmain.series.Period;
import org.clearmain.series.Series;
import org.clearmain.trunk.TrunkRun;
import org.clearmain.wall.Vcdm;
import org.clearmain.wall.WallProfile;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;

/** φ against strength and time, as in figure 3b of Furnass et al. 2014. */
final class WallChart {
    private static final int TIMES = 980;
    private static final int STRENGTHS = 260;
    private static final Color BARE = Color.WHITE;
    private static final Color FULL = new Color(0x6b3a12);

    private WallChart() {}

    static JFreeChart of(TrunkRun run, int reach, Period period) {
        Series shear = run.shear(reach);
        double top = Math.max(1e-6, 1.15 * shear.value(shear.peak()));
        double tauMax = run.coefficients(reach).getOrDefault("tau_max", Vcdm.NO_TAU_MAX);
        List<WallProfile> walls = run.walls(
                reach,
                IntStream.range(0, TIMES)
                        .mapToDouble(i -> period.from() + period.seconds() * (i + 0.5) / TIMES)
                        .toArray());
        BufferedImage image = new BufferedImage(TIMES, STRENGTHS, BufferedImage.TYPE_INT_RGB);
        for (int column = 0; column < TIMES; column++) {
            for (int band = 0; band < STRENGTHS; band++) {
                double from = top * band / STRENGTHS;
                double phi = from >= tauMax ? 0 : walls.get(column).mean(from, top * (band + 1) / STRENGTHS);
                image.setRGB(column, STRENGTHS - 1 - band, colour(phi).getRGB());
            }
        }
        JFreeChart chart = new TimeChart(shear.timeline(), period, "Shear to strip it (Pa)").chart();
        XYPlot plot = chart.getXYPlot();
        plot.getRangeAxis().setRange(0, top);
        plot.setBackgroundImage(image);
        plot.setBackgroundImageAlpha(1);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        LegendItemCollection key = new LegendItemCollection();
        for (int percent = 0; percent <= 100; percent += 25) {
            String label = percent == 0 ? "bare" : percent == 100 ? "full" : percent + "%";
            key.add(new LegendItem(
                    label,
                    null,
                    null,
                    null,
                    new Rectangle2D.Double(0, 0, 18, 10),
                    colour(percent / 100.0),
                    new BasicStroke(0.5f),
                    Color.GRAY));
        }
        plot.setFixedLegendItems(key);
        chart.getLegend().setVisible(true);
        return chart;
    }

    private static Color colour(double phi) {
        return new Color(
                blend(BARE.getRed(), FULL.getRed(), phi),
                blend(BARE.getGreen(), FULL.getGreen(), phi),
                blend(BARE.getBlue(), FULL.getBlue(), phi));
    }

    private static int blend(int from, int to, double share) {
        return (int) Math.round(from + share * (to - from));
    }
}

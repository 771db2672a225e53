package org.clearmain.report.draw;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.clearmain.outlook.Curve;
import org.clearmain.outlook.Outlook;
import org.clearmain.risk.LinkRisk;
import org.clearmain.risk.RiskOptions;
import org.clearmain.units.Si;
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;

/** The four curves of one main, in the order of cause and effect. */
public final class OutlookCharts {
    /** Twice the pixels asked for, for dense screens. */
    private static final int DENSITY = 2;

    /** A chart, with the title that goes above it. */
    public record Titled(String title, JFreeChart chart) {
        public byte[] png(int width, int height) throws IOException {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            ChartUtils.writeScaledChartAsPNG(bytes, chart, width, height, DENSITY, DENSITY);
            return bytes.toByteArray();
        }
    }

    private OutlookCharts() {}

    public static List<Titled> of(Outlook outlook, RiskOptions options, DisplayUnits units) {
        LinkRisk risk = outlook.figures();
        JFreeChart shear = chart("Hour", "Shear, Pa", outlook.shear(), Si.HOUR);
        if (shear.getXYPlot().getDomainAxis() instanceof NumberAxis hours) {
            hours.setTickUnit(new NumberTickUnit(6 * Math.ceil(hours.getUpperBound() / 24)));
        }
        JFreeChart wall = chart("Shear that strips it, Pa", "Share of full", outlook.wall(), 1);
        wall.getXYPlot().getRangeAxis().setRange(-0.02, 1.25);
        Charts.mark(wall, "Test", risk.eventShear());
        DisplayUnit flow = units.flow();
        JFreeChart rise = Charts.level(
                chart("Flow, " + flow.symbol(), "NTU", outlook.suddenRise(), flow.size()), "Limit", options.limit());
        risk.safeFlow()
                .ifPresent(safe -> Charts.mark(rise, "Safe: " + flow.text(flow.roundedDown(safe)), flow.of(safe)));
        JFreeChart years = Charts.level(
                chart("Years from " + options.walls().date(), "NTU", outlook.comingYears(), Si.YEAR / Si.DAY),
                "Limit",
                options.limit());
        // Room for the label along the top.
        rise.getXYPlot()
                .getRangeAxis()
                .setUpperBound(1.1 * rise.getXYPlot().getRangeAxis().getUpperBound());
        return List.of(
                new Titled("Daily shear", shear),
                new Titled("Material on the wall", wall),
                new Titled("A sudden rise in flow", rise),
                new Titled("Risk in coming years", years));
    }

    private static JFreeChart chart(String xLabel, String yLabel, Curve curve, double xUnit) {
        return Charts.add(Charts.lines(xLabel, yLabel), yLabel, Charts.in(xUnit, curve.x()), curve.y());
    }
}

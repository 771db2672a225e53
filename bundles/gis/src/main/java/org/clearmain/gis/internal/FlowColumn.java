package org.clearmain.gis.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.clearmain.asset.Pipe;
import org.clearmain.files.Column;
import org.clearmain.files.Csv;
import org.clearmain.gis.StudyRequest;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.HydraulicsProvider;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;
import org.osgi.service.component.annotations.Component;

/** Hydraulics for an inventory with no model: each main's recorded daily peak, shaped by one profile. */
@Component
public final class FlowColumn implements HydraulicsProvider {
    /** Hourly shares of the peak. Our own sketch of domestic demand, with a morning peak and a lower evening one. */
    private static final double[] RESIDENTIAL = {
        0.25, 0.2, 0.2, 0.2, 0.2, 0.3, 0.65, 1, 0.9, 0.75, 0.65, 0.65, 0.65, 0.55, 0.55, 0.55, 0.65, 0.75, 0.9, 0.9,
        0.75, 0.65, 0.55, 0.3
    };

    @SuppressWarnings("ArrayRecordComponent") // The arrays never leave this class.
    private record Shaped(Network network, double[] peaks, double[] shares) implements Hydraulics {
        @Override
        public int stepCount() {
            return shares.length;
        }

        @Override
        public double seconds(int step) {
            return Si.DAY / shares.length;
        }

        @Override
        public double flow(int step, int link) {
            return peaks[link] * shares[step];
        }
    }

    @Override
    public String kind() {
        return StudyRequest.FLOW_COLUMN;
    }

    @Override
    public Hydraulics cycle(HydraulicsRequest request, Monitor monitor) {
        monitor.checkpoint("Shaping flows", 0);
        List<Pipe> pipes = request.pipes().stream()
                .filter(pipe -> pipe.peakFlow().isPresent())
                .toList();
        if (pipes.isEmpty()) {
            throw new InputException(
                    "No main has a number in the flow column. Name the column of daily peak flows with --flow-field.");
        }
        String profile = request.option("profile").orElse("residential");
        double[] shares = shares(profile, monitor);
        monitor.report(Problem.info(
                "flow_profile",
                "Each flow is taken as the daily peak of the profile '" + profile + "', whose mean is "
                        + Figures.significant(
                                100 * Arrays.stream(shares).average().orElseThrow(), 2) + "% of it."));
        return new Shaped(
                new Network(List.of(), pipes.stream().map(Link::standingFor).toList()),
                pipes.stream()
                        .mapToDouble(pipe -> pipe.peakFlow().orElseThrow())
                        .toArray(),
                shares);
    }

    /** Equal steps through one day, scaled so that the highest is 1. */
    private static double[] shares(String profile, Monitor monitor) {
        double[] factors =
                switch (profile.toLowerCase(Locale.ROOT)) {
                    case "residential" -> RESIDENTIAL;
                    case "flat" -> new double[] {1};
                    default -> profile.matches("[\\d.,\\s]+") ? listed(profile) : inFile(profile, monitor);
                };
        double peak = Arrays.stream(factors).max().orElse(0);
        if (!(peak > 0) || Arrays.stream(factors).anyMatch(factor -> factor < 0)) {
            throw new InputException("The profile " + profile + " needs a factor above 0, and none below.");
        }
        return Arrays.stream(factors).map(factor -> factor / peak).toArray();
    }

    private static double[] listed(String profile) {
        try {
            return Pattern.compile("[,\\s]+")
                    .splitAsStream(profile.strip())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            throw new InputException("The profile " + profile + " is not a list of numbers, such as 0.3,1,0.7,0.8.", e);
        }
    }

    private static double[] inFile(String profile, Monitor monitor) {
        if (!new File(profile).exists()) {
            throw new InputException("'" + profile
                    + "' is not a profile. Use residential, flat, factors such as 0.3,1,0.7,0.8, or a CSV file.");
        }
        Csv table = Csv.read(Path.of(profile), monitor);
        Column column = table.require("factor", "multiplier", "flow", "demand", "value");
        return table.rows().stream()
                .mapToDouble(
                        row -> table.number(row, column).orElseThrow(() -> table.error(row, "the factor is blank.")))
                .toArray();
    }
}

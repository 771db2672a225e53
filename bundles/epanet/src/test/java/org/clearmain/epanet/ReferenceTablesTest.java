package org.clearmain.epanet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.parameters.Origin;
import org.clearmain.parameters.Overrides;
import org.clearmain.parameters.ParameterRules;
import org.clearmain.risk.LinkRisk;
import org.clearmain.risk.PipeRisk;
import org.clearmain.risk.RiskOptions;
import org.clearmain.risk.internal.Assessor;
import org.clearmain.state.WallOptions;
import org.clearmain.task.Monitor;
import org.clearmain.testing.Outside;
import org.clearmain.units.Si;
import org.clearmain.wall.Vcdm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Model to risk, against an independent calculation. */
class ReferenceTablesTest {
    private static final LocalDate DATE = LocalDate.of(2026, 6, 1);

    private record Figure(ToDoubleFunction<LinkRisk> value, double slack) {}

    private static final Map<String, Figure> FIGURES = Map.of(
            "q_peak", new Figure(risk -> risk.peakFlow() / Si.LITRE, 0.01),
            "tau_peak", new Figure(LinkRisk::peakShear, 1e-4),
            "tau_event", new Figure(LinkRisk::eventShear, 1e-4),
            "ntu_event", new Figure(LinkRisk::turbidity, 0.005),
            "q_safe", new Figure(risk -> risk.safeFlow().orElse(Double.NaN) / Si.LITRE, 0.01),
            "stored_m2", new Figure(LinkRisk::storedPerArea, 0.001),
            "served_m3d", new Figure(LinkRisk::served, 0.1));

    private static WallOptions walls(LocalDate date) {
        return WallOptions.asOf(date)
                .withRules(ParameterRules.builder()
                        .forEveryPipe(Overrides.of(Origin.OPTION, Vcdm.of(0.6, 5e-4, 1.5)))
                        .build());
    }

    /** Net3's cycle is a week, and the day of the week must not matter. */
    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void net3(int day) throws IOException {
        Hydraulics net3 = Models.solve(Models.shared("models/Net3.inp"));
        LocalDate date = DATE.plusDays(day);
        assertThat(misses(net3, walls(date), "net3-risk.csv")).isEmpty();
        assertThat(misses(net3, walls(date).withCleaned(date.minusDays(100)), "net3-risk-cleaned.csv"))
                .isEmpty();
    }

    @Test
    void kitchener() throws IOException {
        assertThat(misses(Models.solve(Models.shared("kitchener/model.inp")), walls(DATE), "kitchener-risk.csv"))
                .isEmpty();
    }

    private static List<String> misses(Hydraulics hydraulics, WallOptions walls, String table) throws IOException {
        Map<String, PipeRisk> risks = new Assessor()
                .assess(Pairing.ofModel(hydraulics), RiskOptions.of(walls), Monitor.SILENT).pipes().stream()
                        .collect(Collectors.toMap(risk -> risk.pipe().id(), risk -> risk));
        List<String[]> rows = Files.readAllLines(Outside.shared("reference/" + table)).stream()
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(rows).hasSizeGreaterThan(100);
        List<String> misses = new ArrayList<>();
        for (String[] row : rows.subList(1, rows.size())) {
            for (int column = 1; column < row.length; column++) {
                Figure figure = FIGURES.get(rows.get(0)[column]);
                double actual =
                        figure.value().applyAsDouble(risks.get(row[0]).worst().orElseThrow());
                boolean agrees = row[column].isEmpty()
                        ? Double.isNaN(actual)
                        : Math.abs(actual - Double.parseDouble(row[column]))
                                <= Math.max(figure.slack(), 0.01 * Double.parseDouble(row[column]));
                if (!agrees) {
                    misses.add(row[0] + " " + rows.get(0)[column] + ": " + actual + ", not " + row[column]);
                }
            }
        }
        return misses;
    }
}

package org.clearmain.gis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.asset.Pipe;
import org.clearmain.gis.Basis;
import org.clearmain.gis.Field;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Study;
import org.clearmain.gis.style.NamedStyles;
import org.clearmain.parameters.Evidence;
import org.clearmain.parameters.Spread;
import org.clearmain.risk.PipeRisk;
import org.clearmain.state.StoredWall;
import org.clearmain.units.Figures;

/** The spread of each main's turbidity in an assessment, and how layers show it. */
final class RiskRanges {
    static final LayerStyle CHANCE = NamedStyles.inPercent(LayerStyle.ranges(
            "Chance of going over the limit", "p_over", "", List.of(0.1, 0.25, 0.5, 0.9), LayerStyle.HAZARD));

    private final Set<String> estimated;
    private final double limit;

    RiskRanges(Study study, double limit) {
        this.limit = limit;
        List<Pipe> pipes = study.pairing().pipes();
        estimated = IntStream.range(0, study.estimate().isPresent() ? pipes.size() : 0)
                .filter(main -> study.basis(main).equals(Optional.of(Basis.ESTIMATED)))
                .mapToObj(main -> pipes.get(main).key())
                .collect(Collectors.toSet());
    }

    Optional<Spread> spread(PipeRisk main) {
        return main.worst()
                .map(risk -> risk.wall().parameters().spreadIn(main.pipe().material()))
                .map(spread -> estimated.contains(main.pipe().key()) ? spread.withEstimatedFlows() : spread);
    }

    /** There is evidence only where parameters were learnt. */
    List<Field<PipeRisk>> fields(List<StoredWall> walls) {
        List<Field<PipeRisk>> fields = new ArrayList<>(List.of(
                field("ntu_low", (spread, ntu) -> ntu / spread.factor()),
                field("ntu_high", (spread, ntu) -> ntu * spread.factor()),
                field("p_over", (spread, ntu) -> spread.chanceAbove(ntu, limit))));
        if (walls.stream().anyMatch(wall -> wall.parameters().evidence().isPresent())) {
            fields.add(Field.text("evidence", Evidence::code)
                    .within(main -> spread(main).map(Spread::evidence)));
        }
        return fields;
    }

    String sentence(List<PipeRisk> mains) {
        double[] factors = mains.stream()
                .flatMap(main -> spread(main).stream())
                .mapToDouble(Spread::factor)
                .sorted()
                .toArray();
        if (factors.length == 0) {
            return "";
        }
        String words = "Four times in five, a typical main's turbidity is within a factor of "
                + Figures.significant(factors[factors.length / 2], 2) + " of its figure.";
        List<PipeRisk> possible =
                mains.stream().filter(main -> passes(main, Spread::factor)).toList();
        List<PipeRisk> likely =
                possible.stream().filter(main -> passes(main, spread -> 1)).toList();
        String limited = Figures.significant(limit, 4) + " NTU";
        return words
                + (possible.isEmpty()
                        ? " No main has even one chance in ten of going over " + limited + "."
                        : " The chance of going over " + limited + " is at least one in ten for "
                                + Caveats.amount(possible) + ", and over a half for "
                                + (likely.isEmpty() ? "none" : Caveats.amount(likely)) + ".");
    }

    private boolean passes(PipeRisk main, ToDoubleFunction<Spread> factor) {
        return spread(main)
                .filter(spread -> main.worst().orElseThrow().turbidity() * factor.applyAsDouble(spread) > limit)
                .isPresent();
    }

    private Field<PipeRisk> field(String name, BiFunction<Spread, Double, Double> figure) {
        return Field.number(
                name,
                main -> spread(main)
                        .map(spread ->
                                figure.apply(spread, main.worst().orElseThrow().turbidity()))
                        .orElse(null));
    }
}

package org.clearmain.gis.stretch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.clearmain.gis.RiskMap;
import org.clearmain.risk.LinkRisk;
import org.clearmain.risk.PipeRisk;

/**
 * A stretch in a list of risk. Its mains are all over the limit, or all within it.
 *
 * @param top its main with the highest score, whose figures stand for it
 * @param tightest the figures of its main with the least safe flow, which limits a flow along it
 * @param length m
 */
public record RiskStretch(Stretch stretch, PipeRisk top, LinkRisk tightest, double length, boolean isOverLimit) {
    /** Those over the limit first, and then by score. Each is made only when it is asked for. */
    public static Stream<RiskStretch> ranked(RiskMap map) {
        return Stream.of(true, false).flatMap(over -> ranked(map, over));
    }

    public LinkRisk figures() {
        return top.worst().orElseThrow();
    }

    private static Stream<RiskStretch> ranked(RiskMap map, boolean over) {
        List<PipeRisk> mains = map.assessment().pipes();
        double limit = map.assessment().options().limit();
        int[] byRank = new int[mains.size()];
        Arrays.fill(byRank, -1);
        for (int main = 0; main < mains.size(); main++) {
            PipeRisk risk = mains.get(main);
            if (risk.worst().isPresent() && (risk.worst().get().turbidity() > limit) == over) {
                byRank[risk.rank().orElseThrow() - 1] = main;
            }
        }
        return Stretches.of(map.study(), Arrays.stream(byRank).filter(main -> main >= 0))
                .map(stretch -> new RiskStretch(
                        stretch,
                        mains.get(stretch.mains().get(0)),
                        stretch.mains().stream()
                                .map(main -> mains.get(main).worst().orElseThrow())
                                .min(Comparator.comparingDouble(
                                        risk -> risk.safeFlow().orElse(Double.POSITIVE_INFINITY)))
                                .orElseThrow(),
                        stretch.mains().stream()
                                .mapToDouble(main -> mains.get(main).length())
                                .sum(),
                        over));
    }
}

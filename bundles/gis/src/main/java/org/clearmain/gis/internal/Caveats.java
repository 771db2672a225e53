package org.clearmain.gis.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.asset.MaterialClass;
import org.clearmain.asset.Pipe;
import org.clearmain.gis.Basis;
import org.clearmain.gis.NetworkEstimate;
import org.clearmain.gis.RiskMap;
import org.clearmain.gis.Study;
import org.clearmain.risk.PipeRisk;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.wording.Setting;

/** What a reader must know of how far an assessment reaches, before its figures. */
record Caveats(RiskMap map) {
    /** Less than this share of the length is the odd stub that any join leaves. */
    private static final double WORTH_SAYING = 0.05;

    List<String> sentences() {
        List<PipeRisk> mains = map.assessment().pipes();
        return Stream.of(unassessed(map.study(), main -> mains.get(main).worst().isPresent()), estimated(), learnt())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> learnt() {
        return map.problems().stream()
                .filter(problem -> problem.code().equals("learnt_parameters"))
                .map(Problem::message)
                .findFirst();
    }

    /** Takes whether a main, by its index in the inventory, has a result. */
    static Optional<String> unassessed(Study study, IntPredicate assessed) {
        double share = study.shareLeftOut(assessed);
        if (share < WORTH_SAYING) {
            return Optional.empty();
        }
        List<Pipe> pipes = study.pairing().pipes();
        List<Integer> left = IntStream.range(0, pipes.size())
                .filter(main -> pipes.get(main).isInService() && !assessed.test(main))
                .boxed()
                .toList();
        ToDoubleFunction<Predicate<Integer>> metres = which -> left.stream()
                .filter(which)
                .mapToDouble(main -> pipes.get(main).length().orElse(0))
                .sum();
        double length = metres.applyAsDouble(main -> true);
        double iron = metres.applyAsDouble(main -> pipes.get(main).material() == MaterialClass.UNLINED_IRON);
        boolean canEstimate = study.estimate().isEmpty()
                && metres.applyAsDouble(main -> study.pairing().ofPipe(main).isEmpty()) > 0;
        return Optional.of((share >= 0.5 ? "This is no all-clear: " : "") + (int) (100 * share)
                + "% of the network, by " + (length > 0 ? "length" : "count") + ", is not assessed ("
                + amount(length, left.size())
                + (iron > 0 ? ", with " + Figures.kilometres(iron) + " of unlined iron" : "") + ")."
                + (canEstimate ? " To fill in the mains that have no hydraulics, use " + Setting.ESTIMATE + "." : ""));
    }

    private Optional<String> estimated() {
        List<PipeRisk> estimated = map.assessed(Basis.ESTIMATED);
        if (estimated.isEmpty()) {
            return Optional.empty();
        }
        boolean all = estimated.size() == map.assessment().ranked().size();
        return Optional.of("Flows are estimated for " + (all ? "every main" : amount(estimated)) + ". "
                + map.study()
                        .estimate()
                        .flatMap(NetworkEstimate::disconnection)
                        .orElse("They show where to look, and are too rough to set a flow on site."));
    }

    static String amount(List<PipeRisk> mains) {
        return amount(mains.stream().mapToDouble(PipeRisk::length).sum(), mains.size());
    }

    private static String amount(double metres, int mains) {
        return metres > 0 ? Figures.kilometres(metres) : Figures.count(mains, "main");
    }
}

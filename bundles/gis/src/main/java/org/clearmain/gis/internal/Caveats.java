package org.clearmain.gis.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearmain.asset.MaterialClass;
import org.clearmain.gis.Basis;
import org.clearmain.gis.NetworkEstimate;
import org.clearmain.gis.RiskMap;
import org.clearmain.risk.PipeRisk;
import org.clearmain.risk.Status;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.wording.Setting;

/** What a reader must know of how far an assessment reaches, before its figures. */
record Caveats(RiskMap map) {
    /** Less than this share of the length is the odd stub that any join leaves. */
    private static final double WORTH_SAYING = 0.05;

    List<String> sentences() {
        return Stream.of(unassessed(), estimated(), learnt())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> learnt() {
        return map.problems().stream()
                .filter(problem -> problem.code().equals("learnt_parameters"))
                .map(Problem::message)
                .findFirst();
    }

    private Optional<String> unassessed() {
        double share = map.unassessedShare();
        if (share < WORTH_SAYING) {
            return Optional.empty();
        }
        List<PipeRisk> left = map.unassessed();
        double iron = length(left.stream().filter(main -> main.pipe().material() == MaterialClass.UNLINED_IRON));
        boolean canEstimate = map.study().estimate().isEmpty()
                && left.stream().anyMatch(main -> main.status() == Status.NO_HYDRAULICS && main.length() > 0);
        return Optional.of((share >= 0.5 ? "This is no all-clear: " : "") + (int) (100 * share)
                + "% of the network, by " + (length(left.stream()) > 0 ? "length" : "count") + ", is not assessed ("
                + amount(left)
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
        double length = length(mains.stream());
        return length > 0 ? Figures.kilometres(length) : Figures.count(mains.size(), "main");
    }

    private static double length(Stream<PipeRisk> mains) {
        return mains.mapToDouble(PipeRisk::length).sum();
    }
}

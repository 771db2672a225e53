package org.clearmain.gis.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.asset.Pipe;
import org.clearmain.gis.Role;
import org.clearmain.gis.inventory.Mains;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Pair;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.wording.Setting;

/** Says how much of an inventory has hydraulics, and where its sizes come from. */
record Coverage(Mains mains, Pairing pairing) {
    /**
     * Reports on the join.
     *
     * @throws InputException if the hydraulics rely on the inventory for sizes, and it cannot give them
     */
    void report(Monitor monitor) {
        List<Pair> pairs = IntStream.range(0, mains.pipes().size())
                .boxed()
                .flatMap(pipe -> pairing.ofPipe(pipe).stream())
                .toList();
        if (pairs.stream().allMatch(pair -> pairing.link(pair).from() == Link.UNCONNECTED)) {
            reportOwnSizes(monitor);
        } else {
            monitor.report(
                    Problem.info("model_bores", "Bore, roughness and length are the model's, not the inventory's."));
            new Discrepancies(pairing, monitor).report();
        }
        List<Pipe> joined = pairs.stream()
                .mapToInt(Pair::pipe)
                .distinct()
                .mapToObj(mains.pipes()::get)
                .toList();
        String methods = pairs.stream().map(Pair::method).distinct().sorted().collect(Collectors.joining(" and "));
        List<Pipe> live = mains.requireInService();
        String lengths = length(live) == 0
                ? ""
                : " (" + Figures.kilometres(length(joined)) + " of " + Figures.kilometres(length(live)) + ")";
        monitor.report(Problem.info(
                "joined",
                String.format(
                        Locale.ROOT,
                        "%,d of %s%s have hydraulics, joined by %s.",
                        joined.size(),
                        Figures.count(live.size(), "main")
                                + (live.size() < mains.pipes().size() ? " in service" : ""),
                        lengths,
                        methods)));
        warnIfSparse(pairs, joined.size(), monitor);
    }

    /** Either may cover more ground than the other. Where most of both is left over, they probably do not line up. */
    private void warnIfSparse(List<Pair> pairs, int mainsJoined, Monitor monitor) {
        if (2 * mainsJoined >= mains.requireInService().size()) {
            return;
        }
        long links = pairing.hydraulics().network().links().stream()
                .filter(Link::isPipe)
                .count();
        long linksJoined = pairs.stream().mapToInt(Pair::link).distinct().count();
        if (2 * linksJoined < links) {
            monitor.report(Problem.warning(
                    "few_joined",
                    "Most mains have no link, and most links no main. Check that the model is of this area and in the"
                            + " inventory's reference system (" + Setting.MODEL_CRS + "), and look over the pairs from "
                            + Setting.PAIRS_LIST + "."));
        }
    }

    private void reportOwnSizes(Monitor monitor) {
        boolean sized = pairing.hydraulics().network().links().stream().anyMatch(link -> link.bore() > 0);
        Optional<String> obstacle = mains.obstacle();
        if (obstacle.isPresent() && (!sized || mains.columns().containsKey(Role.DIAMETER))) {
            throw new InputException(obstacle.get());
        }
        long plain = mains.requireInService().stream()
                .filter(pipe ->
                        pipe.roughness().isEmpty() && pipe.hazenWilliams().isEmpty())
                .count();
        monitor.report(Problem.info(
                "nominal_bores", "With no model, the recorded diameter is taken as the bore, in water at 10 °C."));
        if (plain > 0) {
            monitor.report(Problem.info(
                    "default_roughness",
                    "Roughness is assumed for " + Figures.count(plain, "main")
                            + ": 3 mm for unlined iron or unknown, 0.1 mm lined, 0.01 mm plastic."));
        }
        if (!mains.table().isSpatial()) {
            monitor.report(Problem.warning(
                    "no_lengths",
                    "The mains have no shapes and no model, so they are not drawn, and their lengths show as 0."
                            + " A column of lengths is not read. Turbidity, class and rank do not depend on length."));
        }
    }

    private static double length(List<Pipe> pipes) {
        return pipes.stream().mapToDouble(pipe -> pipe.length().orElse(0)).sum();
    }
}

package org.clearmain.planning.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Snapshot;

/**
 * Where the water of each valve's link goes when it is shut. That depends little on which hydrant is open, so it is solved
 * once for each valve and serves them all, as a power grid's line outage distribution factors do. Threads share it.
 */
final class Diversions {
    /** A link that takes less than this share of the diverted water is left out. */
    private static final double SLIGHT = 0.05;

    /** m³/s. Where less than this is diverted, the solver's noise would pass for it, so a draw is added. */
    private static final double LEAST_DIVERTED = 2e-4;

    /** A link's change of flow, for each unit that the shut one carried. */
    record Share(int link, double share) {}

    private final JobSetting setting;
    private final JobDesigner designer;
    private final Map<Integer, List<Share>> known = new ConcurrentHashMap<>();

    Diversions(JobSetting setting, JobDesigner designer) {
        this.setting = setting;
        this.designer = designer;
    }

    /** None if shutting it would cut anyone off, or by itself discolour the water. */
    List<Share> of(int link, Responses solver) {
        // Solved outside the map, whose other entries would have to wait.
        List<Share> shares = known.get(link);
        if (shares == null) {
            shares = solve(link, solver);
            known.put(link, shares);
        }
        return shares;
    }

    private List<Share> solve(int link, Responses solver) {
        Snapshot ordinary = setting.ordinary();
        Link valved = setting.planned().network().links().get(link);
        int below = ordinary.flow(link) > 0 ? valved.to() : valved.from();
        boolean still = Math.abs(ordinary.flow(link)) < LEAST_DIVERTED;
        double draw = still ? LEAST_DIVERTED / SLIGHT : 0;
        return solver.solve(below, draw, List.of(link))
                .filter(shut -> !setting.pressure().cutsOff(shut::pressure) && (still || designer.bearsAtOnce(shut)))
                .flatMap(shut -> (still ? solver.solve(below, draw, List.of()) : Optional.of(ordinary))
                        .filter(open -> Math.abs(open.flow(link)) >= LEAST_DIVERTED)
                        .map(open -> shares(link, open, shut)))
                .orElse(List.of());
    }

    private List<Share> shares(int link, Snapshot open, Snapshot shut) {
        return IntStream.range(0, setting.planned().network().links().size())
                .mapToObj(other -> new Share(other, (shut.flow(other) - open.flow(other)) / open.flow(link)))
                .filter(other -> Math.abs(other.share()) >= SLIGHT)
                .toList();
    }
}

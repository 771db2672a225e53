package org.clearmain.planning.internal;

import java.util.List;
import java.util.Locale;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.impact.Incident;
import org.clearmain.impact.KeptWork;
import org.clearmain.incident.IncidentStudy;
import org.clearmain.incident.Question;
import org.clearmain.prepared.WallSet;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;

/**
 * The incidents that a plan weighs. Trying them all costs as the square of a network's size, and a choice of a few dozen
 * jobs does not need them all. So on a large network a sample stands for them, unless all have been tried already.
 */
final class IncidentSample {
    /** Incidents times links: the most that is tried. It is some six minutes on two cores. */
    private static final int EFFORT = 30_000_000;

    /** With fewer, a handful of incidents would decide each job. */
    private static final int FEWEST = 2000;

    /** Metres. A draw is taken to stir the network as a burst does in a main of this bore. */
    private static final double BORE_OF_A_DRAW = 0.15;

    private IncidentSample() {}

    /** In order of start. */
    static List<Incident> of(IncidentStudy study, WallSet walls, KeptWork kept, Monitor monitor) {
        List<Incident> all = study.incidents();
        Network network = study.network().network();
        int count = Math.max(FEWEST, EFFORT / network.links().size());
        if (all.size() <= count || study.areAllKept(walls, Question.WHO_AND_WHY, kept)) {
            return all;
        }
        List<Incident> sample = drawn(all, network, count);
        monitor.report(Problem.info(
                "incidents_sampled",
                String.format(
                        Locale.ROOT,
                        "The network is large, so the plan weighs a sample of %,d of its %,d incidents, and its people may"
                                + " differ by some per cent from an assessment of impact. It uses them all if that has kept its work.",
                        sample.size(),
                        all.size())));
        return sample;
    }

    /** Each is as much more frequent as it was unlikely to be drawn, so that sums of people a year are unbiased. */
    static List<Incident> drawn(List<Incident> all, Network network, int count) {
        double[] sizes = all.stream()
                .mapToDouble(incident -> incident.perYear() * bore(incident, network))
                .toArray();
        return ProportionalSample.of(sizes, count).stream()
                .map(drawn -> {
                    Incident one = all.get(drawn.index());
                    return new Incident(
                            one.kind(),
                            one.interventions(),
                            one.perYear() * drawn.weight(),
                            one.causes(),
                            one.hydrants());
                })
                .toList();
    }

    /** Large mains seldom fail but harm many, so a sample by rate alone would hang on whether it caught one. */
    private static double bore(Incident incident, Network network) {
        return incident.causes().stream()
                .map(cause -> network.links().get(cause.link()))
                .mapToDouble(Link::bore)
                .max()
                .orElse(BORE_OF_A_DRAW);
    }
}

package org.clearmain.incident;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;
import org.clearmain.impact.Impact;
import org.clearmain.impact.ImpactOptions;
import org.clearmain.impact.Incident;
import org.clearmain.impact.IncidentKind;
import org.clearmain.impact.IncidentSizes;
import org.clearmain.planning.Hydrant;
import org.clearmain.prepared.PreparedNetwork;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;

/** Every incident that a network can expect. Those that come to the same thing are listed once, with their rates summed. */
final class IncidentList {
    /** What happens, apart from when. Its interventions start at 0. */
    private record Event(IncidentKind kind, List<Intervention> interventions) {}

    private final Network network;
    private final IncidentSizes sizes;
    private final IntToDoubleFunction burstsPerYear;
    private final Map<Event, List<Incident.Cause>> causes = new LinkedHashMap<>();
    private final Map<Event, List<String>> hydrants = new LinkedHashMap<>();

    /** Takes each link's bursts a year. */
    IncidentList(PreparedNetwork prepared, ImpactOptions options, IntToDoubleFunction burstsPerYear, Monitor monitor) {
        network = prepared.network();
        this.burstsPerYear = burstsPerYear;
        sizes = options.sizes();
        int[] pipes = IntStream.range(0, network.links().size())
                .filter(link -> !prepared.dated().along(link).isEmpty())
                .toArray();
        if (options.kinds().contains(IncidentKind.BURST)) {
            Arrays.stream(pipes).forEach(this::addBursts);
        }
        if (options.kinds().contains(IncidentKind.CLOSURE)) {
            addClosures(pipes, new ValveSegments(network, options.valves()), monitor);
        }
        if (options.kinds().contains(IncidentKind.DRAW)) {
            options.hydrants().stream()
                    .sorted(Comparator.comparing(Hydrant::id))
                    .forEach(this::addDraw);
        }
    }

    /** In order of start. */
    List<Incident> at(List<Impact.Start> starts) {
        List<Incident> incidents = new ArrayList<>();
        for (Impact.Start start : starts) {
            causes.forEach((event, links) -> {
                List<Incident.Cause> then = links.stream()
                        .map(cause -> new Incident.Cause(cause.link(), cause.share() * start.weight()))
                        .toList();
                double perYear = then.stream()
                        .mapToDouble(cause -> cause.share() * burstsPerYear.applyAsDouble(cause.link()))
                        .sum();
                incidents.add(new Incident(event.kind(), delayed(event, start), perYear, then, List.of()));
            });
            hydrants.forEach((event, ids) -> incidents.add(new Incident(
                    event.kind(),
                    delayed(event, start),
                    ids.size() * sizes.drawsPerYear() * start.weight(),
                    List.of(),
                    List.copyOf(ids))));
        }
        return incidents;
    }

    /** Each end takes half of a pipe's bursts. A tank or reservoir cannot burst, and leaves its half to the other end. */
    private void addBursts(int index) {
        Link link = network.links().get(index);
        int[] junctions = IntStream.of(link.from(), link.to())
                .filter(node -> network.nodes().get(node).kind() == Node.Kind.JUNCTION)
                .toArray();
        int[] ends = junctions.length > 0 ? junctions : new int[] {link.from()};
        for (int node : ends) {
            Intervention burst = new Intervention.Burst(node, sizes.holeIn(link.bore()), 0, sizes.burstSeconds());
            add(new Event(IncidentKind.BURST, List.of(burst)), index, 1.0 / ends.length);
        }
    }

    private void addClosures(int[] pipes, ValveSegments segments, Monitor monitor) {
        int alone = 0;
        for (int pipe : pipes) {
            Optional<List<Integer>> valves = segments.isolating(pipe);
            alone += valves.isEmpty() ? 1 : 0;
            List<Intervention> closures = valves.orElse(List.of(pipe)).stream()
                    .<Intervention>map(link -> new Intervention.Closure(link, 0, sizes.closureSeconds()))
                    .toList();
            add(new Event(IncidentKind.CLOSURE, closures), pipe, 1);
        }
        if (alone > 0) {
            monitor.report(Problem.info(
                    "shut_alone",
                    "For " + Figures.count(alone, "pipe") + " of the model's "
                            + String.format(Locale.ROOT, "%,d", pipes.length)
                            + ", no valves are known that shut off " + Figures.kilometres(ValveSegments.LONGEST)
                            + " or less. Each of those is shut alone, so a real repair would cut off more people."));
        }
    }

    private void addDraw(Hydrant hydrant) {
        Intervention draw = new Intervention.Draw(hydrant.node(), sizes.drawFlow(), 0, sizes.drawSeconds());
        hydrants.computeIfAbsent(new Event(IncidentKind.DRAW, List.of(draw)), key -> new ArrayList<>())
                .add(hydrant.id());
    }

    private void add(Event event, int link, double share) {
        causes.computeIfAbsent(event, key -> new ArrayList<>()).add(new Incident.Cause(link, share));
    }

    private static List<Intervention> delayed(Event event, Impact.Start start) {
        return event.interventions().stream()
                .<Intervention>map(each -> {
                    if (each instanceof Intervention.Burst burst) {
                        return new Intervention.Burst(burst.node(), burst.diameter(), start.time(), burst.duration());
                    } else if (each instanceof Intervention.Draw draw) {
                        return new Intervention.Draw(draw.node(), draw.flow(), start.time(), draw.duration());
                    }
                    return new Intervention.Closure(
                            ((Intervention.Closure) each).link(), start.time(), each.duration());
                })
                .toList();
    }
}

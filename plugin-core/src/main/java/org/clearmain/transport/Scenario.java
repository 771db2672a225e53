package org.clearmain.transport;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;
import org.clearmain.series.Series;
import org.clearmain.task.InputException;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/**
 * What happens in one network, and for how long it is followed. Times are seconds from the start of the model's cycle.
 * Each method throws an {@link InputException} for a place that is not in the network or a figure that cannot be.
 * Immutable.
 */
public final class Scenario {
    private final Network network;
    private final double duration;
    private final List<Intervention> interventions;
    private final List<TurbidSource> sources;

    private Scenario(Network network, double duration, List<Intervention> interventions, List<TurbidSource> sources) {
        this.network = network;
        this.duration = duration;
        this.interventions = interventions;
        this.sources = sources;
    }

    /** An ordinary day. */
    public static Scenario on(Network network) {
        return new Scenario(network, Si.DAY, List.of(), List.of());
    }

    public Scenario withDuration(double seconds) {
        if (!(seconds >= 1 && Double.isFinite(seconds))) {
            throw new InputException("The duration must be at least 1 s.");
        }
        return new Scenario(network, seconds, interventions, sources);
    }

    /** Takes a flow in m³/s at a junction, as from a hydrant. */
    public Scenario withDraw(String node, double flow, double start, double seconds) {
        check("draw at " + node, "flow", flow, start, seconds);
        return with(new Intervention.Draw(junction(node, "draw"), flow, start, seconds));
    }

    /** Opens a hole with a diameter in metres at a junction. */
    public Scenario withBurst(String node, double diameter, double start, double seconds) {
        check("burst at " + node, "diameter", diameter, start, seconds);
        return with(new Intervention.Burst(junction(node, "burst"), diameter, start, seconds));
    }

    /** Shuts a pipe, pump or valve. */
    public Scenario withClosure(String link, double start, double seconds) {
        check("closure of " + link, "size", 1, start, seconds);
        int index = network.findLink(link)
                .orElseThrow(
                        () -> unknown("link", link, network.links().stream().map(Link::id), network.findNode(link)));
        return with(new Intervention.Closure(index, start, seconds));
    }

    /** Adds an intervention whose node or link is given by index. */
    public Scenario with(Intervention intervention) {
        return new Scenario(network, duration, appended(interventions, intervention), sources);
    }

    /** Makes the water that leaves a node at least as turbid as a series says; see {@link TurbidSource}. */
    public Scenario withSource(String node, Series turbidity) {
        int index = node(node);
        if (sources.stream().anyMatch(source -> source.node() == index)) {
            throw new InputException("Node '" + node + "' has two turbid sources. Join them in one series.");
        }
        return new Scenario(network, duration, interventions, appended(sources, new TurbidSource(index, turbidity)));
    }

    /** The index of a node, such as one to watch. */
    public int node(String id) {
        return network.findNode(id)
                .orElseThrow(() -> unknown("node", id, network.nodes().stream().map(Node::id), network.findLink(id)));
    }

    public Network network() {
        return network;
    }

    /** In seconds. */
    public double duration() {
        return duration;
    }

    public List<Intervention> interventions() {
        return interventions;
    }

    public List<TurbidSource> sources() {
        return sources;
    }

    /** A phrase for each thing that happens, such as "50 mm burst at J12 from 07:00 for 2 h". */
    public List<String> describe() {
        return Stream.concat(
                        interventions.stream().map(this::describe),
                        sources.stream().map(source -> "turbid source at " + nodeId(source.node())))
                .toList();
    }

    /** One intervention in words. */
    public String describe(Intervention intervention) {
        String what;
        if (intervention instanceof Intervention.Draw draw) {
            what = Figures.significant(draw.flow() / Si.LITRE, 4) + " L/s draw at " + nodeId(draw.node());
        } else if (intervention instanceof Intervention.Burst burst) {
            what = Figures.significant(burst.diameter() / Si.MILLIMETRE, 4) + " mm burst at " + nodeId(burst.node());
        } else {
            what = "closure of "
                    + network.links()
                            .get(((Intervention.Closure) intervention).link())
                            .id();
        }
        return what + " from " + Figures.clock(intervention.start())
                + (Double.isFinite(intervention.duration()) ? " for " + Figures.span(intervention.duration()) : " on");
    }

    private String nodeId(int node) {
        return network.nodes().get(node).id();
    }

    private int junction(String id, String what) {
        int index = node(id);
        Node.Kind kind = network.nodes().get(index).kind();
        if (kind != Node.Kind.JUNCTION) {
            throw new InputException("Node '" + id + "' is a " + kind.name().toLowerCase(Locale.ROOT) + ", and a "
                    + what + " needs a junction. Use the junction next to it.");
        }
        return index;
    }

    private static void check(String what, String measure, double size, double start, double seconds) {
        if (!(size > 0 && Double.isFinite(size))) {
            throw new InputException("The " + measure + " of the " + what + " must be more than 0.");
        }
        if (!(start >= 0 && Double.isFinite(start) && seconds >= 1)) {
            throw new InputException("The " + what + " must start at 00:00 or later, and last at least 1 s.");
        }
    }

    private static InputException unknown(String sort, String id, Stream<String> known, OptionalInt otherSort) {
        String lower = id.toLowerCase(Locale.ROOT);
        List<String> nearest = known.sorted(Comparator.comparing((String other) -> !other.equalsIgnoreCase(id))
                        .thenComparing(other -> !other.toLowerCase(Locale.ROOT).contains(lower)))
                .limit(3)
                .toList();
        return new InputException("The model has no " + sort + " '" + id + "'"
                + (otherSort.isPresent()
                        ? ", though a " + (sort.equals("node") ? "link" : "node") + " has that ID"
                        : "")
                + (nearest.isEmpty()
                        ? "."
                        : ". Use one of its " + sort + " IDs, such as " + String.join(", ", nearest) + "."));
    }

    private static <T> List<T> appended(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}

package org.clearmain.epanet;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.clearmain.epanet.Codes.LinkType;
import org.clearmain.epanet.Codes.LinkValue;
import org.clearmain.epanet.Codes.NodeValue;
import org.clearmain.epanet.Codes.Time;
import org.clearmain.hydraulics.Intervention;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.task.InputException;

/** Holds links shut against the model's controls, rules and pump patterns, and afterwards hands them back. */
final class Closures {
    private static final int PLAIN_PIPE = 1;

    private final Project project;
    private final List<Link> links;
    private final List<Control> controls;
    private final Map<Integer, Held> held = new TreeMap<>();

    /** The engine will not shut a pipe with a check valve, so these are made plain, and we work their valves. */
    private final Set<Integer> checkValves = new TreeSet<>();

    private record Held(long since, LinkState wanted, double pattern) {}

    /** Takes every closure that is to come, before the solver starts. */
    Closures(Project project, Network network, List<Intervention.Closure> closures) {
        this.project = project;
        links = network.links();
        controls = closures.isEmpty() ? List.of() : Control.all(project);
        for (Intervention.Closure closure : closures) {
            int link = closure.link();
            String id = links.get(link).id();
            if (!controlsOn(link).allMatch(Control::canBeRestored)) {
                throw new InputException(
                        "Valve " + id + " is a general purpose valve under [CONTROLS], which EPANET cannot"
                                + " hold shut. Close a pipe next to it.");
            }
            if (project.linkType(link) == LinkType.CHECKED_PIPE) {
                project.call("setlinktype", new int[] {link + 1}, PLAIN_PIPE, 0);
                checkValves.add(link);
            }
        }
    }

    /** Call before every step is solved, with the links that are to be shut in it. */
    void set(Set<Integer> shut, long time) {
        for (int link : List.copyOf(held.keySet())) {
            Held was = requireNonNull(held.get(link));
            LinkState now = LinkState.of(project, link);
            // A rule may have opened it between steps.
            Held hold = now.isShut() ? was : new Held(time, now, was.pattern());
            held.put(link, hold);
            if (!shut.contains(link)) {
                release(link, hold, time);
            }
        }
        add(shut.stream(), time);
    }

    /** Shuts more links for this step, passing over any that the engine cannot shut. */
    void add(Stream<Integer> shut, long time) {
        shut.filter(link -> project.linkType(link) != LinkType.CHECKED_PIPE
                        && controlsOn(link).allMatch(Control::canBeRestored))
                .forEach(link -> {
                    held.computeIfAbsent(link, unused -> seize(link, time));
                    LinkState.fixed(link, false).restore(project);
                });
    }

    /** Works the check valves as the last solution requires, and says whether the network must be solved again. */
    boolean correct() {
        boolean changed = false;
        for (int link : checkValves) {
            boolean open = project.get(LinkValue.STATE, link) != LinkState.CLOSED;
            double push = project.get(NodeValue.HEAD, links.get(link).from())
                    - project.get(NodeValue.HEAD, links.get(link).to());
            if (!held.containsKey(link) && (open ? project.get(LinkValue.FLOW, link) < 0 && push < 0 : push > 0)) {
                LinkState.fixed(link, !open).restore(project);
                changed = true;
            }
        }
        return changed;
    }

    private Held seize(int link, long time) {
        Held hold = new Held(time, LinkState.of(project, link), project.get(LinkValue.PATTERN, link));
        controlsOn(link).forEach(control -> control.suspend(project));
        project.set(LinkValue.PATTERN, link, 0);
        return hold;
    }

    /** Controls on level and pressure act again by themselves; the last timed one that was missed is made up for. */
    private void release(int link, Held hold, long time) {
        held.remove(link);
        controlsOn(link).forEach(control -> control.resume(project));
        project.set(LinkValue.PATTERN, link, hold.pattern());
        long clock = project.get(Time.START_CLOCK);
        controlsOn(link)
                .filter(control -> control.lastDue(time, clock) >= hold.since())
                .max(Comparator.comparingLong((Control control) -> control.lastDue(time, clock))
                        .thenComparingInt(Control::number))
                .map(control -> control.outcome(links.get(link).kind()))
                .orElse(hold.wanted())
                .restore(project);
    }

    private Stream<Control> controlsOn(int link) {
        return controls.stream().filter(control -> control.link() == link);
    }
}

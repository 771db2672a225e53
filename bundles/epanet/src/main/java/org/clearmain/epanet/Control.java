package org.clearmain.epanet;

import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.epanet.Codes.Count;
import org.clearmain.hydraulics.Link;
import org.clearmain.hydraulics.Network;
import org.clearmain.hydraulics.Node;

/**
 * One line of a model's {@code [CONTROLS]}.
 *
 * @param number the toolkit's
 * @param node the node watched, or -1
 * @param level the level or pressure watched for, or a time in seconds
 */
record Control(int number, int type, int link, double setting, int node, double level) {
    private static final int TIMER = 2;
    private static final int TIME_OF_DAY = 3;

    /** The toolkit gives OPEN and CLOSED as settings of plus and minus this. */
    private static final double STATUS_ONLY = 1e10;

    /** Those that are enabled. */
    static List<Control> all(Project project) {
        return IntStream.rangeClosed(1, project.count(Count.CONTROLS))
                .filter(number -> project.integer("getcontrolenabled", number) != 0)
                .mapToObj(number -> read(project, number))
                .toList();
    }

    private static Control read(Project project, int number) {
        int[] type = new int[1];
        int[] link = new int[1];
        int[] node = new int[1];
        double[] setting = new double[1];
        double[] level = new double[1];
        project.call("getcontrol", number, type, link, setting, node, level);
        double value = setting[0];
        if (project.linkType(link[0] - 1) == Codes.LinkType.GPV) {
            // The toolkit gives such a valve's curve in place of what the control does to it.
            value = Double.NaN;
        }
        return new Control(number, type[0], link[0] - 1, value, node[0] - 1, level[0]);
    }

    boolean watchesJunction(Network network) {
        return node >= 0 && network.nodes().get(node).kind() == Node.Kind.JUNCTION;
    }

    boolean canBeRestored() {
        return !Double.isNaN(setting);
    }

    /** Points it at no link, since the solver obeys even a disabled control on pressure. */
    void suspend(Project project) {
        project.call("setcontrol", number, type, 0, setting, node + 1, level);
    }

    void resume(Project project) {
        project.call("setcontrol", number, type, link + 1, setting, node + 1, level);
    }

    /** When it last fell due, at or before a time, given the clock at time 0; negative if it has not, or is not timed. */
    long lastDue(long time, long startClock) {
        return switch (type) {
            case TIMER -> level <= time ? (long) level : -1;
            case TIME_OF_DAY -> time - Math.floorMod(time + startClock - (long) level, CycleLength.DAY);
            default -> -1;
        };
    }

    /** The state in which it leaves its link. */
    LinkState outcome(Link.Kind kind) {
        if (Math.abs(setting) == STATUS_ONLY || kind == Link.Kind.PIPE) {
            return LinkState.fixed(link, setting > 0);
        }
        return new LinkState(link, Codes.LinkValue.SETTING, setting);
    }
}

package org.clearmain.sediment.internal;

import java.util.Arrays;
import org.clearmain.hydraulics.Node;
import org.clearmain.hydraulics.Tank;
import org.clearmain.sediment.SedimentBalance;

/**
 * One sort of particle on its way through a network, in the water and along the bed. Each step is implicit and runs
 * from the sources downstream, so it is stable at any length, and only ever moves mass from one store to another.
 */
final class Carriage {
    /** In kg. A store that only ever decays would otherwise reach subnormal numbers, which are slow. */
    private static final double NOTHING = 1e-100;

    private final Layout layout;

    /** kg/m³ in the water that enters the network at each node. */
    private final double[] source;

    // By cell, in kg.
    private final double[] water;
    private final double[] bed;

    // By link, for each of its cells: m³ and m.
    private final double[] cellVolume;
    private final double[] cellLength;

    // By node, in kg: what a tank holds, and what has reached a node but not yet left it. Only in a ring does any wait.
    private final double[] arrived;
    private final double[] crept;

    /** By node, in m³. */
    private final double[] stored;

    private double entered;
    private double withdrawn;

    /** The pipes start clean, and the tanks hold source water. */
    Carriage(Layout layout, double[] source) {
        this.layout = layout;
        this.source = source;
        water = new double[layout.firstCell(layout.links.size())];
        bed = new double[water.length];
        cellLength = new double[layout.links.size()];
        cellVolume = new double[layout.links.size()];
        Arrays.setAll(cellLength, link -> layout.links.get(link).length() / Math.max(1, layout.cells(link)));
        Arrays.setAll(
                cellVolume, link -> cellLength[link] * layout.links.get(link).area());
        arrived = new double[layout.nodes.size()];
        crept = new double[arrived.length];
        stored = new double[arrived.length];
        for (int node = 0; node < arrived.length; node++) {
            Tank tank = layout.nodes.get(node).tank();
            stored[node] = tank == null ? 0 : tank.volume();
            arrived[node] = stored[node] * source[node];
            entered += arrived[node];
        }
    }

    void step(Stage stage, double seconds) {
        for (int node : stage.order) {
            double in = 0;
            double out = 0;
            for (int link : layout.attached[node]) {
                double flow = stage.flow[link];
                in += layout.downstream(link, flow) == node ? Math.abs(flow) * seconds : 0;
                out += layout.upstream(link, flow) == node ? Math.abs(flow) * seconds : 0;
            }
            double perVolume = mix(node, in, out);
            double suspended = perVolume * arrived[node];
            double creeping = perVolume * crept[node];
            keep(node, perVolume, in, out);
            for (int link : layout.attached[node]) {
                if (layout.upstream(link, stage.flow[link]) == node) {
                    double volume = Math.abs(stage.flow[link]) * seconds;
                    pass(stage, link, volume * suspended, volume * creeping, seconds);
                }
            }
        }
    }

    /** In kg. */
    double deposit(int link) {
        return Arrays.stream(bed, layout.firstCell(link), layout.firstCell(link + 1))
                .sum();
    }

    SedimentBalance balance() {
        return new SedimentBalance(
                entered,
                withdrawn,
                Arrays.stream(water).sum()
                        + Arrays.stream(arrived).sum()
                        + Arrays.stream(crept).sum(),
                Arrays.stream(bed).sum());
    }

    /**
     * Mixes a node that links fill and draw on by so many m³, and gives 1 over the volume that its particles are in. Water
     * that the links and a tank's store do not supply is source water. A reservoir keeps nothing that flows into it.
     */
    private double mix(int node, double in, double out) {
        Node.Kind kind = layout.nodes.get(node).kind();
        if (kind != Node.Kind.JUNCTION) {
            arrived[node] += crept[node];
            crept[node] = 0;
        }
        double held = stored[node] + in;
        if (kind == Node.Kind.RESERVOIR) {
            withdrawn += arrived[node];
            arrived[node] = 0;
            held = 0;
        }
        double supplied = Math.max(0, out - held) * source[node];
        entered += supplied;
        arrived[node] += supplied;
        double volume = kind == Node.Kind.RESERVOIR ? out : Math.max(held, out);
        return volume > 0 ? 1 / volume : 0;
    }

    /** Leaves a node with what a tank retains. The rest goes down the links or, as demand or overflow, out of the network. */
    private void keep(int node, double perVolume, double in, double out) {
        if (perVolume == 0) {
            return;
        }
        Node place = layout.nodes.get(node);
        Tank tank = place.tank();
        double surplus = place.kind() == Node.Kind.RESERVOIR ? 0 : Math.max(0, stored[node] + in - out);
        stored[node] = tank == null ? 0 : Math.min(surplus, Math.max(tank.capacity(), tank.volume()));
        withdrawn += (surplus - stored[node]) * perVolume * (arrived[node] + crept[node]);
        arrived[node] *= stored[node] * perVolume;
        crept[node] = 0;
    }

    /** Sends so many kg into a link's upstream end, in the water and along the bed, and delivers what leaves the other. */
    private void pass(Stage stage, int link, double inWater, double onBed, double seconds) {
        double flow = stage.flow[link];
        int cells = layout.cells(link);
        double carried = inWater;
        double creeping = onBed;
        if (cells > 0) {
            double flushed = Math.abs(flow) * seconds * stage.outletShare[link] / cellVolume[link];
            double settled = stage.settling[link] * seconds;
            double staying = 1 / (1 + flushed + settled);
            double travel = stage.bedSpeed[link] * seconds;
            double leavingBed = travel / (travel + cellLength[link]);
            double capacity = stage.bedLoad[link] * seconds;
            for (int i = 0; i < cells; i++) {
                int cell = layout.firstCell(link) + (flow >= 0 ? i : cells - 1 - i);
                double lying = bed[cell] + creeping;
                double lifted = settled == 0 ? lying : 0;
                double left = (water[cell] + carried + lifted) * staying;
                water[cell] = left < NOTHING ? 0 : left;
                carried = flushed * left;
                lying = lying - lifted + settled * left;
                creeping = Math.min(capacity, leavingBed * lying);
                bed[cell] = lying < NOTHING ? 0 : lying - creeping;
            }
        }
        int next = layout.downstream(link, flow);
        arrived[next] += carried;
        crept[next] += creeping;
    }
}

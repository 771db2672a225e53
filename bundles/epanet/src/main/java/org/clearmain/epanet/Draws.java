package org.clearmain.epanet;

import java.util.HashMap;
import java.util.Map;
import org.clearmain.epanet.Codes.NodeValue;
import org.clearmain.epanet.Codes.Setting;

/** Steady draws, each an extra demand that no pattern or multiplier changes. */
final class Draws {
    private static final String STEADY = "clearmain-steady";

    private final Project project;
    private final double flowUnit;
    private Map<Integer, Double> flows = Map.of();

    Draws(Project project) {
        this.project = project;
        flowUnit = project.units().flow();
        // A new pattern has the one factor 1. A demand with none would follow the model's default pattern.
        project.call("addpattern", STEADY);
    }

    /** Replaces the draws, in m³/s by node. */
    void set(Map<Integer, Double> wanted) {
        for (int node : flows.keySet()) {
            project.call("deletedemand", node + 1, project.integer("getnumdemands", node + 1));
        }
        flows = wanted;
        double scale = flowUnit * project.get(Setting.DEMAND_MULTIPLIER);
        flows.forEach((node, flow) -> project.call("adddemand", node + 1, flow / scale, STEADY, ""));
    }

    /** In m³/s by node. Where the model's demands depend on pressure, a draw falls short as the customers there do. */
    Map<Integer, Double> delivered() {
        Map<Integer, Double> delivered = new HashMap<>();
        flows.forEach((node, flow) -> {
            double asked = project.get(NodeValue.DEMAND_ASKED, node);
            delivered.put(node, asked > 0 ? flow * project.get(NodeValue.DEMAND_MET, node) / asked : flow);
        });
        return delivered;
    }
}

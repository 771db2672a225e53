package org.clearmain.surge;

/** How the flow in a main is found. */
public enum FlowModel {
    /** The flow follows the valve at once, as in a network model: no inertia and no waves. */
    STEADY("Steady flow"),
    /** Water hammer by the method of characteristics, with Darcy-Weisbach shear. */
    ONE_DIMENSIONAL("1-D"),
    /** Vardy and Hwang's axisymmetric flow, with shear from the velocity profile. It knows nothing of roughness. */
    TWO_DIMENSIONAL("2-D");

    private final String label;

    FlowModel(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}

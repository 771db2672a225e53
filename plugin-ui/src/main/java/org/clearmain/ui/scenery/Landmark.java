package org.clearmain.ui.scenery;

/** The kinds of thing that appear as the user zooms in. Where names would overlap, an earlier kind has the room. */
public enum Landmark {
    STREET("", "Street names"),
    HYDRANT("Hydrant", "Hydrants"),
    VALVE("Valve", "Valves"),
    NODE("Node", "Nodes");

    private final String singular;
    private final String plural;

    Landmark(String singular, String plural) {
        this.singular = singular;
        this.plural = plural;
    }

    /** What goes before the name of one; empty for a street. */
    public String singular() {
        return singular;
    }

    public String plural() {
        return plural;
    }
}

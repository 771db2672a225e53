package org.clearmain.wording;

import java.util.function.Function;

/**
 * Something that the user can set, as a message names it: {@code "Give it with " + Setting.MAINS_CRS + "."} reads
 * <i>Give it with the "Mains CRS" setting.</i> Put it inside a sentence, never at the start of one. Being plain text, it
 * survives being wrapped, grouped and cached. Each front end swaps that phrase for its own words as it shows the message,
 * and does not compile until it has words for a new setting.
 */
public enum Setting {
    MAINS("Mains"),
    LAYER("Layer"),
    FILTER("Where"),
    MAINS_CRS("Mains CRS"),
    COLUMNS("Columns"),
    ID_COLUMN("ID column"),
    LINK_COLUMN("Link ID column"),
    DIAMETER_COLUMN("Diameter column"),
    MATERIAL_COLUMN("Material column"),
    NO_COLUMN("No column"),
    NO_STATUS_COLUMN("No status column"),
    FLOW_COLUMN("Peak flow column"),
    DIAMETER_UNIT("Diameter unit"),
    ROUGHNESS_UNIT("Roughness unit"),
    FLOW_COLUMN_UNIT("Peak flow unit"),
    DATE_ORDER("Date order"),
    MATERIALS("Materials"),
    MATERIALS_LIST("Materials output"),
    MODEL("Model"),
    RESULTS("Results"),
    CYCLE("Run length"),
    MODEL_CRS("Model CRS"),
    JOIN_BY_ID("Join by ID only"),
    LINK_TABLE("Link table"),
    PAIRS_LIST("Pairs output"),
    LOG_FLOW_UNIT("Flow unit"),
    TIME_ZONE("Time zone"),
    LONGEST_GAP("Max gap"),
    LOG_FLOW_COLUMN("Flow column"),
    INLET_COLUMN("Inlet column"),
    OUTLET_COLUMN("Outlet column"),
    UPSTREAM_COLUMN("Upstream column"),
    OBSERVED_COLUMN("Observed column"),
    SAVE_STATE("Save state"),
    ESTIMATE("Estimate the rest"),
    SOURCES("Sources"),
    DEMAND("Mean demand"),
    NO_ZONE_COLUMN("No zone column"),
    SOURCE_LAYER("Source layer"),
    CUSTOMER_LAYER("Customer layer"),
    VALVE_LAYER("Valve layer"),
    VALVE_STATE_COLUMN("Valve state column"),
    HYDRANT_LAYER("Hydrant layer");

    private final String phrase;

    Setting(String label) {
        phrase = "the \"" + label + "\" setting";
    }

    /** A message with each setting that it names in a front end's own words. */
    public static String reword(String message, Function<Setting, String> wording) {
        String worded = message;
        for (Setting setting : values()) {
            if (worded.contains(setting.phrase)) {
                worded = worded.replace(setting.phrase, wording.apply(setting));
            }
        }
        return worded;
    }

    /** The words for a reader whose front end is not known: a host, a report or a stored table. */
    @Override
    public String toString() {
        return phrase;
    }
}

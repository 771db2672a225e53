package org.clearmain.report.impact.internal;

import java.util.List;
import org.clearmain.gis.LayerStyle;
import org.clearmain.gis.Symbol;
import org.clearmain.gis.impact.ImpactMap;
import org.clearmain.report.answer.Plainly;
import org.clearmain.report.map.Overlay;
import org.clearmain.risk.Status;
import org.clearmain.wording.DisplayUnit;
import org.clearmain.wording.DisplayUnits;

/** The layers on the maps of impact, with the figures that a click gives. */
record ImpactOverlays(ImpactMap map, DisplayUnits units) {
    Overlay mains() {
        DisplayUnit per = units.perDistance();
        LayerStyle own = map.mains().style().orElseThrow();
        // The layer's breaks are for each kilometre.
        List<Double> breaks = own.breaks().stream()
                .map(each -> per.withDigits(2).rounded(each / 1000))
                .toList();
        return Overlay.ofMains(map.mains(), map.study(), units)
                .coloured(
                        LayerStyle.ranges(
                                "People affected a year, for each " + per.symbol() + " of wall",
                                own.field(),
                                "",
                                breaks,
                                LayerStyle.HAZARD),
                        main -> per.of(main.number("people_km") / 1000))
                .figure("Length", units.length(), main -> main.number("length_m"))
                .figure("People a year, from its wall", Plainly.ROUGH_COUNT, main -> main.number("people_yr"))
                .figure("Bursts a year", Plainly.ROUGH_COUNT, main -> main.number("burst_yr"))
                .figure("People affected if it bursts", Plainly.PEOPLE, main -> main.number("if_burst"))
                .figure("People affected if it is shut", Plainly.PEOPLE, main -> main.number("if_shut"))
                .figure("People cut off if it is shut", Plainly.PEOPLE, main -> main.number("cut_off"));
    }

    /** In grey, to stand behind something else. */
    Overlay plainMains() {
        Symbol grey = map.mains().style().orElseThrow().other();
        return new Overlay(map.mains())
                .coloured(LayerStyle.categories(
                        "Network",
                        "status",
                        List.of(Status.OK.code()),
                        List.of(new Symbol("Mains", grey.rgb(), 2 * grey.size()))));
    }

    Overlay nodes() {
        return new Overlay(map.nodes())
                .text("Node", node -> node.text("node_id"))
                .figure("People", Plainly.PEOPLE, node -> node.number("people"))
                .figure("Times affected a year", Plainly.ROUGH_COUNT, node -> node.number("times_yr"))
                .text("Sensitive customers", node -> node.number("sensitive") > 0 ? "Yes" : "");
    }
}

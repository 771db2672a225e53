package org.clearmain.report.map;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.p;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;

/** A map that pans and zooms, with its legend, and places that pins mark or rows of a table find. */
public final class MapFigure {
    private final List<Overlay> overlays;
    private final List<Place> places = new ArrayList<>();
    private String caption = "";

    /** @param pin empty for none */
    private record Place(String pin, List<? extends Geometry> shapes) {}

    /** Takes layers, lowest first. The first decides what ground is shown. */
    public MapFigure(Overlay... overlays) {
        this.overlays = List.of(overlays);
    }

    /** Marks a point, or the middle of a line, with a label of one or two characters. */
    public MapFigure pin(String label, Geometry shape) {
        place(label, List.of(shape));
        return this;
    }

    /** Adds a place for a row to find, with any pin on its first shape, and gives the name by which the script knows it. */
    public String place(String pin, List<? extends Geometry> shapes) {
        places.add(new Place(pin, shapes));
        return name() + "/" + (places.size() - 1);
    }

    public MapFigure build(String words) {
        caption = words;
        return this;
    }

    Overlay read() {
        overlays.forEach(Overlay::read);
        return overlays.get(0);
    }

    DomContent content(String remark) {
        return figure(
                        div(p("The map needs scripts. Save this file, and open it in a web browser."))
                                .withClass("map"),
                        each(overlays, Keys::legends),
                        figcaption((caption + " " + remark).strip()))
                .withData("map", name());
    }

    /** Takes a way to keep packed shapes, which gives their number. */
    Map<String, Object> data(Grid grid, ToIntFunction<String> keep) {
        return Map.of(
                "name", name(),
                "grid", grid.data(),
                "overlays",
                        overlays.stream()
                                .map(overlay -> overlay.data(keep.applyAsInt(grid.pack(overlay.shapes()))))
                                .toList(),
                "places",
                        places.stream()
                                .map(place -> List.of(place.pin(), grid.pack(place.shapes())))
                                .toList());
    }

    /** No two maps of a page have the same layers. */
    private String name() {
        return overlays.stream().map(overlay -> overlay.layer().name()).collect(Collectors.joining("+"));
    }
}

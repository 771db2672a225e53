package org.clearmain.report.map;

import static j2html.TagCreator.p;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import j2html.tags.DomContent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.clearmain.report.draw.Display;
import org.clearmain.wording.DisplayUnits;

/** All the maps of one page, with the data and the script that draw them. */
public final class Atlas {
    private final Display display;

    /** Packed only at the end, since a table further down may add places to a map. */
    private final List<Supplier<Map<String, Object>>> maps = new ArrayList<>();

    /** Several maps often have the same mains. */
    private final Map<String, Integer> shapes = new LinkedHashMap<>();

    public Atlas(Display display) {
        this.display = display;
    }

    /** Takes in a map, and gives what stands for it in the page. */
    public DomContent add(MapFigure map) {
        Optional<Grid> found = Grid.of(map.read(), display.tiles().isPresent());
        if (found.isEmpty()) {
            return p("There is no map, because the mains have no coordinates.");
        }
        Grid grid = found.get();
        maps.add(() -> map.data(grid, packed -> shapes.computeIfAbsent(packed, key -> shapes.size())));
        boolean lacksBaseMap = display.tiles().isPresent() && !grid.fitsBaseMap();
        if (!grid.hasScale()) {
            return map.content("There is no scale" + (lacksBaseMap ? " or base map" : "")
                    + ", because the coordinates have no known reference system.");
        }
        return map.content(
                lacksBaseMap ? "There is no base map, because some coordinates cannot be placed on the globe." : "");
    }

    public boolean isEmpty() {
        return maps.isEmpty();
    }

    /** JSON that can stand within a script element, since Gson escapes every angle bracket. */
    public String data() {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("maps", maps.stream().map(Supplier::get).toList());
        data.put("shapes", List.copyOf(shapes.keySet()));
        data.put("feet", display.units() == DisplayUnits.US);
        display.tiles().ifPresent(tiles -> data.put("tiles", List.of(tiles.template(), tiles.attribution())));
        return new Gson().toJson(data);
    }

    /** Leaflet, under the notice that its licence asks every copy to bear, and then our own. */
    public static String script() {
        return "/*\n" + resource("leaflet/LICENSE") + "*/\n"
                + resource("leaflet/leaflet.js").replace("//# sourceMappingURL=leaflet.js.map", "")
                + "\n" + resource("overlay.js") + resource("map.js");
    }

    public static String styleSheet() {
        return resource("leaflet/leaflet.css") + resource("map.css");
    }

    /** With the line endings that a browser will see, which the script's hash must be of. */
    private static String resource(String name) {
        try (InputStream in = Atlas.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.clearmain.ui.session;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clearmain.gis.LayerStyle;

/** The layers that can be shown, which of them is, and the styles that the user has given them. */
public final class Layers {
    /** The layer on the map. It is set again whenever any layer changes. */
    public final Slot<MapSheet> shown = new Slot<>();

    /** A feature for each main, in the inventory's order: what is selected, ranked and searched. */
    public final Slot<MapSheet> mains = new Slot<>();

    private final Map<String, MapSheet> originals = new LinkedHashMap<>();
    private final Map<String, MapSheet> styled = new HashMap<>();
    private final Map<String, LayerStyle> chosen = new HashMap<>();
    private String wanted = "";

    public List<String> names() {
        return List.copyOf(originals.keySet());
    }

    /** In the user's style. */
    public Optional<MapSheet> named(String name) {
        return Optional.ofNullable(styled.get(name));
    }

    /** Adds layers, in place of any with the same names. The user's styles stay while their fields do. */
    public void put(List<MapSheet> sheets) {
        for (MapSheet sheet : sheets) {
            originals.put(sheet.name(), sheet);
            chosen.computeIfPresent(sheet.name(), (name, style) -> sheet.sheet().has(style.field()) ? style : null);
            style(sheet.name());
        }
        Optional<MapSheet> first = Optional.ofNullable(originals.get("risk"))
                .or(() -> originals.values().stream()
                        .filter(each -> each.sheet().has(Sheet.PIPE_ID))
                        .findFirst());
        boolean newMains = !first.equals(mains.get());
        if (newMains) {
            mains.set(first);
        }
        show(wanted);
    }

    /** Shows the first layer, if none has this name. */
    public void show(String name) {
        wanted = name;
        shown.set(named(name).or(() -> names().stream().findFirst().flatMap(this::named)));
    }

    /** With no style, the layer goes back to its own. */
    public void restyle(String name, Optional<LayerStyle> style) {
        chosen.compute(name, (key, earlier) -> style.orElse(null));
        style(name);
        show(name);
    }

    /** Whether a layer's rows are those of {@link #mains}. */
    public boolean isOfMains(MapSheet layer) {
        return layer.sheet().has(Sheet.PIPE_ID)
                && mains.get()
                        .filter(all -> all.sheet().size() == layer.sheet().size())
                        .isPresent();
    }

    /** Puts these in place of all the layers. */
    void replace(List<MapSheet> sheets, boolean keepStyles) {
        originals.clear();
        styled.clear();
        if (!keepStyles) {
            chosen.clear();
            wanted = "";
        }
        shown.clear();
        put(sheets);
    }

    private void style(String name) {
        MapSheet original = requireNonNull(originals.get(name));
        styled.put(
                name,
                Optional.ofNullable(chosen.get(name)).map(original::withStyle).orElse(original));
    }
}

package org.clearmain.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import org.clearmain.gis.GisFiles;
import org.clearmain.report.draw.TileAddress;
import org.clearmain.task.InputException;
import org.clearmain.ui.look.Choice;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Entry;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.look.Look;
import org.clearmain.ui.look.Note;
import org.clearmain.ui.page.Desk;
import org.clearmain.ui.scenery.BaseMap;
import org.clearmain.ui.scenery.Landmark;
import org.clearmain.ui.scenery.Scenery;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Sources;

/** The menu of what is drawn with the mains. */
final class MapMenu {
    private final Desk desk;
    private final Session session;
    private final Scenery scenery;
    private final BaseMap baseMap;
    private final JMenu menu = Menus.menu("&Map");
    private final JCheckBoxMenuItem tiles = new JCheckBoxMenuItem();

    MapMenu(Desk desk, Menus menus) {
        this.desk = desk;
        session = desk.session();
        scenery = desk.map().scenery();
        baseMap = desk.map().baseMap();
        for (Landmark kind : Landmark.values()) {
            JCheckBoxMenuItem item = new JCheckBoxMenuItem("", true);
            menu.add(menus.wired(item, kind.plural(), "", () -> scenery.show(kind, item.isSelected())));
        }
        menu.addSeparator();
        menu.add(menus.item("&Add a layer behind…", "menu L", this::addLayer));
        JMenu removal = Menus.menu("&Remove a layer");
        removal.setEnabled(false);
        scenery.layers.watch(() -> {
            removal.removeAll();
            scenery.ownLayers()
                    .forEach(layer -> removal.add(menus.verbatim(layer.title(), () -> scenery.remove(layer))));
            removal.setEnabled(removal.getItemCount() > 0);
        });
        menu.add(removal);
        menu.addSeparator();
        menu.add(menus.wired(tiles, "&Base map", "menu B", this::toggleBaseMap));
        menu.add(menus.item("Base map a&ddress…", "", this::askForAddress));
        baseMap.shown.watch(() -> tiles.setSelected(baseMap.shown.get().isPresent()));
    }

    JMenu menu() {
        return menu;
    }

    private void addLayer() {
        desk.files()
                .open("Add a layer behind the mains", Sources.MAINS)
                .ifPresent(file -> session.jobs.run(
                        "Opening",
                        monitor -> session.services.get(GisFiles.class).layers(file),
                        names -> pick(file, names).ifPresent(name -> scenery.add(file, name))));
    }

    private Optional<String> pick(Path file, List<String> names) {
        if (names.isEmpty()) {
            throw new InputException(file + " has no layers.");
        }
        Choice<String> layer = new Choice<>("Layer to add", names, name -> name);
        return layer.chosen().isPresent()
                        && (names.size() == 1 || desk.files().ask("Add a layer", new Form().row(layer), "Add"))
                ? layer.chosen()
                : Optional.empty();
    }

    private void toggleBaseMap() {
        // The tick follows what is on the map, which may yet be refused.
        boolean wanted = tiles.isSelected();
        tiles.setSelected(false);
        if (wanted) {
            session.tiles.get().ifPresentOrElse(baseMap::turnOn, this::askForAddress);
        } else {
            baseMap.turnOff();
        }
    }

    private void askForAddress() {
        Optional<TileAddress> earlier = session.tiles.get();
        Entry address = new Entry(
                        "Tile address", earlier.map(TileAddress::template).orElse(""))
                .hinting("https://tiles.example.org/{z}/{x}/{y}.png");
        Entry credit = new Entry("Credit", earlier.map(TileAddress::attribution).orElse(""))
                .hinting("As the server's terms require");
        Note fault = Controls.named("Fault in the address", new Note("", Look::alarm));
        Form form = new Form()
                .note(
                        "Give the address that QGIS would take for XYZ tiles. Its server will learn where you are looking."
                                + " Reports that you save will hold the address, and offer the same base map.")
                .row(address)
                .row(credit)
                .wide(fault);
        while (desk.files().ask("Base map", form, "Show it")) {
            try {
                TileAddress given = new TileAddress(address.getText(), credit.getText());
                session.tiles.set(given);
                baseMap.turnOn(given);
                return;
            } catch (InputException e) {
                fault.say(String.valueOf(e.getMessage()));
            }
        }
    }
}

package org.clearmain.ui.shell;

import java.awt.Desktop;
import java.io.IOException;
import java.nio.file.Path;
import javax.swing.JMenu;
import org.clearmain.files.Release;
import org.clearmain.task.InputException;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.page.Desk;

/** Help that needs no browser and no network. Each line of a page is a heading, a bar, and its words. */
record HelpMenu(Desk desk, Menus menus) {
    private static final String START = """
            1. Open your data|Choose File › Open mains and model, or drop the files on the window. The Data page shows \
            how they were understood. Correct anything there. With no model, flows are estimated from the mains.
            2. See which mains matter|The map colours each main by how brown its water would turn if its flow rose. Red \
            is worst. Click a main for its figures. The People page says who would be affected, and by which mains.
            3. Try an event|On the Event page, choose what happens. Click a node to burst or draw from, or a main to shut. \
            Press Enter, and play the plume.
            4. Plan the work|The Programme page chooses hydrants and dates, and makes a pack for the crew.
            5. Keep the results|File › Export layers writes them for QGIS. File › Export a report writes a page to send on.
            Finding your way|Zoom in for street names, nodes, hydrants and valves. Search for any of them above the map. \
            The Map menu adds your own layers, or a base map.
            """;

    private static final String WORDS = """
            Turbidity, NTU|How cloudy water is. 4 NTU is the usual limit at the tap, and customers see about 10.
            Material on the wall|Fine particles, mostly iron and manganese, that build up on any main. A rise in flow \
            strips them. It is counted by what it would do: 1 NTU·m³ turns 1 m³ of water to 1 NTU.
            The test|The rise in flow that every main is asked to bear, so that they can be compared. Set it on the Risk page.
            Safe flow|The highest flow that keeps a main's water within the limit, however long the main is.
            Score|A main's turbidity in the test, times the water that it carries each day. Rank 1 has the highest.
            Stretch|Neighbouring pieces of main of one size and material, in one street.
            Shear|The drag of the water on the wall. Material stays only if it is stronger than the daily peak of shear.
            Conditioning|Raising the flow in steps, so that the wall is cleaned without the water passing the limit.
            Four times in five|The range in which the true figure should lie. Readings at hydrants narrow it.
            """;

    private static final String KEYS = """
            Ctrl+1 to Ctrl+9|Go to a page. Enter in a field runs it. On a Mac, use Command for Ctrl.
            Ctrl+F|Find a main, street, node, hydrant, valve or job. Enter goes to the next match.
            F6|Go to the map. Arrows pan, + and − zoom, Home shows everything, and Enter picks what is under the cross.
            F7|Go to the tables. Arrows choose one, and Tab goes into it. F8 goes to its headings, and Space sorts by one.
            Esc|Cancel the work, and dismiss the error.
            """;

    JMenu menu() {
        JMenu menu = Menus.menu("&Help");
        menu.add(menus.item("&Getting started", "F1", () -> show("Getting started", START)));
        menu.add(menus.item("What the &words mean", "", () -> show("What the words mean", WORDS)));
        menu.add(menus.item("&Keyboard", "", () -> show("Keyboard", KEYS)));
        desk.session()
                .services
                .manual()
                .ifPresent(folder -> menu.add(menus.item("Open the &manual's folder", "", () -> open(folder))));
        menu.addSeparator();
        menu.add(menus.item(
                "&About Clearmain",
                "",
                () -> show(
                        "About Clearmain",
                        "Clearmain " + Release.VERSION + "|Discolouration risk in drinking water mains, on the map."
                                + " THIRD-PARTY.md, in its folder, credits the work of others that it uses.\nJava|"
                                + Runtime.version() + " on " + System.getProperty("os.name"))));
        return menu;
    }

    private void show(String title, String page) {
        Form form = new Form();
        page.lines()
                .map(line -> line.split("\\|", 2))
                .forEach(line -> form.heading(line[0]).note(line[1]));
        desk.files().tell(title, form);
    }

    private void open(Path folder) {
        desk.session()
                .jobs
                .run(
                        "Opening the manual",
                        monitor -> {
                            try {
                                Desktop.getDesktop().open(folder.toFile());
                                return "Opened " + folder + ".";
                            } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
                                throw new InputException(
                                        "The manual could not be opened from here. It is in " + folder + ".", e);
                            }
                        },
                        desk.session().jobs.news::set);
    }
}

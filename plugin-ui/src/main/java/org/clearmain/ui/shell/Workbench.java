package org.clearmain.ui.shell;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.clearmain.gis.Output;
import org.clearmain.gis.StudyRequest;
import org.clearmain.report.draw.TileAddress;
import org.clearmain.risk.RiskOptions;
import org.clearmain.ui.Workspace;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Glyph;
import org.clearmain.ui.map.MapBar;
import org.clearmain.ui.map.MapView;
import org.clearmain.ui.page.Desk;
import org.clearmain.ui.page.Dock;
import org.clearmain.ui.page.Exports;
import org.clearmain.ui.page.FileDialogs;
import org.clearmain.ui.page.Pages;
import org.clearmain.ui.session.Product;
import org.clearmain.ui.session.Services;
import org.clearmain.ui.session.Session;
import org.clearmain.ui.session.Settings;
import org.clearmain.ui.session.Sources;
import org.clearmain.wording.DisplayUnits;

/** Lays out one workspace, and joins its views to each other. */
final class Workbench implements Workspace {
    private static final Map<String, String> TABS =
            Map.of("Data", "Materials", "Risk", "Stretches", "Condition", "Conditioning", "Calibrate", "Calibration");

    private final Session session;
    private final Consumer<Workbench> closed;
    private final JPanel panel = Controls.named("Clearmain", new JPanel(new BorderLayout()));
    private final CardLayout cards = new CardLayout();
    private final JPanel body = new JPanel(cards);
    private final Desk desk;
    private final Exports exports;
    private final MapBar bar;
    private final Rail rail;
    private final Menus menus;
    private final JMenu file = Menus.menu("&File");
    private final JMenu view = Menus.menu("&View");

    Workbench(Services services, Consumer<Workbench> closed) {
        this.closed = closed;
        session = new Session(services);
        menus = new Menus(session.jobs);
        MapView map = new MapView(session);
        Dock dock = new Dock(session);
        desk = new Desk(session, map, dock, new FileDialogs(panel));
        exports = new Exports(desk);
        bar = new MapBar(session, map);
        rail = new Rail(Pages.of(desk, exports), page -> dock.raise(TABS.getOrDefault(page.title(), page.title())));
        body.add(welcome(), "welcome");
        body.add(work(), "work");
        JPanel top = new JPanel(new BorderLayout());
        top.add(menuBar(), BorderLayout.PAGE_START);
        top.add(new ErrorBar(session.jobs.error));
        panel.add(top, BorderLayout.PAGE_START);
        panel.add(body);
        panel.add(new StatusBar(session.jobs).view(), BorderLayout.PAGE_END);
        panel.setTransferHandler(new FileDrop(
                files -> desk.leaving(() -> session.openFiles(files)).run()));
        Controls.onKey(panel, "ESCAPE", () -> {
            session.jobs.error.clear();
            session.jobs.cancel();
        });
        session.request.onSet(request -> turnTo("Data"));
        session.saved.onSet(saved -> turnTo("Risk"));
        session.pipe.onSet(pipe -> {
            if (rail.current().matches("Data|Risk")) {
                rail.show("Pipe");
            }
        });
    }

    @Override
    public JComponent panel() {
        return panel;
    }

    @Override
    public void openSample(RiskOptions options, UnaryOperator<Output> record) {
        session.jobs
                .guarded(() -> session.openSample(Settings.of(options, record)))
                .run();
    }

    @Override
    public void open(StudyRequest request, RiskOptions options, UnaryOperator<Output> record) {
        session.open(request, Settings.of(options, record));
    }

    @Override
    public void openOutput(Path output) {
        session.openOutput(output);
    }

    @Override
    public void useUsUnits(boolean us) {
        desk.dock().keepingTab(() -> session.units.set(us ? DisplayUnits.US : DisplayUnits.METRIC));
    }

    @Override
    public void offerBaseMap(String address, String credit) {
        session.tiles.set(new TileAddress(address, credit));
    }

    @Override
    public void close() {
        // The base map belongs to the event thread, and a bundle may be stopped from any.
        SwingUtilities.invokeLater(desk.map().baseMap()::turnOff);
        session.jobs.close();
        session.simulator.close();
        closed.accept(this);
    }

    /** Adds what only a window of our own can offer. */
    void inWindow(JFrame frame, Runnable quit, boolean dark, Consumer<Boolean> setDark) {
        JCheckBoxMenuItem theme = new JCheckBoxMenuItem("", dark);
        view.add(menus.wired(theme, "&Dark theme", "menu D", () -> setDark.accept(theme.isSelected())));
        file.addSeparator();
        file.add(menus.item("&Quit", "menu Q", desk.leaving(quit)));
        session.subject.onSet(subject -> frame.setTitle(subject + " – Clearmain"));
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                desk.leaving(quit).run();
            }
        });
    }

    private void turnTo(String page) {
        cards.show(body, "work");
        if (!page.equals(rail.current())) {
            rail.show(page);
        }
    }

    private void chooseData() {
        List<String> extensions = Stream.concat(Sources.MAINS.stream(), Sources.HYDRAULICS.stream())
                .distinct()
                .toList();
        List<Path> files = desk.files().open("Open mains and model (choose both, or one at a time)", extensions, true);
        if (!files.isEmpty()) {
            session.openFiles(files);
        }
    }

    private void chooseOutput() {
        desk.files().open("Open an earlier output", List.of("gpkg", "shp")).ifPresent(session::openOutput);
    }

    private void openSample() {
        session.openSample(Settings.usual());
    }

    private Welcome welcome() {
        Welcome welcome = new Welcome();
        if (session.services.sample().isPresent()) {
            welcome.offer(
                    Glyph.MAP,
                    "Try the sample town",
                    "A synthetic market town, with<br>its model and hydrants",
                    desk.leaving(this::openSample));
        }
        welcome.offer(
                Glyph.FOLDER,
                "Open your own data",
                "Your mains from GIS, and a<br>model or their flows",
                desk.leaving(this::chooseData));
        welcome.offer(
                Glyph.LAYERS,
                "Open an earlier output",
                "Layers that Clearmain wrote,<br>to explore and restyle",
                desk.leaving(this::chooseOutput));
        return welcome;
    }

    private JPanel work() {
        JPanel above = new JPanel(new BorderLayout());
        above.add(bar.view(), BorderLayout.PAGE_START);
        above.add(desk.map());

        JPanel work = new JPanel(new BorderLayout());
        work.add(rail.view(), BorderLayout.LINE_START);
        work.add(new Divided(above, desk.dock().view()));
        return work;
    }

    private JMenuBar menuBar() {
        file.add(menus.item("&Open mains and model…", "menu O", desk.leaving(this::chooseData)));
        file.add(menus.item("Open an &earlier output…", "menu shift O", desk.leaving(this::chooseOutput)));
        file.add(menus.item("Open the &sample town", "", desk.leaving(this::openSample)))
                .setEnabled(session.services.sample().isPresent());
        file.addSeparator();
        file.add(menus.item("Export &layers…", "menu S", exports::layers));
        file.add(menus.item("Export the &map as PNG…", "menu M", exports::picture));
        JMenu reports = Menus.menu("Export a &report");
        reports.setEnabled(false);
        session.problems.watch(() -> {
            reports.removeAll();
            session.products().stream()
                    .map(Product::title)
                    .forEach(title -> reports.add(menus.item(
                            title + " report…", title.equals("Risk") ? "menu R" : "", () -> desk.saveReport(title))));
            reports.setEnabled(reports.getItemCount() > 0);
        });
        file.add(reports);
        List<String> titles = rail.titles();
        titles.forEach(title -> view.add(menus.item(title, "menu " + (titles.indexOf(title) + 1), () -> {
            turnTo(title);
            rail.enter();
        })));
        view.addSeparator();
        view.add(menus.item("&Find", "menu F", bar::startSearch));
        view.add(menus.item("Move to the &map", "F6", desk.map()::requestFocusInWindow));
        view.add(menus.item("Move to the &tables", "F7", desk.dock()::enter));
        view.add(menus.item("Zoom &in", "menu EQUALS", () -> desk.map().zoom(2)));
        view.add(menus.item("Zoom &out", "menu MINUS", () -> desk.map().zoom(0.5)));
        view.add(menus.item("&Whole network", "menu 0", desk.map()::showAll));
        view.add(menus.item("&Play or pause", "menu P", bar::playOrPause));
        view.addSeparator();
        JCheckBoxMenuItem us = new JCheckBoxMenuItem();
        view.add(menus.wired(us, "&US units (gpm, inches, feet)", "menu U", () -> useUsUnits(us.isSelected())));
        session.units.onSet(units -> us.setSelected(units == DisplayUnits.US));
        JMenuBar menuBar = new JMenuBar();
        menuBar.add(file);
        menuBar.add(view);
        menuBar.add(new MapMenu(desk, menus).menu());
        menuBar.add(new HelpMenu(desk, menus).menu());
        return menuBar;
    }
}

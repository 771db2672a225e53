package org.clearmain.ui.shell;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import java.awt.AWTError;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.LookAndFeel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.UnsupportedLookAndFeelException;
import javax.swing.WindowConstants;
import org.clearmain.task.InputException;
import org.clearmain.ui.Workspace;
import org.clearmain.ui.look.Look;

/** A workspace in a window of its own. This is the one place that changes the look and feel, and it changes it back. */
final class OwnWindow {
    private static final String NO_DISPLAY =
            "There is no display to open a window on. Run this on a desktop, or use clearmain risk --report X.html for a map without one.";

    private final CountDownLatch ended = new CountDownLatch(1);
    private final List<Runnable> undoing = new CopyOnWriteArrayList<>();

    /** Waits until the window is closed. */
    void show(boolean dark, Supplier<Workbench> workbench, Consumer<Workspace> start) {
        requireDisplay();
        try {
            SwingUtilities.invokeAndWait(() -> open(dark, workbench, start));
            ended.await();
        } catch (InterruptedException e) {
            // Ctrl-C closes the window as its button would.
            ended.countDown();
        } catch (InvocationTargetException e) {
            throw new IllegalStateException(e.getCause());
        } finally {
            CompletableFuture.runAsync(() -> undoing.forEach(Runnable::run), SwingUtilities::invokeLater)
                    .join();
        }
    }

    void close() {
        ended.countDown();
    }

    private static void requireDisplay() {
        try {
            if (GraphicsEnvironment.isHeadless()) {
                throw new InputException(NO_DISPLAY);
            }
            GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        } catch (AWTError | LinkageError e) {
            throw new InputException(NO_DISPLAY + " Java says: " + e.getMessage(), e);
        }
    }

    private void open(boolean dark, Supplier<Workbench> maker, Consumer<Workspace> start) {
        LookAndFeel before = UIManager.getLookAndFeel();
        Object loader = UIManager.put("ClassLoader", FlatLaf.class.getClassLoader());
        undoing.add(() -> {
            UIManager.put("ClassLoader", loader);
            install(before);
        });
        FlatInterFont.installLazy();
        FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
        dress(dark);
        Workbench workbench = maker.get();
        JFrame frame = new JFrame("Clearmain");
        undoing.add(0, () -> {
            frame.dispose();
            workbench.close();
        });
        workbench.inWindow(frame, this::close, dark, chosen -> {
            dress(chosen);
            SwingUtilities.updateComponentTreeUI(frame);
        });
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.setIconImages(Stream.of(16, 32, 64, 256).map(Logo::image).toList());
        frame.add(workbench.panel());
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        frame.setMinimumSize(
                new Dimension(Math.min(screen.width, Look.px(960)), Math.min(screen.height, Look.px(600))));
        frame.setSize(Math.min(screen.width, Look.px(1560)), Math.min(screen.height, Look.px(940)));
        frame.setLocationRelativeTo(null);
        frame.setVisible(true);
        start.accept(workbench);
    }

    private static void dress(boolean dark) {
        FlatLaf theme = dark ? new FlatDarkLaf() : new FlatLightLaf();
        String shade = dark ? "#24475c" : "#d5e7f2";
        theme.setExtraDefaults(Map.ofEntries(
                Map.entry("@accentColor", dark ? "#3d94c0" : "#146a94"),
                Map.entry("@background", dark ? "#282d33" : "#f4f6f8"),
                Map.entry("@foreground", dark ? "#dfe4e9" : "#1c2733"),
                Map.entry("Component.arc", "6"),
                Map.entry("TextComponent.arc", "6"),
                // A choice may start long work, so arrow keys choose nothing until Enter.
                Map.entry("ComboBox.noActionOnKeyNavigation", "true"),
                Map.entry("ScrollBar.thumbArc", "999"),
                Map.entry("ScrollBar.thumbInsets", "2,2,2,2"),
                Map.entry("TabbedPane.tabHeight", "28"),
                Map.entry("Table.background", dark ? "#1d2126" : "#fff"),
                Map.entry("Table.alternateRowColor", dark ? "#22272d" : "#f7f9fa"),
                Map.entry("Table.selectionInactiveBackground", shade),
                Map.entry("ToggleButton.toolbar.selectedBackground", shade)));
        install(theme);
    }

    private static void install(LookAndFeel theme) {
        try {
            UIManager.setLookAndFeel(theme);
        } catch (UnsupportedLookAndFeelException e) {
            throw new IllegalStateException(e);
        }
    }
}

package org.clearmain.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import javax.swing.text.JTextComponent;
import org.clearmain.testing.Finished;
import org.clearmain.testing.Outside;

/** Runs {@code clearmain ui} in the shared framework, and works its window with a real pointer and keys. */
final class Driver implements AutoCloseable {
    static final Path PIPES = Cli.SAMPLE.resolve("pipes.shp");
    static final Path MODEL = Cli.SAMPLE.resolve("town.inp");
    static final List<Object> TOWN = List.of("--pipes", PIPES, "--model", MODEL, "--as-of", "2026-06-01");

    private static final long PATIENCE_SECONDS = 60;

    private final Robot robot;
    private final FutureTask<Finished> command;
    private final JFrame frame;

    Driver(Object... arguments) throws AWTException {
        requireDisplay();
        robot = new Robot();
        robot.setAutoDelay(15);
        command = new FutureTask<>(() -> Cli.run("ui", "--debug", List.of(arguments)));
        new Thread(command, "clearmain ui").start();
        await(
                "the window",
                () -> command.isDone() || showing(JFrame.class).findAny().isPresent());
        frame = ask(() -> showing(JFrame.class).findFirst()).orElseThrow(() -> new AssertionError(finished()));
        act(() -> frame.setBounds(0, 0, 1366, 728));
        robot.waitForIdle();
    }

    static void requireDisplay() {
        Outside.require(!GraphicsEnvironment.isHeadless(), "The window is tested on Linux, with Xvfb on the path");
    }

    static <T> T ask(Callable<T> question) {
        FutureTask<T> answer = new FutureTask<>(question);
        SwingUtilities.invokeLater(answer);
        try {
            return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    static void act(Runnable action) {
        ask(Executors.callable(action));
    }

    static void await(String what, Callable<Boolean> condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!ask(condition)) {
            if (System.nanoTime() > end) {
                throw new AssertionError("Gave up waiting for " + what + ". The window says: "
                        + ask(() ->
                                showing(JTextArea.class).map(JTextArea::getText).toList()));
            }
            java.util.concurrent.locks.LockSupport.parkNanos(25_000_000);
        }
    }

    static Stream<Component> within(Component parent) {
        Component[] children = parent instanceof JMenu menu
                ? menu.getMenuComponents()
                : parent instanceof Container container ? container.getComponents() : new Component[0];
        return Stream.concat(Stream.of(parent), Arrays.stream(children).flatMap(Driver::within));
    }

    static <T> Stream<T> showing(Class<T> type) {
        return Arrays.stream(Window.getWindows())
                .flatMap(Driver::within)
                .filter(Component::isShowing)
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** Waits until a control with a name shows. */
    static <T extends Component> T find(Class<T> type, String name) {
        Supplier<Optional<T>> search =
                () -> showing(type).filter(each -> name.equals(each.getName())).findFirst();
        await(name, () -> search.get().isPresent());
        return ask(search::get).orElseThrow();
    }

    static double number(String text) {
        return Double.parseDouble(text.replaceFirst(" .*", "").replace(",", ""));
    }

    /** Row -1 is the selected one. */
    static Object cell(String name, int row, int column) {
        JTable table = find(JTable.class, name);
        return ask(() -> table.getValueAt(row < 0 ? table.getSelectedRow() : row, column));
    }

    static long pixels(BufferedImage image, int rgb) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(pixel -> (pixel & 0xffffff) == rgb)
                .count();
    }

    static Set<Thread> workers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("Clearmain: "))
                .collect(Collectors.toSet());
    }

    /** Waits until no work is left, and none has followed from it. */
    Driver settle() {
        do {
            await("the work to end", () -> workers().isEmpty());
            robot.waitForIdle();
        } while (!workers().isEmpty());
        return this;
    }

    String text(String name) {
        JComponent control = find(JComponent.class, name);
        return ask(() -> control instanceof JLabel label ? label.getText() : ((JTextComponent) control).getText());
    }

    /** Empty if there is no error. */
    String error() {
        return ask(() -> showing(JTextArea.class)
                .filter(each -> "Error".equals(each.getName()))
                .map(JTextArea::getText)
                .collect(Collectors.joining()));
    }

    Driver click(String name) {
        JComponent control = find(JComponent.class, name);
        Point middle = middleOf(control);
        return click(middle.x, middle.y);
    }

    /** Presses a button of the dialog that is about to show. */
    Driver answer(String text) {
        Supplier<Optional<JButton>> search = () -> showing(JDialog.class)
                .flatMap(Driver::within)
                .flatMap(each -> each instanceof JButton button && text.equals(button.getText())
                        ? Stream.of(button)
                        : Stream.empty())
                .findFirst();
        await(text, () -> search.get().isPresent());
        act(() -> search.get().orElseThrow().doClick());
        robot.waitForIdle();
        return settle();
    }

    Driver clickFirstRow(String name) {
        JTable table = find(JTable.class, name);
        robot.waitForIdle();
        Point corner = ask(table::getLocationOnScreen);
        return click(corner.x + 10, corner.y + 10);
    }

    Driver click(int x, int y) {
        robot.mouseMove(x, y);
        robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
        robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        robot.waitForIdle();
        return this;
    }

    Point middleOf(JComponent control) {
        act(() -> control.scrollRectToVisible(new Rectangle(control.getSize())));
        robot.waitForIdle();
        return ask(() -> new Point(
                control.getLocationOnScreen().x + control.getWidth() / 2,
                control.getLocationOnScreen().y + control.getHeight() / 2));
    }

    /** Holds keys down together. */
    Driver press(int... keys) {
        Arrays.stream(keys).forEach(robot::keyPress);
        Arrays.stream(keys).forEach(robot::keyRelease);
        robot.waitForIdle();
        return this;
    }

    Driver awaitFocus(String name) {
        await("the focus in " + name, find(JComponent.class, name)::isFocusOwner);
        return this;
    }

    Driver fill(String name, String text) {
        JTextField field = find(JTextField.class, name);
        act(() -> field.setText(text));
        return this;
    }

    Driver enter(String name, String text) {
        return fill(name, text).click(name).press(KeyEvent.VK_ENTER).settle();
    }

    Driver choose(String name, String item) {
        JComboBox<?> list = find(JComboBox.class, name);
        act(() -> list.setSelectedIndex(IntStream.range(0, list.getItemCount())
                .filter(i -> list.getItemAt(i).toString().contains(item))
                .findFirst()
                .orElseThrow()));
        return settle();
    }

    String chosen(String name) {
        JComboBox<?> list = find(JComboBox.class, name);
        return ask(() -> String.valueOf(list.getSelectedItem()));
    }

    Driver tab(String title) {
        JTabbedPane tabs = find(JTabbedPane.class, "Tables and charts");
        act(() -> tabs.setSelectedIndex(IntStream.range(0, tabs.getTabCount())
                .filter(i -> tabs.getTitleAt(i).startsWith(title))
                .findFirst()
                .orElseThrow()));
        return this;
    }

    Driver menu(String name) {
        JMenuItem item = (JMenuItem) ask(() -> within(frame)
                .filter(each -> each instanceof JMenuItem && name.equals(each.getName()))
                .findFirst()
                .orElseThrow());
        SwingUtilities.invokeLater(item::doClick);
        robot.waitForIdle();
        return this;
    }

    /** Answers the file dialog that is about to show. */
    Driver file(Path file) {
        await("a file dialog", () -> showing(JFileChooser.class).findAny().isPresent());
        act(() -> showing(JFileChooser.class).toList().forEach(chooser -> {
            chooser.setSelectedFiles(new File[] {file.toFile()});
            chooser.approveSelection();
        }));
        robot.waitForIdle();
        return settle();
    }

    /** As a file manager would. */
    Driver drop(Path... files) {
        JComponent workspace = find(JComponent.class, "Clearmain");
        act(() -> workspace
                .getTransferHandler()
                .importData(new TransferHandler.TransferSupport(
                        workspace, new java.awt.datatransfer.StringSelection("") {
                            @Override
                            public boolean isDataFlavorSupported(java.awt.datatransfer.DataFlavor flavor) {
                                return flavor.isFlavorJavaFileListType();
                            }

                            @Override
                            public Object getTransferData(java.awt.datatransfer.DataFlavor flavor) {
                                return Arrays.stream(files).map(Path::toFile).toList();
                            }
                        })));
        robot.waitForIdle();
        return settle();
    }

    BufferedImage see(String name) {
        JComponent control = find(JComponent.class, name);
        robot.waitForIdle();
        return robot.createScreenCapture(ask(() -> new Rectangle(control.getLocationOnScreen(), control.getSize())));
    }

    BufferedImage awaitPicture(String name, Predicate<BufferedImage> condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        return Stream.generate(() -> see(name))
                .takeWhile(image -> System.nanoTime() < end)
                .filter(condition)
                .findFirst()
                .orElseThrow(() -> new AssertionError("Gave up waiting for a picture in " + name));
    }

    Color colourAtMiddle(String name) {
        BufferedImage image = see(name);
        return new Color(image.getRGB(image.getWidth() / 2, image.getHeight() / 2));
    }

    /** Leaves a picture of the window in target/screenshots, for whoever changes it to look at. */
    Driver screenshot(String name) throws IOException {
        Path folder = Files.createDirectories(Outside.checkout().resolve("bundles/host/target/screenshots"));
        ImageIO.write(see("Clearmain"), "png", folder.resolve(name + ".png").toFile());
        return this;
    }

    @Override
    public void close() {
        act(() -> showing(JDialog.class).toList().forEach(JDialog::dispose));
        SwingUtilities.invokeLater(() -> frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING)));
        await("the window to close", () -> {
            showing(JButton.class)
                    .filter(button -> "Discard them".equals(button.getText()))
                    .toList()
                    .forEach(JButton::doClick);
            return command.isDone();
        });
        assertThat(finished().exit()).as(finished().err()).isZero();
        assertThat(workers()).isEmpty();
    }

    private Finished finished() {
        try {
            return command.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(e);
        }
    }
}

package org.clearmain.ui.page;

import java.awt.Dimension;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.clearmain.files.InputFile;
import org.clearmain.ui.look.Controls;
import org.clearmain.ui.look.Form;
import org.clearmain.ui.look.Look;

/** Asks questions in dialogs: mostly for files, starting each time in the folder of the last. */
public final class FileDialogs {
    private final JComponent owner;
    private final Set<Path> opened = new HashSet<>();
    private File folder = new File("").getAbsoluteFile();

    public FileDialogs(JComponent owner) {
        this.owner = owner;
    }

    public Optional<Path> open(String title, List<String> extensions) {
        return open(title, extensions, false).stream().findFirst();
    }

    /** Empty if the user cancels. */
    public List<Path> open(String title, List<String> extensions, boolean several) {
        JFileChooser chooser = chooser(title, extensions);
        chooser.setMultiSelectionEnabled(several);
        if (chooser.showOpenDialog(owner) != JFileChooser.APPROVE_OPTION) {
            return List.of();
        }
        folder = chooser.getCurrentDirectory();
        List<Path> files = (several ? Arrays.stream(chooser.getSelectedFiles()) : Stream.of(chooser.getSelectedFile()))
                .map(File::toPath)
                .toList();
        opened.addAll(files);
        return files;
    }

    /** A name with none of the extensions gets the first. Only a GeoPackage, which is added to, is taken without asking. */
    Optional<Path> save(String title, String name, List<String> extensions) {
        JFileChooser chooser = chooser(title, extensions);
        chooser.setSelectedFile(new File(folder, name));
        while (chooser.showSaveDialog(owner) == JFileChooser.APPROVE_OPTION) {
            folder = chooser.getCurrentDirectory();
            Path typed = chooser.getSelectedFile().toPath();
            Path file = extensions.contains(InputFile.extension(typed))
                    ? typed
                    : typed.resolveSibling(typed.getFileName() + "." + extensions.get(0));
            if (!Files.exists(file)
                    || InputFile.extension(file).equals("gpkg")
                    || confirm("The file " + file.getFileName() + " exists already.", "Replace it")) {
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }

    /** Whether the user wants to go ahead with something that cannot be undone. */
    public boolean confirm(String warning, String action) {
        String[] answers = {action, "Cancel"};
        return JOptionPane.showOptionDialog(
                        owner,
                        warning,
                        "Clearmain",
                        JOptionPane.DEFAULT_OPTION,
                        JOptionPane.WARNING_MESSAGE,
                        null,
                        answers,
                        answers[1])
                == 0;
    }

    /** Whether the user filled in a form and went ahead. */
    public boolean ask(String title, Form form, String action) {
        return show(title, form, 170, action, "Cancel") == 0;
    }

    /** Shows a page to read. */
    public void tell(String title, Form page) {
        show(title, page, Math.min(480, 40 * page.getComponentCount()), "Close");
    }

    private int show(String title, Form form, int height, String... answers) {
        JScrollPane pane = Controls.named(title, form.scrolling());
        pane.setPreferredSize(new Dimension(Look.px(540), Look.px(height)));
        return JOptionPane.showOptionDialog(
                owner, pane, title, JOptionPane.DEFAULT_OPTION, JOptionPane.PLAIN_MESSAGE, null, answers, answers[0]);
    }

    /** The files that the user has chosen to read, which nothing may overwrite. */
    Set<Path> opened() {
        return opened;
    }

    private JFileChooser chooser(String title, List<String> extensions) {
        JFileChooser chooser = extensions.contains("gdb") ? new DataChooser(folder) : new JFileChooser(folder);
        chooser.setDialogTitle(title);
        chooser.setPreferredSize(new Dimension(Look.px(700), Look.px(440)));
        chooser.setFileFilter(new FileNameExtensionFilter(
                extensions.stream().map(extension -> "*." + extension).collect(Collectors.joining(", ")),
                extensions.toArray(String[]::new)));
        return chooser;
    }
}

package org.clearmain.ui.shell;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;

/** Takes files that are dropped on the workspace. */
@SuppressWarnings("serial")
final class FileDrop extends TransferHandler {
    private final Consumer<List<Path>> taker;

    FileDrop(Consumer<List<Path>> taker) {
        this.taker = taker;
    }

    @Override
    public boolean canImport(TransferSupport offer) {
        boolean files = offer.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
        if (files && offer.isDrop() && (offer.getSourceDropActions() & COPY) != 0) {
            // A file manager takes a move as leave to delete the original.
            offer.setDropAction(COPY);
        }
        return files;
    }

    @Override
    public boolean importData(TransferSupport offer) {
        try {
            List<?> files = (List<?>) offer.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
            List<Path> paths =
                    files.stream().map(file -> ((File) file).toPath()).toList();
            // Later, since the file manager waits until this returns.
            SwingUtilities.invokeLater(() -> taker.accept(paths));
            return true;
        } catch (UnsupportedFlavorException | IOException unreadable) {
            return false;
        }
    }
}

package org.clearmain.ui;

import java.util.function.Consumer;
import org.clearmain.task.InputException;
import org.osgi.annotation.versioning.ProviderType;

/** The service that makes workspaces. */
@ProviderType
public interface Workspaces {
    /** A workspace for a host to embed. Call this on Swing's event thread. It changes nothing outside its panel. */
    Workspace create();

    /**
     * Shows a workspace in a window of its own, and waits until that is closed or this thread is interrupted. The look
     * and feel of the whole JVM is Clearmain's meanwhile, so a host with windows of its own should {@link #create}.
     *
     * @param start called on the event thread once the window shows, to open something
     * @throws InputException if there is no display
     */
    void show(boolean dark, Consumer<Workspace> start);
}

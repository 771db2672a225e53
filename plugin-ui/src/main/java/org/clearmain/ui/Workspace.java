package org.clearmain.ui;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import javax.swing.JComponent;
import org.clearmain.gis.Output;
import org.clearmain.gis.StudyRequest;
import org.clearmain.risk.RiskOptions;
import org.clearmain.task.InputException;
import org.osgi.annotation.versioning.ProviderType;

/** A map of one network with its tables, charts and tools. Call its methods on Swing's event thread. */
@ProviderType
public interface Workspace extends AutoCloseable {
    /** To add to a window. It takes the host's look and feel, and shows a welcome until something is opened. */
    JComponent panel();

    /** Opens the synthetic town in the folder that the framework property {@code clearmain.sample} names, as {@link #open} would. */
    void openSample(RiskOptions options, UnaryOperator<Output> record);

    /**
     * Reads and assesses in the background. The user sees any error, and can correct it.
     *
     * @param record adds the caller's own inputs, options and problems to whatever is exported
     */
    void open(StudyRequest request, RiskOptions options, UnaryOperator<Output> record);

    /** Shows the layers of an earlier output as they were saved. */
    void openOutput(Path file);

    /** Shows figures in gpm, inches, feet and miles, or else in metric. Exported layers do not change. */
    void useUsUnits(boolean us);

    /**
     * Offers a base map, which stays off until the user turns it on.
     *
     * @param address of XYZ tiles, with {z}, {x} and {y}
     * @param credit shown on the map
     * @throws InputException if the address is not one of tiles
     */
    void offerBaseMap(String address, String credit);

    /** Cancels any work, and ends its threads. Stopping the bundle does the same. */
    @Override
    void close();
}

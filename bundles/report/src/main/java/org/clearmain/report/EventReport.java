package org.clearmain.report;

import java.util.List;
import org.clearmain.gis.EventMap;
import org.osgi.annotation.versioning.ProviderType;

/** The report of a network event: who gets discoloured water, how badly and when, and where it came from. */
@ProviderType
public interface EventReport {
    /** Charts some nodes, by index; with none, those with customers whose peaks are highest. */
    String html(EventMap map, List<Integer> watched);
}

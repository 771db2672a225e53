package org.clearmain.outlook;

import java.time.LocalDate;
import org.clearmain.hydraulics.Pairing;
import org.clearmain.risk.RiskAssessment;
import org.clearmain.state.WallOptions;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.trunk.TrunkRun;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that looks at one main of an assessment, given by its index in the inventory. Each method throws an
 * {@link InputException} if that main has no hydraulics.
 */
@ProviderType
public interface Inspector {
    Outlook outlook(Pairing pairing, RiskAssessment assessment, int main);

    /**
     * The main as a trunk of one reach, run through one ordinary cycle from its wall on the as-of date, so that
     * conditioning can be designed for it. The reach is like its worst link throughout.
     *
     * @param length in metres; more than the main's own, where the records cut a long main into pieces
     */
    TrunkRun ordinaryRun(Pairing pairing, RiskAssessment assessment, int main, double length, Monitor monitor);

    /** Walls in which the main was bare at the start of a date. One after the as-of date has no effect yet. */
    WallOptions cleaned(Pairing pairing, WallOptions walls, int main, LocalDate date);
}

package org.clearmain.risk;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import org.clearmain.hydraulics.Link;
import org.clearmain.state.StoredWall;
import org.clearmain.units.Si;
import org.osgi.annotation.versioning.ProviderType;

/** The figures for a main along one link. Flows are unsigned and in m³/s, and shears are in Pa. */
@ProviderType
public interface LinkRisk {
    Link link();

    /** The wall on the as-of date, and its parameters. */
    StoredWall wall();

    /** The highest flow of the cycle. */
    double peakFlow();

    double meanFlow();

    double peakShear();

    double eventShear();

    /** What water gains, in NTU, if it stays in such a pipe throughout the event: 4/D times the release per m². */
    double turbidity();

    /** The highest flow that, held as long as the event, stays within the limit; empty if 5 m/s more still does. */
    OptionalDouble safeFlow();

    /** Material up to the event's shear, TPMU/m². */
    double storedPerArea();

    /** Mean φ from the peak shear to the lesser of the event's and τmax; 0 where that range is empty. */
    double fill();

    /** Days until that range is full; empty if nothing accumulates. */
    OptionalDouble daysUntilFull();

    /** The first date on which the turbidity passes the limit: the as-of date if it has, empty if it never will. */
    Optional<LocalDate> due();

    default RiskClass riskClass() {
        return RiskClass.of(turbidity());
    }

    /** Mean flow in m³ a day: how much supply depends on the pipe. */
    default double served() {
        return meanFlow() * Si.DAY;
    }

    /** Turbidity times supply, in NTU m³ a day. */
    default double score() {
        return turbidity() * served();
    }
}

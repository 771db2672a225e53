package org.clearmain.risk.internal;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import org.clearmain.hydraulics.Link;
import org.clearmain.risk.LinkRisk;
import org.clearmain.state.StoredWall;

record LinkFigures(
        Link link,
        StoredWall wall,
        double peakFlow,
        double meanFlow,
        double peakShear,
        double eventShear,
        double turbidity,
        OptionalDouble safeFlow,
        double storedPerArea,
        double fill,
        OptionalDouble daysUntilFull,
        Optional<LocalDate> due)
        implements LinkRisk {}

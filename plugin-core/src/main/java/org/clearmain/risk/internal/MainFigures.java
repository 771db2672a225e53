package org.clearmain.risk.internal;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.clearmain.asset.Pipe;
import org.clearmain.risk.LinkRisk;
import org.clearmain.risk.PipeRisk;
import org.clearmain.risk.Status;
import org.clearmain.state.StoredWall;

/** A main's result, with the walls of all its links. */
record MainFigures(
        Pipe pipe,
        Status status,
        Optional<LinkRisk> worst,
        OptionalDouble stored,
        Optional<LocalDate> cleaned,
        OptionalInt rank,
        List<StoredWall> walls)
        implements PipeRisk {

    static MainFigures unassessed(Pipe pipe, Status reason, Optional<LocalDate> cleaned) {
        return new MainFigures(
                pipe, reason, Optional.empty(), OptionalDouble.empty(), cleaned, OptionalInt.empty(), List.of());
    }

    static MainFigures assessed(Pipe pipe, List<LinkRisk> links, OptionalDouble stored) {
        LinkRisk worst = Collections.max(links, Comparator.comparingDouble(LinkRisk::turbidity));
        return new MainFigures(
                pipe,
                Status.OK,
                Optional.of(worst),
                stored,
                Optional.ofNullable(worst.wall().cleaned()),
                OptionalInt.empty(),
                links.stream().map(LinkRisk::wall).toList());
    }

    MainFigures withRank(int place) {
        return new MainFigures(pipe, status, worst, stored, cleaned, OptionalInt.of(place), walls);
    }
}

package org.clearmain.risk;

import org.clearmain.state.WallOptions;
import org.clearmain.task.InputException;

/** What an assessment asks. Immutable. */
public final class RiskOptions {
    /** NTU: the limit at the tap. */
    public static final double DEFAULT_LIMIT = 4;

    private final WallOptions walls;
    private final ReferenceEvent event;
    private final double limit;

    private RiskOptions(WallOptions walls, ReferenceEvent event, double limit) {
        this.walls = walls;
        this.event = event;
        this.limit = limit;
    }

    /** The default event and limit, on these walls. */
    public static RiskOptions of(WallOptions walls) {
        return new RiskOptions(walls, ReferenceEvent.DEFAULT, DEFAULT_LIMIT);
    }

    public RiskOptions withEvent(ReferenceEvent reference) {
        return new RiskOptions(walls, reference, limit);
    }

    /** Sets the gain in turbidity, in NTU, that decides the safe flow and the date due. It does not move the classes. */
    public RiskOptions withLimit(double ntu) {
        if (!(ntu > 0 && Double.isFinite(ntu))) {
            throw new InputException("The turbidity limit must be more than 0 NTU.");
        }
        return new RiskOptions(walls, event, ntu);
    }

    public WallOptions walls() {
        return walls;
    }

    public ReferenceEvent event() {
        return event;
    }

    public double limit() {
        return limit;
    }
}

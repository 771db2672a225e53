package org.clearmain.dating;

import java.util.Optional;
import org.clearmain.hydraulics.Link;
import org.clearmain.risk.ReferenceEvent;
import org.clearmain.series.Series;
import org.clearmain.wall.ShearCycle;
import org.jspecify.annotations.Nullable;

/** What the ordinary cycle does in one link. Flows are unsigned, in m³/s. */
public final class LinkCycle {
    private final Link link;
    private final ShearCycle shear;
    private final double peakFlow;
    private final double meanFlow;
    private final @Nullable Series history;

    /** 1, unless the host supplied shears of its own. */
    private final double frictionScale;

    LinkCycle(Link link, ShearCycle shear, double peakFlow, double meanFlow, @Nullable Series history) {
        this.history = history;
        this.link = link;
        this.shear = shear;
        this.peakFlow = peakFlow;
        this.meanFlow = meanFlow;
        double byLaw = link.shear(peakFlow);
        frictionScale = byLaw > 0 && shear.peak() > 0 ? shear.peak() / byLaw : 1;
    }

    public Link link() {
        return link;
    }

    public ShearCycle shear() {
        return shear;
    }

    public double peakFlow() {
        return peakFlow;
    }

    public double meanFlow() {
        return meanFlow;
    }

    /** The flows that the link really had, if they were logged with dates, with ordinary days in their gaps. */
    public Optional<Series> history() {
        return Optional.ofNullable(history).filter(flows -> flows.timeline().isDated());
    }

    /** The shear in Pa at a flow that is not in the cycle. */
    public double shearAt(double flow) {
        return frictionScale * link.shear(flow);
    }

    /** The shear in Pa in a reference event; never less than the cycle's peak. */
    public double shearIn(ReferenceEvent event) {
        double stated =
                switch (event.kind()) {
                    case ADDED_VELOCITY -> shearAt(peakFlow + event.amount() * link.area());
                    case ADDED_SHEAR -> shear.peak() * (1 + event.amount());
                    case ADDED_FLOW -> shearAt(peakFlow + event.amount());
                    case VELOCITY -> shearAt(event.amount() * link.area());
                };
        return Math.max(shear.peak(), stated);
    }
}

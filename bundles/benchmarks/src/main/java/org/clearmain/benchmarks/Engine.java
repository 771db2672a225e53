package org.clearmain.benchmarks;

import java.time.LocalDate;
import org.clearmain.epanet.EpanetProvider;
import org.clearmain.hydraulics.HydraulicsService;
import org.clearmain.hydraulics.WhatIfProvider;
import org.clearmain.hydraulics.internal.ProviderRegistry;
import org.clearmain.state.WallOptions;
import org.clearmain.wall.internal.LawRegistry;
import org.clearmain.wall.internal.VcdmLaw;

/** The core's services on the embedded EPANET, wired by hand, so that no framework is timed. */
final class Engine {
    static final WallOptions WALLS = WallOptions.asOf(LocalDate.of(2026, 6, 1));

    private Engine() {}

    static LawRegistry laws() {
        LawRegistry laws = new LawRegistry();
        laws.addLaw(new VcdmLaw());
        return laws;
    }

    static HydraulicsService hydraulics(WhatIfProvider solver) {
        ProviderRegistry registry = new ProviderRegistry();
        registry.addProvider(new EpanetProvider());
        registry.addWhatIf(solver);
        return registry;
    }
}

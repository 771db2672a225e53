package org.clearmain.hydraulics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.HydraulicsProvider;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.WhatIfModel;
import org.clearmain.hydraulics.WhatIfProvider;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.junit.jupiter.api.Test;

class ProviderRegistryTest {
    private record Broken(String kind) implements HydraulicsProvider, WhatIfProvider {
        @Override
        public WhatIfModel open(HydraulicsRequest request, Monitor monitor) {
            throw new ArithmeticException("no licence");
        }

        @Override
        public Hydraulics cycle(HydraulicsRequest request, Monitor monitor) {
            throw new ArithmeticException("singular matrix");
        }
    }

    private final ProviderRegistry registry = new ProviderRegistry();

    @Test
    void whatIfIsOptional() {
        registry.addProvider(new Broken("log"));
        registry.addProvider(new Broken("solver"));
        registry.addWhatIf(new Broken("solver"));
        assertThat(registry.answersWhatIf("solver")).isTrue();
        assertThat(registry.answersWhatIf("log")).isFalse();
        assertThatThrownBy(() -> registry.whatIf(HydraulicsRequest.of("log", ""), Monitor.SILENT))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'log'", "draw, burst or closure", "from: solver");
        assertThatThrownBy(() -> registry.whatIf(HydraulicsRequest.of("solver", ""), Monitor.SILENT))
                .hasMessageContainingAll("'solver'", "no licence");
    }

    @Test
    void anUnknownKindListsTheOthers() {
        registry.addProvider(new Broken("solver"));
        assertThatThrownBy(() -> registry.cycle(HydraulicsRequest.of("other", ""), Monitor.SILENT))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'other'", "one of: solver");
    }

    @Test
    void aProvidersFaultCarriesItsName() {
        registry.addProvider(new Broken("solver"));
        assertThatThrownBy(() -> registry.cycle(HydraulicsRequest.of("solver", ""), Monitor.SILENT))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("'solver'", "singular matrix");
    }
}

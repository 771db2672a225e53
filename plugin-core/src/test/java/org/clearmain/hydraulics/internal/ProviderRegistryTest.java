package org.clearmain.hydraulics.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.HydraulicsProvider;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.junit.jupiter.api.Test;

class ProviderRegistryTest {
    private record Broken(String kind) implements HydraulicsProvider {
        @Override
        public Hydraulics cycle(HydraulicsRequest request, Monitor monitor) {
            throw new ArithmeticException("singular matrix");
        }
    }

    private final ProviderRegistry registry = new ProviderRegistry();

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

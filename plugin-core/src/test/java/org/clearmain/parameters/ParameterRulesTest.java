package org.clearmain.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.clearmain.asset.MaterialClass;
import org.clearmain.asset.Pipe;
import org.clearmain.wall.Vcdm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterRulesTest {
    private static Pipe pipe(String id, MaterialClass material) {
        return Pipe.withId(id).material(material).build();
    }

    @ParameterizedTest
    @CsvSource({
        "UNLINED_IRON, 0.249, 0.59, 5.7e-4, 1.5, Infinity",
        "UNLINED_IRON, 0.25, 2.3, 5e-5, 1.7, Infinity",
        "LINED, 0.25, 2.3, 5e-5, 1.85, Infinity",
        "LINED, 0.1, 0.59, 5.7e-4, 2.5, Infinity",
        "PLASTIC, 0.4, 0.52, 8.8e-4, 4, 1.8",
        "UNKNOWN, 0.1, 0.59, 5.7e-4, 1.5, Infinity"
    })
    void defaultsGoByClassAndBore(
            MaterialClass material, double bore, double alpha, double betaE, double years, double tauMax) {
        assertThat(ParameterRules.NONE.resolve(pipe("a", material), bore))
                .isEqualTo(new Parameters(Vcdm.of(alpha, betaE, years).withTauMax(tauMax), Origin.DEFAULT));
    }

    @Test
    void theNarrowerRuleWinsAndLeavesTheRestAlone() {
        ParameterRules rules = ParameterRules.builder()
                .forClass(MaterialClass.PLASTIC, new Overrides(Origin.FILE, 1.0, 1e-3, null, null))
                .forClass(MaterialClass.PLASTIC, Size.LARGE, new Overrides(Origin.FILE, 2.0, null, null, null))
                .forPipe("b", new Overrides(Origin.CALIBRATED, 3.0, null, null, null))
                .build();
        assertThat(rules.resolve(pipe("a", MaterialClass.PLASTIC), 0.1).vcdm().alpha())
                .isEqualTo(1);
        assertThat(rules.resolve(pipe("a", MaterialClass.PLASTIC), 0.3).vcdm().alpha())
                .isEqualTo(2);
        assertThat(rules.resolve(pipe("b", MaterialClass.PLASTIC), 0.3))
                .isEqualTo(new Parameters(Vcdm.of(3, 1e-3, 4).withTauMax(1.8), Origin.CALIBRATED));
        assertThat(rules.resolve(pipe("a", MaterialClass.LINED), 0.3).origin()).isEqualTo(Origin.DEFAULT);
    }

    @Test
    void twoRulesForOnePipeAreRefused() {
        Overrides any = new Overrides(Origin.FILE, 1.0, null, null, null);
        assertThatThrownBy(() -> ParameterRules.builder().forPipe("a", any).forPipe("a", any))
                .hasMessageContaining("pipe a");
    }
}

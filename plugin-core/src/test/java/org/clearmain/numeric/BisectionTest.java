package org.clearmain.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BisectionTest {
    @Test
    void aRootIsFoundFromBelowHoweverTheFunctionBends() {
        assertThat(Brent.root(0, 10, x -> x * x - 2))
                .isCloseTo(Math.sqrt(2), within(1e-8))
                .isLessThanOrEqualTo(Math.sqrt(2));
        assertThat(Brent.root(0, 10, x -> Math.pow(x, 40) - 1)).isCloseTo(1, within(1e-8));
        assertThat(Brent.root(0, 10, x -> Math.min(x - 3, 1e-6))).isCloseTo(3, within(1e-8));
    }

    @Test
    void withNoRootTheNearerEndIsGiven() {
        assertThat(Brent.root(1, 2, x -> x)).isEqualTo(1);
        assertThat(Brent.root(1, 2, x -> x - 5)).isEqualTo(2);
    }

    @Test
    void theGreatestWholeNumberIsFoundFromAnyGuess() {
        for (long answer = 3; answer <= 12; answer++) {
            long greatest = answer;
            for (long guess = 0; guess <= 15; guess++) {
                assertThat(Bisection.greatestNear(guess, 3, 12, n -> n <= greatest))
                        .isEqualTo(answer);
            }
        }
    }
}

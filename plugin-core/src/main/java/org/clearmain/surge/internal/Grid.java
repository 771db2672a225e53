package org.clearmain.surge.internal;

import org.clearmain.surge.Pipeline;
import org.clearmain.units.Si;

/** Equal reaches, and the step in which a wave crosses one. Node 0 is at the reservoir, and the last at the valve. */
record Grid(Pipeline main, int reaches) {
    int nodes() {
        return reaches + 1;
    }

    int middle() {
        return reaches / 2;
    }

    /** In metres. */
    double reach() {
        return main.length() / reaches;
    }

    /** In seconds. */
    double step() {
        return reach() / main.waveSpeed();
    }

    /** a/g: the head that a wave carries for each m/s, in seconds. */
    double impedance() {
        return main.waveSpeed() / Si.GRAVITY;
    }

    /** The head in metres that a shear in Pa takes over one reach. */
    double loss(double shear) {
        return 4 * shear * reach() / (Si.DENSITY * Si.GRAVITY * main.bore());
    }
}

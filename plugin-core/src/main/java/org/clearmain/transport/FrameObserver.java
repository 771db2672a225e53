package org.clearmain.transport;

import org.osgi.annotation.versioning.ConsumerType;

/** Sees a simulation as it goes, on the thread that runs it. The simulation itself keeps no frames. */
@ConsumerType
@FunctionalInterface
public interface FrameObserver {
    FrameObserver NONE = frame -> {};

    /** Called at time 0, at every report step, and at the end. */
    void observe(Frame frame);

    default FrameObserver andThen(FrameObserver next) {
        return frame -> {
            observe(frame);
            next.observe(frame);
        };
    }
}

package org.clearmain.epanet;

import org.jspecify.annotations.Nullable;

/** EPANET's C toolkit, holding one project. It serves one thread at a time. */
interface Toolkit extends AutoCloseable {
    /** The engine broke down, as C can on a model that it fails to check. The toolkit is then fit only to close. */
    final class Breakdown extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Breakdown(String reason, @Nullable Throwable cause) {
            super(reason, cause);
        }
    }

    /**
     * Calls {@code EN_function} on the project and gives its error code. An Integer, Long, Double or String is passed
     * as C's int, long, double or text. An array of int, long, double or byte receives what the function puts
     * at that address; one of a single int also passes its value in.
     */
    int call(String function, Object... arguments);

    /** Whether this version of EPANET has {@code EN_function}. */
    boolean has(String function);

    /** How the engine is to name one of this toolkit's own scratch files. */
    String path(String file);

    void write(String file, byte[] content);

    byte[] read(String file);

    @Override
    void close();
}

package org.clearmain.epanet;

import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.clearmain.epanet.Codes.Count;

/** EPANET's own water quality run with a substance that does not react, as an oracle for transport. */
final class Tracer {
    private static final int CHEMICAL = 1;
    private static final int TOLERANCE = 2;
    private static final int QUALITY_STEP = 2;
    private static final int SET_POINT = 2;

    private Tracer() {}

    /**
     * The concentration at every node after each step. Water leaving the source holds the given concentration, a
     * function of the time at which a step starts; all else starts clear. The model must have no sources of its own.
     */
    static double[][] run(Path model, int source, DoubleUnaryOperator concentration, long step, long duration) {
        try (Project project = Models.open(model)) {
            project.call("setqualtype", CHEMICAL, "Tracer", "mg/L", "");
            project.call("setoption", TOLERANCE, 1e-6);
            project.set(Codes.Time.DURATION, duration);
            project.call("settimeparam", QUALITY_STEP, step);
            int nodes = project.count(Count.NODES);
            for (int node = 1; node <= nodes; node++) {
                project.call("setnodevalue", node, 4, 0.0); // initial quality
                project.attempt("setnodevalue", node, 23, 0.0); // a tank's reaction
            }
            for (int link = 1; link <= project.count(Count.LINKS); link++) {
                project.call("setlinkvalue", link, 6, 0.0); // bulk reaction
                project.call("setlinkvalue", link, 7, 0.0); // wall reaction
            }
            project.call("setnodevalue", source + 1, 7, (double) SET_POINT); // type of source
            project.call("solveH");
            project.call("openQ");
            project.call("initQ", 0);
            double[][] series = new double[(int) (duration / step)][nodes];
            for (int i = 0; i < series.length; i++) {
                project.call("setnodevalue", source + 1, 5, concentration.applyAsDouble(i * step)); // its strength
                project.call("runQ", (Object) new long[1]);
                project.call("stepQ", (Object) new long[1]);
                project.call("getnodevalues", 12, series[i]); // quality
            }
            return series;
        }
    }
}

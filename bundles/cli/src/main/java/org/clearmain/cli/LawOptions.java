package org.clearmain.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.clearmain.task.InputException;
import org.clearmain.wall.WallLaws;
import org.clearmain.wall.WallModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a wall law. */
final class LawOptions {
    @Option(names = "--law", paramLabel = "vcdm|podds", description = "The wall law (vcdm).")
    private String law = WallLaws.DEFAULT;

    @Option(
            names = "--coefficient",
            paramLabel = "NAME=N",
            split = ",",
            description = "The law's own values. PODDS has k, b, c_max, p, n and tau_s.")
    private List<String> coefficients = new ArrayList<>();

    @Option(
            names = "--bands",
            paramLabel = "N",
            description = "The papers' N equal bands of strength, instead of the exact answer.")
    private @Nullable Integer bands;

    WallModel model(WallLaws laws) {
        return with(laws.named(law), coefficients);
    }

    OptionalInt bands() {
        return bands == null ? OptionalInt.empty() : OptionalInt.of(bands);
    }

    /** With values written as NAME=N. */
    static WallModel with(WallModel plain, List<String> values) {
        WallModel model = plain;
        for (String value : values) {
            String[] parts = value.split("=", -1);
            if (parts.length != 2 || !Converters.isNumber(parts[1])) {
                throw new InputException("'" + value + "' is not a coefficient and its value. Write it like k=-0.5.");
            }
            model = model.with(parts[0], Double.parseDouble(parts[1]));
        }
        return model;
    }
}

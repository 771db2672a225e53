package org.clearmain.cli;

import java.util.Optional;
import org.clearmain.report.draw.Display;
import org.clearmain.report.draw.TileAddress;
import org.clearmain.task.InputException;
import org.clearmain.wording.DisplayUnits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A base map to offer behind the mains. */
final class TileOptions {
    @Option(
            names = "--tiles",
            order = 890,
            paramLabel = "ADDRESS",
            description = "Offer a base map, such as https://tiles.example.org/{z}/{x}/{y}.png. It stays off until the"
                    + " reader turns it on, since its server learns where they look.")
    private @Nullable String address;

    @Option(names = "--tiles-credit", order = 891, paramLabel = "TEXT", description = "The base map's attribution.")
    private String credit = "";

    Optional<TileAddress> address() {
        if (address == null && !credit.isEmpty()) {
            throw new InputException("--tiles-credit needs --tiles.");
        }
        return Optional.ofNullable(address).map(template -> new TileAddress(template, credit));
    }

    Display display(DisplayUnits units) {
        return new Display(units, address());
    }
}

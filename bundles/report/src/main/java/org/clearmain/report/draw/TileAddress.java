package org.clearmain.report.draw;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.stream.Stream;
import org.clearmain.task.InputException;

/**
 * Where a base map's tiles come from: 256 pixels square, in Web Mercator, counted from the top left. Asking for one
 * tells its server where the user is looking, so nothing may do that until the user turns the base map on.
 *
 * @param template such as {@code https://tiles.example.org/{z}/{x}/{y}.png}
 * @param attribution plain text to show on the map, as most servers' terms require; the server's name if it is blank
 */
public record TileAddress(String template, String attribution) {
    private static final int LONGEST = 2000;
    private static final String EXAMPLE = " Write it like https://tiles.example.org/{z}/{x}/{y}.png.";

    /** @throws InputException if the template is no web address of tiles. It is not quoted, since it may hold a key. */
    public TileAddress {
        template = template.strip();
        require(
                template.length() <= LONGEST && attribution.length() <= LONGEST,
                "and its attribution may each have at most 2,000 characters.");
        require(Stream.of("{z}", "{x}", "{y}").allMatch(template::contains), "needs {z}, {x} and {y}.");
        URI first = tile(template, 0, 0, 0);
        require(String.valueOf(first.getScheme()).matches("(?i)https?"), "must start with https:// or http://.");
        require(first.getRawUserInfo() == null, "cannot hold a password, since every report would show it.");
        require(
                first.getHost() != null
                        && first.getRawAuthority()
                                .equals(tile(template, 1, 1, 1).getRawAuthority()),
                "needs the name of one server.");
        require(first.getRawFragment() == null, "cannot hold a #.");
        attribution = attribution.isBlank() ? first.getHost() : attribution.strip();
    }

    public URI tile(int zoom, int x, int y) {
        return tile(template, zoom, x, y);
    }

    /** The scheme, server and any port: all that a report is allowed to reach. */
    public String origin() {
        URI first = tile(0, 0, 0);
        return (first.getScheme() + "://" + first.getRawAuthority()).toLowerCase(Locale.ROOT);
    }

    private static URI tile(String template, int zoom, int x, int y) {
        String address = template.replace("{z}", Integer.toString(zoom))
                .replace("{x}", Integer.toString(x))
                .replace("{y}", Integer.toString(y));
        require(!address.contains("{"), "can have only {z}, {x} and {y} in braces. For {s}, name one of the servers.");
        try {
            return new URI(address);
        } catch (URISyntaxException e) {
            throw new InputException("The tile address is not a web address: " + e.getReason() + "." + EXAMPLE);
        }
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new InputException("The tile address " + fault + EXAMPLE);
        }
    }
}

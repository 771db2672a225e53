package org.clearmain.ui.scenery;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.swing.SwingUtilities;
import org.clearmain.files.Release;
import org.clearmain.report.draw.TileAddress;

/** Fetches a server's tiles in the background, and keeps the latest in memory. Call it on the event thread. */
final class TileSource {
    /** As many connections as public servers allow one user. */
    private static final int AT_ONCE = 2;

    /** About 100 MB, and a few screens' worth. */
    private static final int KEPT = 400;

    private static final int PATIENCE_MILLISECONDS = 10_000;
    private static final int MOST_BYTES = 4 << 20;
    private static final int MOST_PIXELS_ACROSS = 1024;

    private final TileAddress address;
    private final Runnable arrived;
    private final Consumer<String> failed;
    private final Set<Tile> fetching = new HashSet<>();

    /** Empty for a tile that could not be had, so that it is not asked for again. The least recently used is first. */
    private final Map<Tile, Optional<BufferedImage>> known = new LinkedHashMap<>(KEPT, 0.75f, true);

    private List<Tile> wanted = List.of();
    private boolean heardFrom;

    /** @param failed is given the reason, once, if the first tile cannot be had */
    TileSource(TileAddress address, Runnable arrived, Consumer<String> failed) {
        this.address = address;
        this.arrived = arrived;
        this.failed = failed;
    }

    Optional<BufferedImage> image(Tile tile) {
        return known.getOrDefault(tile, Optional.empty());
    }

    boolean isMissing(Tile tile) {
        return known.containsKey(tile) && image(tile).isEmpty();
    }

    /** Fetches these, in order, in place of any that were wanted before. */
    void want(List<Tile> tiles) {
        wanted = tiles;
        for (Tile tile : tiles) {
            if (fetching.size() < AT_ONCE && !known.containsKey(tile) && fetching.add(tile)) {
                Thread thread = new Thread(() -> fetch(tile), "Clearmain's base map");
                thread.setDaemon(true);
                thread.start();
            }
        }
    }

    private void fetch(Tile tile) {
        try {
            Optional<BufferedImage> image = download(tile);
            SwingUtilities.invokeLater(() -> take(tile, image, "it has no tiles of this place at that address"));
        } catch (IOException | RuntimeException e) {
            // Java's own messages quote the address, which may hold a key.
            String reason = e instanceof Refusal ? String.valueOf(e.getMessage()) : "its server cannot be reached";
            SwingUtilities.invokeLater(() -> take(tile, Optional.empty(), reason));
        }
    }

    private void take(Tile tile, Optional<BufferedImage> image, String reasonIfMissing) {
        fetching.remove(tile);
        known.put(tile, image);
        if (known.size() > KEPT) {
            known.remove(known.keySet().iterator().next());
        }
        if (!wanted.isEmpty()) {
            if (!heardFrom && image.isEmpty() && tile.zoom() <= BaseMap.COARSEST_STAND_IN) {
                failed.accept(reasonIfMissing);
            }
            heardFrom |= image.isPresent() || tile.zoom() <= BaseMap.COARSEST_STAND_IN;
            want(wanted);
            arrived.run();
        }
    }

    /** Empty if the server has no such tile. */
    private Optional<BufferedImage> download(Tile tile) throws IOException {
        HttpURLConnection connection = (HttpURLConnection)
                address.tile(tile.zoom(), tile.x(), tile.y()).toURL().openConnection();
        connection.setConnectTimeout(PATIENCE_MILLISECONDS);
        connection.setReadTimeout(PATIENCE_MILLISECONDS);
        // The user chose to tell this server where they are looking, and no other.
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("User-Agent", "Clearmain/" + Release.VERSION);
        connection.setRequestProperty("Accept", "image/png, image/jpeg");
        int status = connection.getResponseCode();
        if (status != HttpURLConnection.HTTP_OK) {
            connection.disconnect();
            if (status == HttpURLConnection.HTTP_NOT_FOUND || status == HttpURLConnection.HTTP_NO_CONTENT) {
                return Optional.empty();
            }
            throw new Refusal("its server answers with the code " + status);
        }
        try (InputStream in = connection.getInputStream()) {
            return Optional.of(decode(in.readNBytes(MOST_BYTES)));
        }
    }

    private static BufferedImage decode(byte[] bytes) throws IOException {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new Refusal("its tiles are not PNG or JPEG pictures");
            }
            ImageReader reader = readers.next();
            reader.setInput(in);
            if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MOST_PIXELS_ACROSS) {
                throw new Refusal("its tiles are over " + MOST_PIXELS_ACROSS + " pixels across");
            }
            return reader.read(0);
        }
    }

    /** A fault whose message is for the user. */
    @SuppressWarnings("serial")
    private static final class Refusal extends IOException {
        Refusal(String reason) {
            super(reason);
        }
    }
}

package org.clearmain.host;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import javax.imageio.ImageIO;

/** Serves tiles on loopback, of a white world with one magenta spot. Under /locked it refuses them all. */
final class SpotTiles implements AutoCloseable {
    private static final double EQUATOR = 40_075_016.686;

    /** In metres of Web Mercator. */
    private static final double RADIUS = 90;

    /** Like a real server, it has no finer zoom than some limit. */
    private static final int FINEST = 15;

    final List<String> requests = new CopyOnWriteArrayList<>();

    /** No tile is sent until this is given a permit. */
    final Semaphore gate = new Semaphore(0);

    private final HttpServer server;
    private final double east;
    private final double north;

    /** Takes the spot's place in Web Mercator. */
    SpotTiles(double east, double north) throws IOException {
        this.east = east;
        this.north = north;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", this::serve);
        server.start();
    }

    String address(String folder) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/" + folder + "/{z}/{x}/{y}";
    }

    private void serve(HttpExchange exchange) throws IOException {
        String[] parts = exchange.getRequestURI().getPath().split("/");
        requests.add(exchange.getRequestURI().getPath());
        gate.acquireUninterruptibly();
        gate.release();
        int zoom = Integer.parseInt(parts[2]);
        try (exchange) {
            if (parts[1].equals("locked") || zoom > FINEST) {
                exchange.sendResponseHeaders(parts[1].equals("locked") ? 403 : 404, -1);
                return;
            }
            BufferedImage tile = new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB);
            Graphics2D canvas = tile.createGraphics();
            canvas.fillRect(0, 0, 256, 256);
            canvas.translate(-256 * Integer.parseInt(parts[3]), -256 * Integer.parseInt(parts[4]));
            canvas.scale((256 << zoom) / EQUATOR, (256 << zoom) / EQUATOR);
            canvas.setColor(Color.MAGENTA);
            canvas.fill(new Ellipse2D.Double(
                    EQUATOR / 2 + east - RADIUS, EQUATOR / 2 - north - RADIUS, 2 * RADIUS, 2 * RADIUS));
            exchange.sendResponseHeaders(200, 0);
            ImageIO.write(tile, "png", exchange.getResponseBody());
        }
    }

    @Override
    public void close() {
        gate.release();
        server.stop(0);
    }
}

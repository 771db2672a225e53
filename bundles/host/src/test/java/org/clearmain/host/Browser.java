package org.clearmain.host;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.clearmain.testing.Outside;

/** One tab of a headless Chromium of the test's own, driven by the DevTools protocol. It can reach only loopback. */
final class Browser implements AutoCloseable, WebSocket.Listener {
    private static final int PATIENCE = 120;

    /** Exceptions, and whatever else the console shows, since the page was opened. */
    final List<String> complaints = new CopyOnWriteArrayList<>();

    /** The addresses that the page has asked for, other than its own and those of data within it. */
    final List<String> requests = new CopyOnWriteArrayList<>();

    private final Process process;
    private final WebSocket socket;
    private final StringBuilder message = new StringBuilder();
    private final AtomicInteger calls = new AtomicInteger();
    private final Map<Integer, CompletableFuture<JsonObject>> replies = new ConcurrentHashMap<>();
    private volatile CompletableFuture<Void> loaded = new CompletableFuture<>();
    private volatile String address = "";
    private String session;

    Browser(Path profile) throws Exception {
        Path program = Path.of("/usr/bin/chromium");
        Outside.require(Files.isExecutable(program), "Chromium");
        // Chromium's sandbox cannot start as root, as in a container.
        ProcessBuilder chromium = new ProcessBuilder(
                        program.toString(),
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--no-proxy-server",
                        "--no-first-run",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--remote-debugging-port=0",
                        "--window-size=1200,1000",
                        "--user-data-dir=" + profile,
                        "about:blank")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        chromium.environment().put("TMPDIR", profile.toString());
        process = chromium.start();
        try {
            socket = HttpClient.newHttpClient()
                    .newWebSocketBuilder()
                    .buildAsync(endpoint(profile), this)
                    .get(PATIENCE, SECONDS);
            String tab = call("Target.createTarget", Map.of("url", "about:blank"))
                    .get("targetId")
                    .getAsString();
            session = call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
                    .get("sessionId")
                    .getAsString();
            for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
                call(domain + ".enable", Map.of());
            }
        } catch (Exception e) {
            close();
            throw e;
        }
    }

    void open(Path page) throws Exception {
        complaints.clear();
        requests.clear();
        loaded = new CompletableFuture<>();
        address = page.toUri().toString();
        call("Page.navigate", Map.of("url", address));
        loaded.get(PATIENCE, SECONDS);
    }

    /** The value of an expression, or of the promise that it gives. */
    JsonElement value(String expression) throws Exception {
        JsonObject reply =
                call("Runtime.evaluate", Map.of("expression", expression, "returnByValue", true, "awaitPromise", true));
        assertThat(reply.get("exceptionDetails")).as(expression).isNull();
        return reply.getAsJsonObject("result").get("value");
    }

    /** As a reader sees it; empty if there is no such element. */
    String text(String selector) throws Exception {
        return value("document.querySelector(`" + selector + "`)?.innerText ?? ''")
                .getAsString();
    }

    /** Waits until an expression is true. */
    void until(String expression) throws Exception {
        value("new Promise(done => { const look = () => (" + expression
                + ") ? done() : setTimeout(look, 20); look(); })");
    }

    void click(String selector) throws Exception {
        value("document.querySelector(`" + selector + "`).scrollIntoView({block: 'nearest'})");
        double[] middle = point("(box => [box.x + box.width / 2, box.y + box.height / 2])(document.querySelector(`"
                + selector + "`).getBoundingClientRect())");
        click(middle[0], middle[1]);
    }

    void click(double x, double y) throws Exception {
        mouse("mousePressed", x, y);
        mouse("mouseReleased", x, y);
    }

    /** Presses, moves or releases the left button, at a pixel of the window. */
    void mouse(String action, double x, double y) throws Exception {
        call(
                "Input.dispatchMouseEvent",
                Map.of("type", action, "x", x, "y", y, "button", "left", "buttons", 1, "clickCount", 1));
    }

    double[] point(String expression) throws Exception {
        return new Gson().fromJson(value(expression), double[].class);
    }

    /** What a command that makes a picture or a document gives. */
    byte[] bytes(String method) throws Exception {
        return Base64.getDecoder().decode(call(method, Map.of()).get("data").getAsString());
    }

    JsonObject call(String method, Map<String, Object> parameters) throws Exception {
        int id = calls.incrementAndGet();
        CompletableFuture<JsonObject> reply = replies.computeIfAbsent(id, key -> new CompletableFuture<>());
        Map<String, Object> call = new HashMap<>(Map.of("id", id, "method", method, "params", parameters));
        call.put("sessionId", session);
        socket.sendText(new Gson().toJson(call), true).get(PATIENCE, SECONDS);
        JsonObject answer = reply.get(PATIENCE, SECONDS);
        assertThat(answer.get("error")).as(method).isNull();
        return answer.getAsJsonObject("result");
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        message.append(part);
        if (last) {
            receive(JsonParser.parseString(message.toString()).getAsJsonObject());
            message.setLength(0);
        }
        from.request(1);
        return null;
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    private void receive(JsonObject received) {
        if (received.has("id")) {
            replies.remove(received.get("id").getAsInt()).complete(received);
            return;
        }
        JsonObject event = received.getAsJsonObject("params");
        switch (received.get("method").getAsString()) {
            case "Page.loadEventFired" -> loaded.complete(null);
            case "Runtime.exceptionThrown",
                    "Runtime.consoleAPICalled",
                    "Log.entryAdded",
                    "Page.javascriptDialogOpening" -> complaints.add(event.toString());
            case "Network.requestWillBeSent" ->
                Optional.of(event.getAsJsonObject("request").get("url").getAsString())
                        .filter(url -> !url.startsWith("data:") && !url.equals(address))
                        .ifPresent(requests::add);
            default -> {}
        }
    }

    /** Chromium writes the port that it chose, and then its path, once it is listening. */
    private URI endpoint(Path profile) throws Exception {
        Path file = profile.resolve("DevToolsActivePort");
        for (int wait = 0; wait < 10 * PATIENCE && process.isAlive(); wait++) {
            List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
            if (lines.size() == 2) {
                return URI.create("ws://127.0.0.1:" + lines.get(0) + lines.get(1));
            }
            Thread.sleep(100);
        }
        throw new IllegalStateException("Chromium did not start");
    }
}

package org.clearmain.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clearmain.task.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * The lines of JSON that pass between a warm engine and the program that started it. It is the monitor of whichever
 * question is under way, so that nothing that is kept holds an outdated one.
 */
final class Conversation implements Monitor {
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(100);

    /** Escaped, so that no code page can harm them. */
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\p{ASCII}]");

    private static final Gson JSON =
            new GsonBuilder().serializeNulls().disableHtmlEscaping().create();

    private final PrintWriter out;
    private final Thread worker = Thread.currentThread();
    private final BlockingQueue<Optional<String[]>> questions = new LinkedBlockingQueue<>();

    // Questions are counted from 1.
    private final AtomicLong heard = new AtomicLong();
    private final AtomicLong begun = new AtomicLong();
    private volatile long cancelledUpTo;

    private String stage = "";
    private long reported;

    Conversation(BufferedReader in, PrintWriter out) {
        this.out = out;
        Thread listener = new Thread(() -> listen(in), "Listening");
        listener.setDaemon(true);
        listener.start();
    }

    /** Waits for the arguments of a command. A line that makes no sense has none. Empty once the input has closed. */
    Optional<String[]> next() {
        try {
            Optional<String[]> question = questions.take();
            begun.incrementAndGet();
            return question;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    synchronized void say(Map<String, @Nullable Object> message) {
        out.println(NOT_ASCII.matcher(JSON.toJson(message)).replaceAll(found -> escaped(found.group())));
        out.flush();
        stage = "";
    }

    @Override
    public synchronized void progress(String name, double fraction) {
        long now = System.nanoTime();
        if (Double.isFinite(fraction) && (!name.equals(stage) || now - reported > BETWEEN_REPORTS.toNanos())) {
            say(Summary.object("stage", name, "fraction", fraction));
            stage = name;
            reported = now;
        }
    }

    @Override
    public boolean isCancelled() {
        return begun.get() <= cancelledUpTo || worker.isInterrupted();
    }

    /** When the input closes, the caller has gone, and the work must not outlive it. */
    private void listen(BufferedReader in) {
        try {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                hear(line);
            }
        } catch (IOException closed) {
            // As good as the end of the input.
        } finally {
            cancelledUpTo = Long.MAX_VALUE;
            questions.add(Optional.empty());
        }
    }

    private void hear(String line) {
        String[] arguments = {};
        try {
            JsonObject message = JsonParser.parseString(line).getAsJsonObject();
            if (message.has("cancel")) {
                cancelledUpTo = heard.get();
                return;
            }
            if (message.has("run")) {
                arguments = message.getAsJsonArray("run").asList().stream()
                        .map(JsonElement::getAsString)
                        .toArray(String[]::new);
            }
        } catch (JsonParseException | IllegalStateException | ClassCastException | UnsupportedOperationException e) {
            // It is refused in its turn, as a question that names no command.
        }
        heard.incrementAndGet();
        questions.add(Optional.of(arguments));
    }

    private static String escaped(String character) {
        StringBuilder units = new StringBuilder();
        character.chars().forEach(unit -> units.append(String.format(Locale.ROOT, "\\u%04x", unit)));
        return Matcher.quoteReplacement(units.toString());
    }
}

package org.clearmain.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** A program that has run to its end. */
public record Finished(int exit, String out, String err) {
    public static Finished run(ProcessBuilder command) {
        try {
            Process process = command.start();
            process.getOutputStream().close();
            FutureTask<byte[]> err = new FutureTask<>(process.getErrorStream()::readAllBytes);
            new Thread(err).start();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Finished(process.waitFor(), out, new String(err.get(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }
}

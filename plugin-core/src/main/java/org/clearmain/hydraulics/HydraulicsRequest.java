package org.clearmain.hydraulics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clearmain.asset.Pipe;

/**
 * Which hydraulics are wanted.
 *
 * @param kind the {@link HydraulicsProvider#kind()} to ask
 * @param location what the provider should open, such as a file's path or the name of a host's scenario; may be empty
 * @param options settings that the provider defines, written as a user would
 * @param pipes the inventory, for providers that have no network of their own
 */
public record HydraulicsRequest(String kind, String location, Map<String, String> options, List<Pipe> pipes) {

    public HydraulicsRequest {
        options = Map.copyOf(options);
        pipes = List.copyOf(pipes);
    }

    public static HydraulicsRequest of(String kind, String location) {
        return new HydraulicsRequest(kind, location, Map.of(), List.of());
    }

    public HydraulicsRequest withOption(String name, String value) {
        Map<String, String> more = new HashMap<>(options);
        more.put(name, value);
        return new HydraulicsRequest(kind, location, more, pipes);
    }

    public HydraulicsRequest withPipes(List<Pipe> inventory) {
        return new HydraulicsRequest(kind, location, options, inventory);
    }

    public Optional<String> option(String name) {
        return Optional.ofNullable(options.get(name));
    }
}

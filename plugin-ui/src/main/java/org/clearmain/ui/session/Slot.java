package org.clearmain.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A value that may be absent, and that views watch. */
public final class Slot<T> {
    private final List<Runnable> watchers = new ArrayList<>();
    private Optional<T> value = Optional.empty();

    public Optional<T> get() {
        return value;
    }

    public void set(T next) {
        set(Optional.of(next));
    }

    public void set(Optional<T> next) {
        value = next;
        watchers.forEach(Runnable::run);
    }

    public void clear() {
        if (value.isPresent()) {
            set(Optional.empty());
        }
    }

    /** Calls a watcher after each change. */
    public void watch(Runnable watcher) {
        watchers.add(watcher);
    }

    /** Calls a watcher with each new value. */
    public void onSet(Consumer<T> watcher) {
        watch(() -> value.ifPresent(watcher));
    }
}

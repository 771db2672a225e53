package org.clearmain.planning.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.hydraulics.HydraulicsService;
import org.clearmain.hydraulics.WhatIfModel;
import org.clearmain.task.Monitor;

/** Open what-if models, as many as there are threads that need one at once. */
final class Models implements AutoCloseable {
    private final Supplier<WhatIfModel> opener;
    private final Deque<WhatIfModel> idle = new ArrayDeque<>();
    private boolean closed;

    /** What the provider says on opening the model is passed on once. */
    Models(HydraulicsService hydraulics, HydraulicsRequest request, Monitor monitor) {
        AtomicBoolean opened = new AtomicBoolean();
        opener = () -> hydraulics.whatIf(request, opened.getAndSet(true) ? quiet(monitor) : monitor);
    }

    /** Passes on only cancelling. A trial's warnings are about work that may never be done. */
    static Monitor quiet(Monitor monitor) {
        return monitor.withoutProblems().withoutProgress();
    }

    <T> T ask(Function<WhatIfModel, T> question) {
        WhatIfModel model = take().orElseGet(opener);
        try {
            return question.apply(model);
        } finally {
            giveBack(model);
        }
    }

    /** Asks a model that has answered nothing before, so that not even rounding depends on which thread came first. */
    <T> T askAfresh(Function<WhatIfModel, T> questions) {
        try (WhatIfModel model = opener.get()) {
            return questions.apply(model);
        }
    }

    private synchronized Optional<WhatIfModel> take() {
        return Optional.ofNullable(idle.poll());
    }

    /** After a failure on one thread, others may still be asking when the pool is closed. */
    private synchronized void giveBack(WhatIfModel model) {
        if (closed) {
            model.close();
        } else {
            idle.push(model);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        idle.forEach(WhatIfModel::close);
        idle.clear();
    }
}

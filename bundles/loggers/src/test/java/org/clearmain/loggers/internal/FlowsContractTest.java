package org.clearmain.loggers.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.asset.Pipe;
import org.clearmain.hydraulics.HydraulicsProvider;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.testing.HydraulicsProviderContract;
import org.junit.jupiter.api.io.TempDir;

class FlowsContractTest extends HydraulicsProviderContract {
    @TempDir
    Path folder;

    @Override
    protected HydraulicsProvider provider() {
        return new FlowsProvider();
    }

    @Override
    protected HydraulicsRequest request() {
        LocalDateTime start = LocalDateTime.of(2025, 3, 3, 0, 0);
        return log(IntStream.rangeClosed(0, 48)
                .mapToObj(hour -> start.plusHours(hour) + "," + (5 + hour % 24) + "\n")
                .collect(Collectors.joining()));
    }

    @Override
    protected HydraulicsRequest badRequest() {
        return log("");
    }

    private HydraulicsRequest log(String rows) {
        try {
            Path file = Files.writeString(folder.resolve("flows.csv"), "time,P1 [L/s]\n" + rows);
            return HydraulicsRequest.of("flows", file.toString())
                    .withPipes(
                            List.of(Pipe.withId("P1").diameter(0.2).length(100).build()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

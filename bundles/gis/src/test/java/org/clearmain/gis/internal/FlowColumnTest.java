package org.clearmain.gis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.clearmain.asset.Pipe;
import org.clearmain.gis.StudyRequest;
import org.clearmain.hydraulics.Hydraulics;
import org.clearmain.hydraulics.HydraulicsProvider;
import org.clearmain.hydraulics.HydraulicsRequest;
import org.clearmain.task.Monitor;
import org.clearmain.testing.HydraulicsProviderContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlowColumnTest extends HydraulicsProviderContract {
    @Override
    protected HydraulicsProvider provider() {
        return new FlowColumn();
    }

    @Override
    protected HydraulicsRequest request() {
        return HydraulicsRequest.of(StudyRequest.FLOW_COLUMN, "")
                .withPipes(List.of(Pipe.withId("a")
                        .diameter(0.1)
                        .length(50)
                        .peakFlow(0.006)
                        .build()));
    }

    @Override
    protected HydraulicsRequest badRequest() {
        return request().withOption("profile", "bumpy");
    }

    @Test
    void theColumnIsThePeakOfWhateverProfileIsGiven(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("day.csv"), "hour;factor\n0;0,5\n8;1,5\n16;1\n");
        for (String profile : List.of("0.5,1.5,1", file.toString())) {
            Hydraulics day = provider().cycle(request().withOption("profile", profile), Monitor.SILENT);
            assertThat(IntStream.range(0, day.stepCount())
                            .mapToDouble(step -> day.flow(step, 0))
                            .toArray())
                    .containsExactly(new double[] {0.002, 0.006, 0.004}, within(1e-15));
        }
    }
}

package org.clearmain.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clearmain.task.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagingTest {
    @TempDir
    Path folder;

    @Test
    void aFailureLeavesEverythingAsItWas() throws IOException {
        Path earlier = Files.writeString(folder.resolve("a.txt"), "earlier");
        assertThatThrownBy(() -> {
                    try (Staging staging = new Staging()) {
                        staging.write(earlier, "later");
                        staging.write(folder.resolve("b.txt"), temporary -> {
                            Files.writeString(temporary, "half");
                            throw new IOException("No space left on device");
                        });
                        staging.commit();
                    }
                })
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("b.txt", "No space left");
        assertThat(earlier).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("a.txt");
    }

    @Test
    void filesAppearOnCommit() {
        Path file = folder.resolve("new/a.txt");
        try (Staging staging = new Staging()) {
            staging.write(file, "text");
            assertThat(file).doesNotExist();
            staging.commit();
        }
        assertThat(file).hasContent("text");
    }
}

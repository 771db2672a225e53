package org.clearmain.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.clearmain.task.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    void aFileThatCannotTakeItsPlaceBringsBackTheOthers() throws IOException {
        Path earlier = Files.writeString(folder.resolve("a.txt"), "earlier");
        Path index = Files.writeString(folder.resolve("a.index"), "index");
        Database database = new Database(false);
        try (Staging staging = new Staging()) {
            staging.write(earlier, "later");
            staging.write(folder.resolve("new.txt"), "new");
            staging.write(folder.resolve("blocked"), "text");
            staging.remove(index);
            staging.join(database);
            Files.createDirectory(folder.resolve("blocked"));
            assertThatThrownBy(staging::commit).hasMessageContaining("blocked cannot be written");
        }
        assertThat(earlier).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.txt", "a.index", "blocked");
        assertThat(database.calls).containsExactly("close");
    }

    @ParameterizedTest
    @CsvSource({"true,earlier", "false,later"})
    void filesStandOrFallWithTheTransaction(boolean locked, String expected) throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "earlier");
        Database database = new Database(locked);
        try (Staging staging = new Staging()) {
            staging.write(file, "later");
            staging.join(database);
            assertThat(catchThrowable(staging::commit) != null).isEqualTo(locked);
        }
        assertThat(file).hasContent(expected);
        assertThat(folder.toFile().list()).containsExactly("a.txt");
        assertThat(database.calls).containsExactly("commit", "close");
    }

    private record Database(boolean locked, List<String> calls) implements Staging.Transaction {
        Database(boolean locked) {
            this(locked, new ArrayList<>());
        }

        @Override
        public void commit() {
            calls.add("commit");
            if (locked) {
                throw new InputException("It is locked.");
            }
        }

        @Override
        public void close() {
            calls.add("close");
        }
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

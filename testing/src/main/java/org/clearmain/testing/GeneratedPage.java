package org.clearmain.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A page of the manual that is made from the product. */
public final class GeneratedPage {
    private GeneratedPage() {}

    /** Fails unless a page under {@code docs} has this text. With {@code -Dregenerate}, it is written first. */
    public static void require(String name, String text) throws IOException {
        Path page = Outside.checkout().resolve("docs").resolve(name);
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(page, text);
        }
        assertThat(page).as("-Dregenerate writes it again").content(UTF_8).isEqualToNormalizingNewlines(text);
    }
}

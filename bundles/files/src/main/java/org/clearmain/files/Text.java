package org.clearmain.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;

/**
 * A text file, decoded. A byte-order mark is believed; without one it is UTF-16 if it looks so, UTF-8 if it is valid
 * as that, and otherwise Windows-1252.
 */
public record Text(String content, Charset charset) {
    /** What spreadsheets and older programs write in western Europe and the Americas. */
    public static final Charset LEGACY = Charset.forName("windows-1252");

    /** Ten years of one-minute logging is about 200 MB. */
    private static final long LIMIT = 512L << 20;

    private static final int SNIFFED_BYTES = 512;

    /** Reads a file, and says so if its encoding had to be assumed. */
    public static Text read(Path file, Monitor monitor) {
        Text text = decode(InputFile.bytes(file, LIMIT));
        if (text.charset.equals(LEGACY)) {
            monitor.report(Problem.warning(
                            "encoding_assumed",
                            "The file is not UTF-8, and is read as Windows-1252. If names look wrong, save it as UTF-8.")
                    .at(file.toString()));
        }
        return text;
    }

    public static Text decode(byte[] bytes) {
        Charset charset = utf16(bytes).orElseGet(() -> isUtf8(bytes) ? UTF_8 : LEGACY);
        String content = new String(bytes, charset);
        int end = content.length();
        // Some programs pad with NUL, and DOS ended a file with Ctrl-Z.
        while (end > 0 && (content.charAt(end - 1) == 0 || content.charAt(end - 1) == 0x1a)) {
            end--;
        }
        return new Text(content.substring(content.startsWith("\uFEFF") ? 1 : 0, end), charset);
    }

    public static boolean isUtf8(byte[] bytes) {
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Latin text in UTF-16 has a zero in every second byte, and hardly any in the others. */
    private static Optional<Charset> utf16(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return Optional.of(mark == 0xFEFF ? UTF_16BE : UTF_16LE);
        }
        int pairs = Math.min(bytes.length, SNIFFED_BYTES) / 2;
        int lead = 0;
        for (int i = 0; i < pairs; i++) {
            lead += (bytes[2 * i] == 0 ? 1 : 0) - (bytes[2 * i + 1] == 0 ? 1 : 0);
        }
        return 2 * Math.abs(lead) > pairs ? Optional.of(lead > 0 ? UTF_16BE : UTF_16LE) : Optional.empty();
    }
}

package org.goafem.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.apache.commons.io.input.UnsynchronizedBufferedInputStream;
import org.goafem.base.InputException;

/** Reads UTF-8, UTF-16 and Windows-1252, with or without a byte-order mark, and with any line ends. */
public final class TextFiles {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** That of UTF-32LE starts like that of UTF-16LE, and so comes before it. */
    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);

    /** So many bytes come before any binary data, in every format that has some. */
    private static final int TEXT_AT_START = 16;

    private TextFiles() {}

    /**
     * The text of a file, with {@code \n} between its lines.
     *
     * @throws InputException if it cannot be read or is larger than {@code maxBytes}
     */
    public static String read(Path file, long maxBytes) {
        return decode(bytes(file, maxBytes));
    }

    /**
     * The bytes of a file or pipe.
     *
     * @throws InputException if it cannot be read or is larger than {@code maxBytes}
     */
    public static byte[] bytes(Path file, long maxBytes) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": This is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) <= maxBytes) {
                // A pipe claims a size of 0, so the reading is bounded too.
                byte[] bytes = Files.isRegularFile(file)
                        ? Files.readAllBytes(file)
                        : in.readNBytes((int) Math.min(maxBytes + 1, Integer.MAX_VALUE - 8));
                if (bytes.length <= maxBytes) {
                    return bytes;
                }
            }
            throw new InputException(file + ": The file is larger than the limit of " + (maxBytes >> 20) + " MiB.");
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": There is no such file.", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": You have no permission to read the file.", e);
        } catch (IOException e) {
            throw new InputException(file + ": The file cannot be read (" + e.getMessage() + ").", e);
        }
    }

    /** The text in these bytes, with {@code \n} between its lines and without a byte-order mark. */
    public static String decode(byte[] bytes) {
        return normalised(new String(bytes, charset(bytes)));
    }

    /**
     * Streams a file that starts as text and may go on as binary data. A byte-order mark is dropped, UTF-16 arrives as
     * UTF-8, and all other bytes arrive as they are.
     */
    public static InputStream open(Path file) throws IOException {
        Charset charset;
        try (InputStream start = Files.newInputStream(file)) {
            charset = charset(start.readNBytes(TEXT_AT_START));
        }
        InputStream bytes = charset.equals(UTF_8) || charset.equals(WINDOWS)
                ? Files.newInputStream(file)
                : ReaderInputStream.builder()
                        .setReader(new InputStreamReader(Files.newInputStream(file), charset))
                        .setCharset(UTF_8)
                        .get();
        return new UnsynchronizedBufferedInputStream.Builder()
                .setInputStream(BOMInputStream.builder().setInputStream(bytes).get())
                .get();
    }

    /** The text with {@code \n} between its lines and without a byte-order mark. */
    public static String normalised(String text) {
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Without a byte-order mark, UTF-16 shows by its zero bytes, and text that is not valid UTF-8 is Windows-1252. */
    private static Charset charset(byte[] bytes) {
        for (ByteOrderMark mark : MARKS) {
            if (IntStream.range(0, mark.length()).allMatch(i -> i < bytes.length && (bytes[i] & 0xFF) == mark.get(i))) {
                return Charset.forName(mark.getCharsetName());
            }
        }
        int zeros = 0;
        for (int i = 0; i < Math.min(bytes.length, TEXT_AT_START); i++) {
            zeros += bytes[i] != 0 ? 0 : i % 2 == 0 ? 1 : -1;
        }
        if (Math.abs(zeros) > Math.min(bytes.length, TEXT_AT_START) / 4) {
            return zeros > 0 ? UTF_16BE : UTF_16LE;
        }
        return Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes) ? UTF_8 : WINDOWS;
    }
}

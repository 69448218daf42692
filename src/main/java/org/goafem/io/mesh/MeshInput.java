package org.goafem.io.mesh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.goafem.base.InputException;
import org.goafem.io.FileNames;
import org.goafem.io.text.TextFiles;
import org.goafem.mesh.build.MeshLimits;

/**
 * A mesh file as words, numbers, lines and binary values, with errors that name the file and line. Blanks and commas
 * part words, and {@code #} starts a comment.
 */
final class MeshInput implements Closeable {
    private static final int END = -1;
    private static final int LONGEST_LINE = 100_000;
    private static final boolean[] BLANK = set(" \t,\f");
    private static final boolean[] LINE_END = set("\n\r");
    private static final boolean[] WORD_END = set(" \t,\f\n\r#");

    private final Path file;
    private final InputStream bytes;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int filled;
    private long total;
    /** The byte that comes next, or {@link #END}. */
    private int ahead;
    /** The last word or line. */
    private byte[] piece = new byte[256];

    private int length;
    private int line;
    private boolean linesMeanNothing;

    MeshInput(Path file) throws IOException {
        this(file, open(file), 1);
    }

    /** A part of a file that starts on this line. */
    MeshInput(Path file, InputStream bytes, int line) throws IOException {
        this.file = file;
        this.bytes = bytes;
        this.line = line;
        take();
    }

    /** The bytes of a file, unpacked if its name ends in {@code .gz}. */
    static InputStream open(Path file) throws IOException {
        checkSize(file, (double) Files.size(file));
        return FileNames.extension(file).equals("gz")
                ? new GZIPInputStream(Files.newInputStream(file))
                : TextFiles.open(file);
    }

    static void checkSize(Path file, double size) {
        if (size > MeshLimits.FILE_BYTES) {
            throw new InputException(
                    file + ": the file is too large: " + MeshLimits.refusal(size, "bytes", MeshLimits.FILE_BYTES));
        }
    }

    Path file() {
        return file;
    }

    int line() {
        return line;
    }

    InputException error(String cause) {
        return linesMeanNothing ? new InputException(file + ": " + cause) : error(file, line, cause);
    }

    static InputException error(Path file, int line, String cause) {
        return new InputException(file + ", line " + line + ": " + cause);
    }

    /** A piece of a file, shortened and made printable for a message. */
    static String quote(String piece) {
        String start = piece.length() > 40 ? piece.substring(0, 40) + "..." : piece;
        return '"' + start.replaceAll("\\p{Cc}", "?") + '"';
    }

    /** Moves to the next word, on whichever line; false if there is none. */
    boolean hasWord() throws IOException {
        while (!hasWordOnLine()) {
            if (!hasByte()) {
                return false;
            }
            skipLine();
        }
        return true;
    }

    boolean hasWordOnLine() throws IOException {
        while (ahead != END && BLANK[ahead]) {
            take();
        }
        return ahead != '#' && !endsLine(ahead);
    }

    /** Moves to the next word and tells whether it starts with this character. */
    boolean startsWith(char first) throws IOException {
        return hasWord() && ahead == first;
    }

    boolean startsWithLetter() throws IOException {
        return hasWord() && Character.isLetter(ahead);
    }

    /** Reads a word that must be this one. */
    void expect(String marker) throws IOException {
        if (!word(marker).equals(marker)) {
            throw unexpected(marker);
        }
    }

    boolean hasByte() throws IOException {
        return ahead != END;
    }

    /** The next word, of the kind that {@code what} names, such as "a coordinate". */
    String word(String what) throws IOException {
        if (!hasWord()) {
            throw truncated(what);
        }
        readUntil(WORD_END);
        return text();
    }

    double number(String what) throws IOException {
        if (!hasWord()) {
            throw truncated(what);
        }
        readUntil(WORD_END);
        double value = Decimals.parse(piece, 0, length);
        if (!Double.isFinite(value)) {
            throw unexpected(what);
        }
        return value;
    }

    long integer(String what) throws IOException {
        double value = number(what);
        if (!Decimals.isWhole(value)) {
            throw unexpected(what);
        }
        return (long) value;
    }

    /** A header's count of things, such as "cells". */
    int count(String things, int limit) throws IOException {
        return checkCount(number("the number of " + things), things, limit);
    }

    int checkCount(double count, String things, int limit) {
        if (count > limit) {
            throw error("the header claims too much: " + MeshLimits.refusal(count, things, limit));
        }
        if (count < 0 || !Decimals.isWhole(count)) {
            throw error("the number of " + things + " is negative or not whole");
        }
        return (int) count;
    }

    /** The numbers on the next line that has any, of which there must be {@code least}. */
    double[] row(String what, int least) throws IOException {
        double[] row = new double[Math.max(1, least)];
        int count = 0;
        do {
            row = count < row.length ? row : Arrays.copyOf(row, 2 * count);
            row[count++] = number(what);
        } while (count < LONGEST_LINE && hasWordOnLine());
        if (count < least) {
            throw hasByte() ? error(what + " needs " + least + " numbers, but the line has " + count) : truncated(what);
        }
        return count == row.length ? row : Arrays.copyOf(row, count);
    }

    /** The rest of the line, without moving on to the next one. */
    String restOfLine() throws IOException {
        readUntil(LINE_END);
        for (int i = 0; i < length; i++) {
            if (piece[i] < 0) {
                return TextFiles.decode(Arrays.copyOf(piece, length));
            }
        }
        return text();
    }

    void skipLine() throws IOException {
        int next = take();
        while (!endsLine(next)) {
            next = take();
        }
        if (next == '\r' && ahead == '\n') {
            take();
        }
        line++;
    }

    /** Moves past a marker whose first character does not occur in it again, over text and binary data alike. */
    void skipPast(String marker) throws IOException {
        for (int matched = 0; matched < marker.length(); ) {
            int next = take();
            if (next == END) {
                throw truncated(marker);
            }
            line += next == '\n' ? 1 : 0;
            matched = next == marker.charAt(matched) ? matched + 1 : next == marker.charAt(0) ? 1 : 0;
        }
    }

    /** An unsigned binary value of up to eight bytes. */
    long binary(int size, boolean bigEndian, String what) throws IOException {
        linesMeanNothing = true;
        long value = 0;
        for (int i = 0; i < size; i++) {
            long next = take();
            if (next == END) {
                throw truncated(what);
            }
            value = bigEndian ? value << 8 | next : value | next << (8 * i);
        }
        return value;
    }

    /** So many bytes of binary data. */
    byte[] block(long count, String what) throws IOException {
        linesMeanNothing = true;
        // A header may claim more than the file holds, so the array grows with what is there.
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        while (block.size() < count) {
            if (ahead == END) {
                throw truncated(what);
            }
            int further = (int) Math.min(count - block.size() - 1, filled - position);
            block.write(buffer, position - 1, further + 1);
            position += further;
            take();
        }
        return block.toByteArray();
    }

    /** The error for a last word that is not {@code what}. */
    InputException unexpected(String what) throws IOException {
        return error(
                "expected " + what + " but found " + quote(text()) + (hasByte() ? "" : "; is the file truncated?"));
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private InputException truncated(String what) {
        return error("the file is truncated: it ends where " + what + " should follow");
    }

    private String text() {
        return new String(piece, 0, length, ISO_8859_1);
    }

    private void readUntil(boolean[] stops) throws IOException {
        length = 0;
        while (ahead != END && !stops[ahead]) {
            if (length == LONGEST_LINE) {
                throw error("the line is longer than the limit of 100,000 characters");
            }
            piece = length < piece.length ? piece : Arrays.copyOf(piece, 2 * length);
            piece[length++] = (byte) take();
        }
    }

    private int take() throws IOException {
        int taken = ahead;
        if (position == filled) {
            filled = bytes.readNBytes(buffer, 0, buffer.length);
            position = 0;
            total += filled;
            checkSize(file, (double) total);
        }
        ahead = position < filled ? buffer[position++] & 0xFF : END;
        return taken;
    }

    private static boolean[] set(String characters) {
        boolean[] set = new boolean[256];
        characters.chars().forEach(c -> set[c] = true);
        return set;
    }

    private static boolean endsLine(int c) {
        return c == END || LINE_END[c];
    }
}

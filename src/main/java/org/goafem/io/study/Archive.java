package org.goafem.io.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.goafem.base.InputException;
import org.goafem.io.text.TextFiles;

/** The ZIP archive of a study, read within limits and with its checksums verified. */
final class Archive implements AutoCloseable {
    private static final long MEGABYTE = 1 << 20;
    private static final long INDEX_BYTES = 2 * MEGABYTE;

    private final ZipFile zip;
    /** What is read is held twice for a moment, and text grows when it is split up. */
    private final long limit = Math.min(1024 * MEGABYTE, Runtime.getRuntime().maxMemory() / 6);

    private long unpacked;

    private Archive(ZipFile zip) {
        this.zip = zip;
    }

    static Archive open(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(Files.exists(file) ? "it is not a file." : "there is no such file.");
        }
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(2);
        } catch (IOException e) {
            throw new InputException("it cannot be read; check its permissions.", e);
        }
        try {
            return new Archive(new ZipFile(file.toFile()));
        } catch (IOException | IllegalArgumentException e) {
            throw Arrays.equals(start, new byte[] {'P', 'K'})
                    ? StudyFile.damaged("it is truncated, or its end was overwritten")
                    : new InputException(start.length == 0 ? "the file is empty." : "it is not a study.", e);
        }
    }

    boolean has(String name) {
        return zip.getEntry(name) != null;
    }

    String text(String name) {
        return TextFiles.decode(bytes(name, name.equals(StudyFile.INDEX) ? INDEX_BYTES : limit));
    }

    BinaryInput binary(String name) {
        return new BinaryInput(name, bytes(name, limit));
    }

    private byte[] bytes(String name, long most) {
        try {
            ZipEntry entry = zip.getEntry(name);
            if (entry == null || entry.getSize() < 0) {
                throw StudyFile.damaged(name + " is missing");
            }
            if (entry.getSize() > most && most < limit) {
                throw new InputException(name + " is larger than the limit of " + most / MEGABYTE + " MB.");
            }
            if (entry.getSize() > limit - unpacked) {
                throw new InputException("it unpacks to more than " + limit / MEGABYTE
                        + " MB; the limit is a sixth of the program's memory, and 1024 MB at most.");
            }
            unpacked += entry.getSize();
            try (InputStream in = zip.getInputStream(entry)) {
                byte[] bytes = in.readNBytes((int) entry.getSize());
                CRC32 checksum = new CRC32();
                checksum.update(bytes);
                if (checksum.getValue() != entry.getCrc()) {
                    throw StudyFile.damaged(name + " fails its checksum");
                }
                return bytes;
            }
        } catch (IOException | IllegalArgumentException e) {
            throw StudyFile.damaged(name + " cannot be unpacked");
        }
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

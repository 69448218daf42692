package org.goafem.io.mesh;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.zip.InflaterInputStream;
import net.jpountz.lz4.LZ4Exception;
import net.jpountz.lz4.LZ4Factory;
import org.goafem.base.InputException;
import org.tukaani.xz.XZInputStream;

/**
 * The binary arrays of a VTK XML file. A plain array is its length in bytes and then the bytes. A compressed one starts
 * with its number of blocks, the length of a block and of the last one, and the compressed length of each.
 */
final class VtuBinary {
    /** The memory that LZMA may ask for, in KiB: twice what its strongest preset needs. */
    private static final int LZMA_MEMORY = 128 << 10;

    private final Path file;
    private final ByteOrder order;
    private final int headerBytes;
    private final String compressor;
    private long unpacked;

    VtuBinary(Path file, ByteOrder order, int headerBytes, String compressor) {
        this.file = file;
        this.order = order;
        this.headerBytes = headerBytes;
        this.compressor = compressor;
        if (!compressor.matches("|vtk(ZLib|LZ4|LZMA)DataCompressor")) {
            throw new InputException(file + ": the compressor " + MeshInput.quote(compressor) + " is not supported");
        }
    }

    /**
     * The bytes that base64 text stands for. Writers may encode the header and the data apart, so the text is decoded in
     * runs that end with their padding.
     */
    static byte[] fromBase64(byte[] text, int from, int to) {
        ByteBuffer bytes = ByteBuffer.allocate((to - from) / 4 * 3 + 3);
        byte[] run = new byte[to - from];
        int length = 0;
        for (int i = from; i < to; i++) {
            if (text[i] > ' ' || text[i] < 0) {
                run[length++] = text[i];
            }
            if (i == to - 1 || (text[i] == '=' && length % 4 == 0)) {
                bytes.put(Base64.getDecoder().decode(ByteBuffer.wrap(run, 0, length)));
                length = 0;
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    /**
     * The data of the array that starts at the buffer's position.
     *
     * @throws IOException if they are damaged or cut short
     */
    ByteBuffer unpack(ByteBuffer packed) throws IOException {
        packed.order(order);
        if (compressor.isEmpty()) {
            return take(packed, length(packed)).order(order);
        }
        int blocks = length(packed);
        int blockLength = length(packed);
        int lastLength = length(packed);
        long total = blocks == 0 ? 0 : (blocks - 1L) * blockLength + (lastLength == 0 ? blockLength : lastLength);
        unpacked += total;
        MeshInput.checkSize(file, (double) unpacked);
        ByteBuffer lengths = take(packed, (long) blocks * headerBytes).order(order);
        byte[] data = new byte[(int) total];
        for (int block = 0; block < blocks; block++) {
            int start = block * blockLength;
            inflate(take(packed, length(lengths)), data, start, block < blocks - 1 ? blockLength : data.length - start);
        }
        return ByteBuffer.wrap(data).order(order);
    }

    private void inflate(ByteBuffer block, byte[] data, int start, int length) throws IOException {
        int inflated;
        if (compressor.contains("LZ4")) {
            try {
                inflated = LZ4Factory.safeInstance()
                        .safeDecompressor()
                        .decompress(block.array(), block.arrayOffset(), block.limit(), data, start, length);
            } catch (LZ4Exception | IndexOutOfBoundsException e) {
                throw new IOException(e);
            }
        } else {
            InputStream bytes = new ByteArrayInputStream(block.array(), block.arrayOffset(), block.limit());
            try (InputStream in = compressor.contains("ZLib")
                    ? new InflaterInputStream(bytes)
                    : new XZInputStream(bytes, LZMA_MEMORY)) {
                inflated = in.readNBytes(data, start, length);
                // Reading to the end checks the checksum.
                inflated += in.read() < 0 ? 0 : 1;
            }
        }
        if (inflated != length) {
            throw new IOException("a block has another length than its header says");
        }
    }

    private int length(ByteBuffer bytes) throws IOException {
        ByteBuffer entry = take(bytes, headerBytes).order(order);
        long length = headerBytes == 8 ? entry.getLong() : entry.getInt();
        if (length < 0 || length > Integer.MAX_VALUE) {
            throw new IOException("a length is out of range");
        }
        return (int) length;
    }

    private static ByteBuffer take(ByteBuffer bytes, long count) throws IOException {
        if (count > bytes.remaining()) {
            throw new IOException("the data end early");
        }
        ByteBuffer part = bytes.slice(bytes.position(), (int) count);
        bytes.position(bytes.position() + (int) count);
        return part;
    }
}

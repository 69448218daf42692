package org.goafem.io.mesh;

import java.io.IOException;

/** The three kinds of value in a Gmsh file (int, size_t and double), read from its text or binary form alike. */
final class GmshValues {
    private final MeshInput input;
    private final boolean legacy;
    private final boolean binary;
    private final int sizeBytes;
    private final boolean bigEndian;

    /** Reads the body of {@code $MeshFormat}. */
    GmshValues(MeshInput input) throws IOException {
        this.input = input;
        double version = input.number("the format's version");
        legacy = version >= 2 && version < 3;
        if (!legacy && version != 4.1) {
            throw input.error("Gmsh's format " + version + " is not supported; save the mesh in version 4.1 or 2.2");
        }
        binary = input.integer("0 for text or 1 for binary") != 0;
        long dataSize = input.integer("the data size");
        if (binary && dataSize != 8 && (legacy || dataSize != 4)) {
            throw input.error("the data size " + dataSize + " is not supported");
        }
        sizeBytes = legacy ? 4 : (int) dataSize;
        startData();
        long one = binary ? input.binary(4, false, "the byte order") : 1;
        if (one != 1 && one != 1 << 24) {
            throw input.error("the binary data are damaged: the header gives no byte order");
        }
        bigEndian = one != 1;
    }

    private GmshValues(GmshValues other) {
        input = other.input;
        legacy = other.legacy;
        binary = false;
        sizeBytes = other.sizeBytes;
        bigEndian = other.bigEndian;
    }

    /** The values of a section that is text in every file. */
    GmshValues asText() {
        return new GmshValues(this);
    }

    /** Whether the format is 2.x rather than 4.1. */
    boolean legacy() {
        return legacy;
    }

    boolean binary() {
        return binary;
    }

    /** Moves from the end of a line of text to the values after it. */
    void startData() throws IOException {
        if (binary) {
            input.skipLine();
        }
    }

    int integer(String what) throws IOException {
        long value = binary ? (int) input.binary(4, bigEndian, what) : input.integer(what);
        if (value != (int) value) {
            throw input.unexpected(what);
        }
        return (int) value;
    }

    long size(String what) throws IOException {
        return binary ? input.binary(sizeBytes, bigEndian, what) : input.integer(what);
    }

    int count(String things, int limit) throws IOException {
        return binary
                ? input.checkCount((double) size("the number of " + things), things, limit)
                : input.count(things, limit);
    }

    double real(String what) throws IOException {
        return binary ? Double.longBitsToDouble(input.binary(8, bigEndian, what)) : input.number(what);
    }

    void skipReals(int count, String what) throws IOException {
        for (int i = 0; i < count; i++) {
            // Bounding boxes of empty entities are written as numbers that overflow, or as "inf".
            if (binary) {
                real(what);
            } else {
                input.word(what);
            }
        }
    }

    int dimension() throws IOException {
        int dimension = integer("a dimension");
        if (dimension < 0 || dimension > 3) {
            throw input.error("expected a dimension from 0 to 3 but found " + dimension);
        }
        return dimension;
    }
}

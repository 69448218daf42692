package org.goafem.io.mesh;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The numbers of one array in a VTK file, whether they were text or binary. */
record VtkArray(Type type, int size, IntToDoubleFunction values) {
    /** The kinds of number, with their names in XML files and in legacy ones. */
    enum Type {
        INT8(1, "char|signed_char"),
        UINT8(1, "unsigned_char"),
        INT16(2, "short"),
        UINT16(2, "unsigned_short"),
        INT32(4, "int|vtkidtype"),
        UINT32(4, "unsigned_int"),
        INT64(8, "long"),
        UINT64(8, "unsigned_long"),
        FLOAT32(4, "float"),
        FLOAT64(8, "double");

        private final int bytes;
        private final String names;

        Type(int bytes, String legacyNames) {
            this.bytes = bytes;
            names = legacyNames + "|(vtktype)?" + name().toLowerCase(Locale.ROOT);
        }

        static Optional<Type> named(String name) {
            return Arrays.stream(values())
                    .filter(type -> name.toLowerCase(Locale.ROOT).matches(type.names))
                    .findFirst();
        }

        int bytes() {
            return bytes;
        }

        boolean isInteger() {
            return this != FLOAT32 && this != FLOAT64;
        }
    }

    /** The numbers from the buffer's start to its limit, in its byte order. */
    static VtkArray binary(Type type, ByteBuffer bytes) {
        IntToDoubleFunction values = switch (type) {
            case INT8 -> bytes::get;
            case UINT8 -> i -> Byte.toUnsignedInt(bytes.get(i));
            case INT16 -> i -> bytes.getShort(2 * i);
            case UINT16 -> i -> Short.toUnsignedInt(bytes.getShort(2 * i));
            case INT32 -> i -> bytes.getInt(4 * i);
            case UINT32 -> i -> (double) Integer.toUnsignedLong(bytes.getInt(4 * i));
            case INT64, UINT64 -> i -> (double) bytes.getLong(8 * i);
            case FLOAT32 -> i -> bytes.getFloat(4 * i);
            case FLOAT64 -> i -> bytes.getDouble(8 * i);
        };
        return new VtkArray(type, bytes.limit() / type.bytes, values);
    }

    /** Reads so many numbers of text or, if the count is negative, all that are left. */
    static VtkArray text(Type type, MeshInput input, long count, String what) throws IOException {
        double[] values = new double[64];
        int size = 0;
        while (count < 0 ? input.hasWord() : size < count) {
            values = size < values.length ? values : Arrays.copyOf(values, size + size / 2);
            values[size++] = input.number(what);
        }
        double[] read = values;
        return new VtkArray(type, size, i -> read[i]);
    }

    double get(int index) {
        return values.applyAsDouble(index);
    }
}

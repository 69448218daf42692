package org.goafem.io.mesh;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Locale;

/** The arrays of a legacy VTK file, read from its text or its big-endian binary form alike. */
final class VtkLegacyValues {
    private final MeshInput input;
    private final boolean binary;

    VtkLegacyValues(MeshInput input, boolean binary) {
        this.input = input;
        this.binary = binary;
    }

    VtkArray.Type type(String name) throws IOException {
        return VtkArray.Type.named(name)
                .orElseThrow(() ->
                        input.error("expected a type of number, such as double, but found " + MeshInput.quote(name)));
    }

    /** Reads a type's name and then so many values. */
    VtkArray typed(long count, String what) throws IOException {
        return read(type(input.word("a type of number")), count, what);
    }

    /** The values that follow a line of text. */
    VtkArray read(VtkArray.Type type, long count, String what) throws IOException {
        if (!binary) {
            return VtkArray.text(type, input, count, what);
        }
        input.skipLine();
        return VtkArray.binary(type, ByteBuffer.wrap(input.block(count * type.bytes(), what)));
    }

    /** Passes over values that may also be bits or strings, and in a text file "nan". */
    void skip(String typeName, long count) throws IOException {
        String name = typeName.toLowerCase(Locale.ROOT);
        if (name.endsWith("string")) {
            input.skipLine();
            for (long i = 0; i < count; i++) {
                skipString();
            }
        } else if (binary) {
            input.skipLine();
            input.block(
                    name.equals("bit")
                            ? (count + 7) / 8
                            : count * type(typeName).bytes(),
                    "a value");
        } else {
            for (long i = 0; i < count; i++) {
                input.word("a value");
            }
        }
    }

    private void skipString() throws IOException {
        if (binary) {
            // The two highest bits of the length tell how many bytes it has.
            long first = input.binary(1, true, "a string");
            int further = (8 >> (first >> 6)) - 1;
            input.block((first & 0x3F) << (8 * further) | input.binary(further, true, "a string"), "a string");
        } else if (input.hasByte()) {
            input.skipLine();
        } else {
            input.word("a string");
        }
    }
}

package org.goafem.io.mesh;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.goafem.base.InputException;
import org.goafem.mesh.build.MeshLimits;

/** An Abaqus input file as keywords, each with its lines of data. Included files take the place of their keyword. */
final class AbaqusLines implements Closeable {
    private static final int MOST_FILES = 1000;
    private static final int DEEPEST = 10;
    /** Abaqus reads so many numbers from a line; other programs write more. */
    private static final int WIDEST = 16;

    /**
     * A line that starts with a star.
     *
     * @param name in capitals and without blanks, as in "ENDPART"
     * @param parameters by their names in the same form; one without a value has the empty one
     */
    record Keyword(String name, Map<String, String> parameters) {
        boolean has(String parameter) {
            return parameters.containsKey(parameter);
        }

        String get(String parameter) {
            return parameters.getOrDefault(parameter, "");
        }
    }

    private final Deque<MeshInput> open = new ArrayDeque<>();
    private final List<Path> files = new ArrayList<>();
    private long bytes;
    /** The line that has been read and not yet used; empty if there is none. */
    private String line = "";

    AbaqusLines(Path file) throws IOException {
        push(file);
    }

    /** The files that have been opened so far. */
    List<Path> files() {
        return files;
    }

    /** Passes over any data to the next keyword; false at the end. */
    boolean hasKeyword() throws IOException {
        while (hasData()) {
            line = "";
        }
        return !line.isEmpty();
    }

    Keyword keyword() throws IOException {
        Keyword keyword = parseKeyword();
        if (keyword.has("INPUT") && List.of("NODE", "ELEMENT").contains(keyword.name)) {
            include(keyword.get("INPUT"));
        }
        return keyword;
    }

    boolean hasData() throws IOException {
        while (line.isEmpty() && nextLine()) {
            if (line.startsWith("*") && normal(line).startsWith("*INCLUDE")) {
                include(parseKeyword().get("INPUT"));
            }
        }
        return !line.isEmpty() && line.charAt(0) != '*';
    }

    /** The fields of the next line of data, without empty ones at its end. */
    List<String> fields() {
        List<String> fields = split(line);
        line = "";
        return fields;
    }

    /** The numbers of the next line of data, in which an empty field is 0. */
    double[] numbers(String what) {
        byte[] text = new byte[line.length()];
        for (int i = 0; i < text.length; i++) {
            text[i] = (byte) Math.min(line.charAt(i), 0xFF);
        }
        double[] numbers = new double[WIDEST];
        int count = 0;
        for (int from = 0, field = 0; from < text.length; field++) {
            int comma = line.indexOf(',', from);
            int to = comma < 0 ? text.length : comma;
            int next = to + 1;
            while (from < to && isPadding(text[from])) {
                from++;
            }
            while (from < to && isPadding(text[to - 1])) {
                to--;
            }
            if (from < to) {
                numbers = field < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * field);
                numbers[field] = Decimals.parse(text, from, to);
                if (!Double.isFinite(numbers[field])) {
                    throw error("expected " + what + " but found " + MeshInput.quote(line.substring(from, to)));
                }
                count = field + 1;
            }
            from = next;
        }
        line = "";
        return Arrays.copyOf(numbers, count);
    }

    int label(double number) {
        if (number < 0 || number != (int) number) {
            throw error("the label " + number + " is not a positive whole number");
        }
        return (int) number;
    }

    InputException error(String cause) {
        return open.element().error(cause);
    }

    @Override
    public void close() throws IOException {
        while (!open.isEmpty()) {
            open.pop().close();
        }
    }

    /** Abaqus ignores case and blanks in keywords and names. */
    static String normal(String name) {
        return name.replace(" ", "").replace("\t", "").toUpperCase(Locale.ROOT);
    }

    /** Reads a line, which is empty if it is a comment. The input stays on it, so that errors name it. */
    private boolean nextLine() throws IOException {
        while (!open.element().hasWord()) {
            if (open.size() == 1) {
                return false;
            }
            open.pop().close();
        }
        line = open.element().restOfLine().strip();
        line = line.startsWith("**") ? "" : line;
        return true;
    }

    private Keyword parseKeyword() throws IOException {
        String text = line.substring(1);
        // A comma at the end continues the line, but some writers leave one before the data.
        for (line = ""; text.endsWith(",") && nextLine() && line.matches("[^*]*=.*"); line = "") {
            text += line;
        }
        List<String> fields = split(text);
        Map<String, String> parameters = new HashMap<>();
        for (int i = 1; i < fields.size(); i++) {
            String[] pair = fields.get(i).split("=", 2);
            parameters.put(normal(pair[0]), pair.length == 2 ? pair[1].strip() : "");
        }
        return new Keyword(fields.isEmpty() ? "" : normal(fields.get(0)), parameters);
    }

    private static boolean isPadding(byte character) {
        return character == ' ' || character == '\t' || character == '"';
    }

    private static List<String> split(String text) {
        List<String> fields = new ArrayList<>();
        boolean quoted = false;
        for (int from = 0, at = 0; at <= text.length(); at++) {
            if (at == text.length() || (text.charAt(at) == ',' && !quoted)) {
                fields.add(text.substring(from, at).replace("\"", "").strip());
                from = at + 1;
            } else if (text.charAt(at) == '"') {
                quoted = !quoted;
            }
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }

    private void include(String name) throws IOException {
        if (open.size() > DEEPEST || files.size() == MOST_FILES) {
            throw error("the included files are past the limit of 1,000 files, nested 10 deep");
        }
        try {
            Path file = files.get(0).resolveSibling(name.replace('\\', '/'));
            if (open.stream().anyMatch(input -> input.file().equals(file))) {
                throw error("the files include each other");
            }
            if (Files.isRegularFile(file)) {
                push(file);
                return;
            }
        } catch (InvalidPathException e) {
            // No file has such a name.
        }
        throw error("the included file " + MeshInput.quote(name) + " is missing");
    }

    private void push(Path file) throws IOException {
        files.add(file);
        bytes += Files.size(file);
        if (bytes > MeshLimits.FILE_BYTES) {
            MeshInput.checkSize(files.get(0), (double) bytes);
        }
        open.push(new MeshInput(file));
    }
}

package org.goafem.io.mesh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.goafem.base.InputException;
import org.goafem.mesh.build.MeshLimits;

/** The elements of a VTK XML file and the numbers in its arrays. Raw appended data are no XML, so parsing stops there. */
final class VtuDocument {
    private static final String APPENDED = "AppendedData";
    /** Bounds the memory that the tree takes; a piece has about ten elements. */
    private static final int MOST_ELEMENTS = 1_000_000;

    /** An XML element, which starts on this line, with its text in pieces. */
    record Node(String name, Map<String, String> attributes, int line, List<Node> children, List<byte[]> text) {
        String get(String attribute, String otherwise) {
            return attributes.getOrDefault(attribute, otherwise).strip();
        }

        List<Node> all(String childName) {
            return children.stream()
                    .filter(child -> child.name.equals(childName))
                    .toList();
        }
    }

    private final Path file;
    private final byte[] bytes;
    /** Where the appended data start, after their underscore; 0 if there are none. */
    private final int appendedStart;

    private final NavigableSet<Long> offsets = new TreeSet<>();
    private final Node root;
    private final VtuBinary binary;

    VtuDocument(Path file) throws IOException {
        this.file = file;
        try (InputStream in = MeshInput.open(file)) {
            bytes = in.readNBytes((int) MeshLimits.FILE_BYTES + 1);
        }
        MeshInput.checkSize(file, bytes.length);
        int appended = indexOf("<" + APPENDED, 0);
        int endOfTag = indexOf(">", appended);
        appendedStart = appended == bytes.length ? 0 : Math.min(indexOf("_", endOfTag) + 1, bytes.length);
        root = parse(indexOf("<", 0), Math.min(endOfTag + 1, bytes.length));
        binary = new VtuBinary(
                file,
                root.get("byte_order", "").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                root.get("header_type", "").endsWith("64") ? Long.BYTES : Integer.BYTES,
                root.get("compressor", ""));
    }

    Node root() {
        return root;
    }

    InputException error(Node node, String cause) {
        return MeshInput.error(file, node.line, cause);
    }

    /** The numbers of a {@code DataArray}. */
    VtkArray numbers(Node array) throws IOException {
        VtkArray.Type type = VtkArray.Type.named(array.get("type", ""))
                .orElseThrow(() -> error(
                        array, "the array's type " + MeshInput.quote(array.get("type", "")) + " is no type of number"));
        InputStream text = new SequenceInputStream(Collections.enumeration(
                array.text.stream().map(ByteArrayInputStream::new).toList()));
        String format = array.get("format", "ascii");
        if (format.equals("ascii")) {
            try (MeshInput input = new MeshInput(file, text, array.line)) {
                return VtkArray.text(type, input, -1, "a number");
            }
        }
        try {
            ByteBuffer packed = switch (format) {
                case "binary" -> {
                    byte[] encoded = text.readAllBytes();
                    yield ByteBuffer.wrap(VtuBinary.fromBase64(encoded, 0, encoded.length));
                }
                case "appended" -> appended(array);
                default -> throw error(array, "the array's format " + MeshInput.quote(format) + " is not supported");
            };
            return VtkArray.binary(type, binary.unpack(packed));
        } catch (IOException | IllegalArgumentException e) {
            throw error(array, "the binary data of this array are damaged or truncated");
        }
    }

    private ByteBuffer appended(Node array) throws IOException {
        long offset = offset(array);
        List<Node> appended = root.all(APPENDED);
        if (appended.isEmpty() || offset < 0 || offset > bytes.length - appendedStart) {
            throw new IOException("the offset is out of range");
        }
        int from = appendedStart + (int) offset;
        if (!appended.get(0).get("encoding", "base64").equals("base64")) {
            return ByteBuffer.wrap(bytes).position(from);
        }
        Long next = offsets.higher(offset);
        int to = next == null ? indexOf("<", from) : (int) Math.min(appendedStart + next, bytes.length);
        return ByteBuffer.wrap(VtuBinary.fromBase64(bytes, from, to));
    }

    private static long offset(Node array) {
        double offset = Decimals.parse(array.get("offset", ""));
        return Decimals.isWhole(offset) ? (long) offset : -1;
    }

    private Node parse(int from, int to) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        Node document = new Node("", Map.of(), 1, new ArrayList<>(), new ArrayList<>());
        Deque<Node> open = new ArrayDeque<>(List.of(document));
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(
                    new InputStreamReader(new ByteArrayInputStream(bytes, from, to - from), UTF_8));
            for (int count = 0; xml.hasNext() && !open.element().name.equals(APPENDED); ) {
                switch (xml.next()) {
                    case XMLStreamConstants.START_ELEMENT -> {
                        Node node = node(xml);
                        if (++count > MOST_ELEMENTS) {
                            throw error(node, MeshLimits.refusal(count, "XML elements", MOST_ELEMENTS));
                        }
                        open.element().children.add(node);
                        open.push(node);
                    }
                    case XMLStreamConstants.END_ELEMENT -> open.pop();
                    case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                        open.element().text.add(xml.getText().getBytes(ISO_8859_1));
                    case XMLStreamConstants.DTD ->
                        throw MeshInput.error(file, xml.getLocation().getLineNumber(), "a VTK file has no DOCTYPE");
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            String cause = Objects.toString(e.getMessage())
                    .replaceFirst("(?s).*Message: ", "")
                    .replaceAll("[\\p{Cc}\\s\\u2028\\u2029]+", " ");
            throw MeshInput.error(
                    file,
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
                    "the XML is damaged or truncated: " + cause);
        }
        return document.children.get(0);
    }

    private Node node(XMLStreamReader xml) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        Node node = new Node(
                xml.getLocalName(),
                attributes,
                xml.getLocation().getLineNumber(),
                new ArrayList<>(),
                new ArrayList<>());
        offsets.add(offset(node));
        return node;
    }

    /** The length of the file if the marker does not occur from there on. */
    private int indexOf(String marker, int from) {
        byte[] wanted = marker.getBytes(ISO_8859_1);
        for (int at = from; at <= bytes.length - wanted.length; at++) {
            if (bytes[at] == wanted[0] && Arrays.equals(bytes, at, at + wanted.length, wanted, 0, wanted.length)) {
                return at;
            }
        }
        return bytes.length;
    }
}

package org.goafem.io.mesh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.base.Version;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.PeriodicSides;
import org.goafem.mesh.build.Facets;

/**
 * Gmsh's text format 4.1: cells and tagged facets in their physical groups, point fields at the nodes, and cell fields.
 * The elements are linear unless the domain is curved. Element k + 1 is cell k.
 */
public final class GmshWriter {
    /** Cells, or facets as in {@link Facets}, that share their physical groups. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and may hold a million elements.
    private record Entity(int dimension, int tag, List<Integer> groups, int[] elements) {}

    private final Writer out;
    private final Mesh mesh;
    private final int corners;
    private final int order;
    private final LagrangeNodes nodes;
    private final double[][] points;
    private final List<String> names = new ArrayList<>();
    /** Those of the boundary come first, since the file lists entities by rising dimension. */
    private final List<Entity> entities = new ArrayList<>();

    private GmshWriter(SolutionFields fields, Writer out) {
        this.out = out;
        mesh = fields.mesh();
        corners = mesh.dimension() + 1;
        order = mesh.isCurved() ? fields.cellDegree() : 1;
        nodes = new LagrangeNodes(mesh, order, NodeOrder.GMSH);
        points = new double[][] {nodes.coordinates(0), nodes.coordinates(1), nodes.coordinates(2)};
        IntUnaryOperator origin = facet -> fields.domain().initialFacet(mesh, facet / corners, facet % corners);
        add(
                mesh.dimension() - 1,
                new GmshGroups(
                        fields.domain().boundaries(),
                        IntStream.range(0, fields.domain().boundaries().isEmpty() ? 0 : corners * mesh.cellCount())
                                .filter(facet -> Facets.isFirstSide(mesh, facet) && origin.applyAsInt(facet) >= 0),
                        origin,
                        false));
        add(
                mesh.dimension(),
                new GmshGroups(
                        fields.domain().regions(), IntStream.range(0, mesh.cellCount()), mesh::initialCell, true));
    }

    /** Writes the file, with the version and any text about the settings in its comments. */
    public static void write(SolutionFields fields, String settings, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        out.write("$MeshFormat\n4.1 0 8\n$EndMeshFormat\n");
        GmshWriter writer = new GmshWriter(fields, out);
        writer.writeGroups();
        writer.writeNodes();
        writer.writeElements();
        if (fields.mesh().equals(fields.domain().mesh())) {
            writer.writePeriodicSides(fields.domain().periodic());
        }
        for (SolutionFields.OnPoints field : fields.onPoints()) {
            writer.writeData(field);
        }
        for (SolutionFields.OnCells field : fields.onCells()) {
            writer.writeData(field);
        }
        out.write("$Comments\n" + Version.FULL_NAME + ": " + oneLine(settings).replace("$End", "$ End")
                + "\n$EndComments\n");
        out.flush();
    }

    private void add(int dimension, GmshGroups groups) {
        groups.names()
                .forEach((number, name) -> names.add(
                        dimension + " " + number + " \"" + oneLine(name).replace('"', '\'') + "\"\n"));
        for (Map.Entry<List<Integer>, int[]> entity : groups.entities().entrySet()) {
            // An entity of dimension 0 is a single point.
            int length = dimension == 0 ? 1 : entity.getValue().length;
            for (int from = 0; from < entity.getValue().length; from += length) {
                int[] elements = Arrays.copyOfRange(entity.getValue(), from, from + length);
                entities.add(new Entity(dimension, entities.size() + 1, entity.getKey(), elements));
            }
        }
    }

    private void writeGroups() throws IOException {
        if (!names.isEmpty()) {
            out.write("$PhysicalNames\n" + names.size() + "\n" + String.join("", names) + "$EndPhysicalNames\n");
        }
        int[] counts = new int[4];
        entities.forEach(entity -> counts[entity.dimension]++);
        out.write("$Entities\n" + counts[0] + " " + counts[1] + " " + counts[2] + " " + counts[3] + "\n");
        for (Entity entity : entities) {
            out.write(entity.tag + bounds(entity) + " " + entity.groups.size());
            for (int group : entity.groups) {
                out.write(" " + group);
            }
            out.write(entity.dimension == 0 ? "\n" : " 0\n");
        }
        out.write("$EndEntities\n");
    }

    private String bounds(Entity entity) {
        StringBuilder low = new StringBuilder();
        StringBuilder high = new StringBuilder();
        for (int axis : new int[] {0, 1, 2}) {
            DoubleSummaryStatistics range = Arrays.stream(entity.elements)
                    .flatMap(element -> Arrays.stream(nodesOf(entity, element)))
                    .mapToDouble(vertex -> points[axis][vertex])
                    .summaryStatistics();
            low.append(' ').append(range.getMin());
            high.append(' ').append(range.getMax());
        }
        return entity.dimension == 0 ? low.toString() : low.append(high).toString();
    }

    private void writeNodes() throws IOException {
        int count = nodes.count();
        out.write("$Nodes\n1 " + count + " 1 " + count + "\n");
        out.write(mesh.dimension() + " " + entities.size() + " 0 " + count + "\n");
        for (int vertex = 0; vertex < count; vertex++) {
            out.write((vertex + 1) + "\n");
        }
        for (int vertex = 0; vertex < count; vertex++) {
            out.write(points[0][vertex] + " " + points[1][vertex] + " " + points[2][vertex] + "\n");
        }
        out.write("$EndNodes\n");
    }

    private void writeElements() throws IOException {
        out.write("$Elements\n" + entities.size() + " " + elementCount() + " 1 " + elementCount() + "\n");
        int lastFacet = mesh.cellCount();
        for (Entity entity : entities) {
            out.write(entity.dimension + " " + entity.tag + " " + GmshElement.type(entity.dimension, order) + " "
                    + entity.elements.length + "\n");
            for (int element : entity.elements) {
                out.write(Integer.toString(holdsCells(entity) ? element + 1 : ++lastFacet));
                for (int vertex : nodesOf(entity, element)) {
                    out.write(" " + (vertex + 1));
                }
                out.write('\n');
            }
        }
        out.write("$EndElements\n");
    }

    /** The sides belong to no entity of the file, which the number 0 says. */
    private void writePeriodicSides(List<PeriodicSides> periodic) throws IOException {
        if (periodic.isEmpty()) {
            return;
        }
        out.write("$Periodic\n" + periodic.size() + "\n");
        for (PeriodicSides sides : periodic) {
            String transform = sides.transform()
                    .map(map -> Arrays.stream(map.rows())
                            .mapToObj(Double::toString)
                            .collect(Collectors.joining(" ", "16 ", " 0 0 0 1")))
                    .orElse("0");
            out.write((mesh.dimension() - 1) + " 0 0\n" + transform + "\n" + sides.vertices().length + "\n");
            for (int i = 0; i < sides.vertices().length; i++) {
                out.write((sides.images()[i] + 1) + " " + (sides.vertices()[i] + 1) + "\n");
            }
        }
        out.write("$EndPeriodic\n");
    }

    private void writeData(SolutionFields.OnPoints field) throws IOException {
        double[] values = nodes.values(field.function());
        out.write("$NodeData\n" + dataHeader(field.name(), values.length));
        for (int vertex = 0; vertex < values.length; vertex++) {
            out.write((vertex + 1) + " " + values[vertex] + "\n");
        }
        out.write("$EndNodeData\n");
    }

    /** A facet repeats its cell's value, since meshio expects one for every element, in their order. */
    private void writeData(SolutionFields.OnCells field) throws IOException {
        out.write("$ElementData\n" + dataHeader(field.name(), elementCount()));
        int lastFacet = mesh.cellCount();
        for (Entity entity : entities) {
            for (int element : entity.elements) {
                int cell = holdsCells(entity) ? element : element / corners;
                out.write((holdsCells(entity) ? cell + 1 : ++lastFacet) + " "
                        + field.function().applyAsDouble(cell) + "\n");
            }
        }
        out.write("$EndElementData\n");
    }

    /** One string (the name), one real (the time), and three integers (time step, components, entries). */
    private static String dataHeader(String name, int entries) {
        return "1\n\"" + name + "\"\n1\n0\n3\n0\n1\n" + entries + "\n";
    }

    /** Cells are positively oriented, and facets face outwards. */
    private int[] nodesOf(Entity entity, int element) {
        if (holdsCells(entity)) {
            int[] vertices = new int[nodes.perCell()];
            Arrays.setAll(vertices, corner -> nodes.node(element, corner));
            return vertices;
        }
        int[] vertices = Facets.vertices(mesh, element);
        if (vertices.length > 1 && (mesh.signedVolume(element / corners) > 0) != (element % corners % 2 == 0)) {
            int first = vertices[0];
            vertices[0] = vertices[1];
            vertices[1] = first;
        }
        return nodes.ofFacet(vertices);
    }

    private boolean holdsCells(Entity entity) {
        return entity.dimension == mesh.dimension();
    }

    private int elementCount() {
        return entities.stream().mapToInt(entity -> entity.elements.length).sum();
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}

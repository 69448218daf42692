package org.goafem.io.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.goafem.base.InputException;
import org.goafem.io.mesh.AbaqusLines.Keyword;
import org.goafem.io.mesh.AbaqusSets.Kind;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Vector;

/**
 * The input files of Abaqus and CalculiX. Their materials, loads and steps are left to the problem file; what shapes or
 * connects the body is read or refused.
 */
final class AbaqusReader {
    private static final Pattern CONNECTS =
            Pattern.compile("TIE|EQUATION|MPC|CONTACT(PAIR)?|(KINEMATIC|DISTRIBUTING)?COUPLING"
                    + "|RIGIDBODY|EMBEDDEDELEMENT|CYCLICSYMMETRYMODEL|SHELLTOSOLIDCOUPLING|FASTENER|PERIODIC(MEDIA)?");
    private static final Pattern SHAPES =
            Pattern.compile("NGEN|NFILL|NCOPY|NMAP|ELGEN|ELCOPY|IMPORT|IMPERFECTION|ADJUST"
                    + "|MODELCHANGE|SYMMETRICMODELGENERATION|PARAMETERSHAPEVARIATION|NODALTHICKNESS");
    private static final Pattern THIN = Pattern.compile("(SHELL|MEMBRANE|BEAM)(GENERAL)?SECTION");

    /** A part, an instance or the rest of the file. */
    private record Scope(String name, AbaqusPart part, AbaqusSets sets, UnaryOperator<Vector> move) {
        Scope(String name) {
            this(name, new AbaqusPart(), new AbaqusSets(), point -> point);
        }
    }

    private final AbaqusLines lines;
    private final Scope outside = new Scope("");
    private final Map<String, Scope> parts = new HashMap<>();
    private final List<Scope> instances = new ArrayList<>();
    private Scope scope = outside;
    private boolean inAssembly;
    /** Whether the last data that were read or passed over are elements. */
    private boolean endsInElements;

    private boolean axisymmetric;
    /** The lowest dimension that a section gives a thickness to. */
    private int thinDimension = 3;

    private AbaqusReader(AbaqusLines lines) {
        this.lines = lines;
    }

    static Domain read(Path file) throws IOException {
        try (AbaqusLines lines = new AbaqusLines(file)) {
            AbaqusReader reader = new AbaqusReader(lines);
            while (lines.hasKeyword()) {
                reader.readKeyword(lines.keyword());
            }
            reader.checkComplete();
            return reader.toDomain(file);
        }
    }

    /** The file with those that it includes, as far as they can be read. */
    static List<Path> files(Path file) {
        try (AbaqusLines lines = new AbaqusLines(file)) {
            while (lines.hasKeyword()) {
                lines.keyword();
            }
            return lines.files();
        } catch (IOException | InputException e) {
            return List.of(file);
        }
    }

    /**
     * The format has neither counts nor a mark for its end, so a file that is cut short shows only by what it leaves open. Unused nodes alone
     * prove nothing: Gmsh lists the centres of arcs, but it lists them first.
     */
    private void checkComplete() {
        if (!scope.equals(outside)) {
            throw lines.error(
                    "the file is truncated: it ends inside the part or instance " + MeshInput.quote(scope.name));
        }
        if (inAssembly) {
            throw lines.error("the file is truncated: it ends inside the assembly");
        }
        if (endsInElements && !outside.part.usesLastNode()) {
            throw lines.error(
                    "the file seems to be truncated: it ends in its elements, and none of them has the last node;"
                            + " if the mesh is whole, remove that node");
        }
    }

    private void readKeyword(Keyword keyword) throws IOException {
        if (lines.hasData()) {
            endsInElements = keyword.name().equals("ELEMENT");
        }
        switch (keyword.name()) {
            case "PART" -> {
                scope = new Scope(keyword.get("NAME"));
                if (parts.put(AbaqusLines.normal(scope.name), scope) != null) {
                    throw lines.error("two parts have the name " + MeshInput.quote(scope.name));
                }
            }
            case "ASSEMBLY", "ENDASSEMBLY" -> inAssembly = keyword.name().equals("ASSEMBLY");
            case "INSTANCE" -> readInstance(keyword);
            case "ENDPART", "ENDINSTANCE" -> scope = outside;
            case "NODE" ->
                scope.sets.addLabels(Kind.NODES, keyword.get("NSET"), scope.part.readNodes(keyword, lines), lines);
            case "ELEMENT" -> {
                axisymmetric |= AbaqusElements.isAxisymmetric(keyword.get("TYPE"));
                scope.sets.addLabels(
                        Kind.ELEMENTS, keyword.get("ELSET"), scope.part.readElements(keyword, lines), lines);
            }
            case "NSET", "ELSET" -> scope.sets.readSet(keyword, lines);
            case "SURFACE" -> scope.sets.readSurface(keyword, lines);
            default -> checkHarmless(keyword.name());
        }
    }

    private void checkHarmless(String name) throws IOException {
        if (CONNECTS.matcher(name).matches()) {
            throw lines.error(
                    "*" + name + " connects nodes, which is not supported; parts whose meshes match can be joined"
                            + " without it, by touching = \"join\" in [domain]");
        }
        if (SHAPES.matcher(name).matches() || (name.equals("SYSTEM") && lines.hasData())) {
            throw lines.error("*" + name + " changes the mesh, and is not supported; write all nodes and elements out");
        }
        if (THIN.matcher(name).matches()) {
            thinDimension = Math.min(thinDimension, name.startsWith("BEAM") ? 1 : 2);
        }
    }

    /** An instance is its part, moved and then turned. If the part is empty, the instance lists the mesh itself. */
    private void readInstance(Keyword keyword) throws IOException {
        Scope part = parts.get(AbaqusLines.normal(keyword.get("PART")));
        if (part == null) {
            throw lines.error("the part " + MeshInput.quote(keyword.get("PART")) + " is not defined");
        }
        Vector shift = Vector.of(placement(3));
        double[] turn = placement(7);
        Vector origin = new Vector(turn[0], turn[1], turn[2]);
        Vector axis = new Vector(turn[3], turn[4], turn[5]).minus(origin);
        if (turn[6] != 0 && axis.length() == 0) {
            throw lines.error("the axis of rotation needs two different points");
        }
        UnaryOperator<Vector> move = point -> turn[6] == 0
                ? point.plus(shift)
                : origin.plus(rotated(point.plus(shift).minus(origin), axis.times(1 / axis.length()), turn[6]));
        scope = new Scope(
                keyword.get("NAME"),
                part.part.nodes().count() == 0 ? new AbaqusPart() : part.part,
                part.sets.copy(),
                move);
        instances.add(scope);
    }

    private double[] placement(int count) throws IOException {
        double[] numbers = lines.hasData() ? lines.numbers("a translation or rotation") : new double[0];
        if (numbers.length > count) {
            throw lines.error(
                    "an instance has a line of 3 numbers for its translation, then one of 7 for its rotation");
        }
        return Arrays.copyOf(numbers, count);
    }

    /** Quarter turns are exact, so that a side which comes to lie at y = 0 can be selected so. */
    private static Vector rotated(Vector point, Vector axis, double degrees) {
        DoubleUnaryOperator tidy = degrees % 90 == 0 ? Math::rint : value -> value;
        Vector along = axis.times(axis.dot(point));
        return along.plus(point.minus(along).times(tidy.applyAsDouble(Math.cos(Math.toRadians(degrees)))))
                .plus(axis.cross(point).times(tidy.applyAsDouble(Math.sin(Math.toRadians(degrees)))));
    }

    private Domain toDomain(Path file) {
        List<Scope> placed = new ArrayList<>(instances);
        // A file of one part needs no assembly.
        if (instances.isEmpty() && parts.size() > 1) {
            throw new InputException(file + ": the file has several parts, but no *INSTANCE that places them");
        }
        if (instances.isEmpty()) {
            placed.addAll(parts.values());
        }
        placed.add(outside);
        AbaqusModel model = new AbaqusModel();
        MeshTables.inFile(file, () -> {
            placed.forEach(each -> model.add(each.name, each.part, each.sets, each.move));
            return model;
        });
        Domain domain = model.toDomain(file);
        if (thinDimension < domain.mesh().dimension()) {
            throw new InputException(file + ": the model mixes " + (thinDimension == 1 ? "beams" : "shells")
                    + " with cells of a higher dimension, which is not supported");
        }
        return new Domain(domain.mesh(), domain.regions(), domain.boundaries(), List.of(), axisymmetric);
    }
}

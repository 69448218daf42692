package org.goafem.io.mesh;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The shapes behind the names of Abaqus's and CalculiX's elements. The physics that a name implies does not matter here. */
final class AbaqusElements {
    private static final Pattern SOLID = Pattern.compile("(?:(?:D|DC|A|EM|Q|E)?C3D|F3D|SC|CSS)(\\d{1,2})[A-Z]*");
    private static final Pattern PLANE =
            Pattern.compile("(?:CPS|CPEG?|(?:D|DC|A|EM)C2D|D?S|STRI|(?:SF)?M3D|R3D)(\\d)[A-Z]*5?");
    private static final Pattern AXISYMMETRIC = Pattern.compile("(?:D|DC|A)?CG?AX(\\d)[A-Z]*");
    private static final Pattern LINE = Pattern.compile("(?:T[23]D|(?:D|DC|A)C1D|R2D|RB[23]D)([23])[A-Z]*");
    private static final Pattern BEAM = Pattern.compile("B[23]([123])[A-Z]*");

    private static final Map<String, ElementType> SOLIDS = Map.of(
            "4",
            ElementType.linear(Shape.TETRAHEDRON),
            "5",
            ElementType.linear(Shape.PYRAMID),
            "6",
            ElementType.linear(Shape.PRISM),
            "8",
            ElementType.linear(Shape.HEXAHEDRON),
            "10",
            ElementType.quadratic(Shape.TETRAHEDRON),
            "15",
            ElementType.quadratic(Shape.PRISM),
            "20",
            ElementType.quadratic(Shape.HEXAHEDRON),
            "27",
            ElementType.inAnyOrder(Shape.HEXAHEDRON, 27).orElseThrow());
    private static final Map<String, ElementType> PLANES = Map.of(
            "3", ElementType.linear(Shape.TRIANGLE),
            "4", ElementType.linear(Shape.QUADRILATERAL),
            "6", ElementType.quadratic(Shape.TRIANGLE),
            "8", ElementType.quadratic(Shape.QUADRILATERAL),
            "9", ElementType.quadratic(Shape.QUADRILATERAL, "01 12 23 30 0123"));
    private static final Map<String, ElementType> LINES =
            Map.of("2", ElementType.linear(Shape.LINE), "3", ElementType.quadratic(Shape.LINE));

    private AbaqusElements() {}

    static ElementType of(String typed, AbaqusLines lines) {
        String name = typed.toUpperCase(Locale.ROOT);
        Matcher beam = BEAM.matcher(name);
        ElementType type = beam.matches() ? LINES.get(beam.group(1).equals("2") ? "3" : "2") : null;
        for (Map.Entry<Pattern, Map<String, ElementType>> family : Map.of(
                        SOLID, SOLIDS, PLANE, PLANES, AXISYMMETRIC, PLANES, LINE, LINES)
                .entrySet()) {
            Matcher matcher = family.getKey().matcher(name);
            type = matcher.matches() ? family.getValue().get(matcher.group(1)) : type;
        }
        if (type == null) {
            throw lines.error("the element type " + MeshInput.quote(typed) + " is not supported");
        }
        return type;
    }

    /** Whether the elements are sections of rings. CAX4P is not taken so, since meshio calls every quadrilateral that. */
    static boolean isAxisymmetric(String typed) {
        String name = typed.toUpperCase(Locale.ROOT);
        return AXISYMMETRIC.matcher(name).matches() && !name.equals("CAX4P");
    }
}

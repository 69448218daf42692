package org.goafem.io.problem;

import static org.goafem.io.problem.Key.Role.DATA;
import static org.goafem.io.problem.Key.Role.IN_GRADIENT;
import static org.goafem.io.problem.Key.Role.IN_U;
import static org.goafem.io.problem.Key.Role.REMARK;
import static org.goafem.io.problem.TableTypes.SETTINGS;
import static org.goafem.io.problem.TableTypes.entries;
import static org.goafem.io.problem.TableTypes.line;
import static org.goafem.io.problem.TableTypes.named;
import static org.goafem.io.problem.TableTypes.oneOrMore;
import static org.goafem.io.problem.TableTypes.table;
import static org.goafem.io.problem.ValueTypes.FLAG;
import static org.goafem.io.problem.ValueTypes.FORMULA;
import static org.goafem.io.problem.ValueTypes.MATRIX;
import static org.goafem.io.problem.ValueTypes.MESH_TABLE;
import static org.goafem.io.problem.ValueTypes.NUMBER;
import static org.goafem.io.problem.ValueTypes.PATH;
import static org.goafem.io.problem.ValueTypes.PROSE;
import static org.goafem.io.problem.ValueTypes.ROWS;
import static org.goafem.io.problem.ValueTypes.TEXT;
import static org.goafem.io.problem.ValueTypes.VECTOR;
import static org.goafem.io.problem.ValueTypes.listOf;
import static org.goafem.io.problem.ValueTypes.oneOf;
import static org.goafem.io.problem.ValueTypes.someOf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.goafem.adapt.Option;
import org.goafem.base.Suggestions;

/**
 * The keys of a problem file, in the order in which they are written. Reading, writing, the messages for unknown keys and
 * the editor's draft all follow from this list. So a new key needs its entry here, the code that gives it a meaning, and
 * a row in the manual, which {@code KeysTest} asks for.
 */
public final class Keys {
    private static final Pattern INDEX = Pattern.compile("\\[\\d+]");
    private static final Map<String, Key<?>> BY_PATH = new LinkedHashMap<>();
    private static final Map<String, List<Key<?>>> BY_TABLE = new LinkedHashMap<>();

    /** The table in braces that gives a disc, a hole or an interface. */
    private static final String LINE = "line";

    private static final ValueType<List<List<String>>> CORNERS = listOf(
            listOf(NUMBER, 2, 3, "a point with two coordinates, as in [0.5, 1], and perhaps the degrees of an arc"),
            "a list of points, as in [[0, 0], [1, 0], [0, 1]]");

    private static final ValueType<List<String>> NAMES =
            listOf(TEXT, "a name for each side, as in [\"floor\", \"wall\", \"\", \"wall\"]");

    public static final Key<String> TITLE = key("title", TEXT, REMARK, "The problem's name in the window.");
    public static final Key<String> DESCRIPTION = key("description", TEXT, REMARK, "Shown beside the problem.");
    public static final Key<String> TASK =
            key("task", PROSE, REMARK, "What a student is to do, with mathematics between dollar signs.");
    public static final Key<Map<String, String>> PARAMETERS =
            key("parameters", named(NUMBER), DATA, "Numbers and formulas that every other formula may use by name.");

    public static final Key<Map<String, List<List<String>>>> TABLES = key(
            "tables",
            named(ROWS),
            DATA,
            "Functions given by rows of an argument and a value, which straight lines join.");

    public static final Key<List<String>> CENTRE = key(
            "line.centre",
            listOf(NUMBER, 2, 2, "a point with two coordinates, as in [0.5, 1]"),
            DATA,
            "The centre of a circle.");
    public static final Key<String> RADIUS = key("line.radius", NUMBER, DATA, "The radius of a circle.");
    public static final Key<List<List<String>>> POINTS = key("line.points", CORNERS, DATA, "The corners of a line.");

    public static final Key<String> LINE_NAME =
            key("line.name", TEXT, DATA, "The name by which conditions and goals select this line.");
    public static final Key<List<String>> LINE_SIDES =
            key("line.sides", NAMES, DATA, "A name for the side from each corner to the next.");

    private static final ValueType<List<TableSpec>> LINES = listOf(
            line(LINE, POINTS),
            "a list of lists of points, as in [[[0, 0], [1, 0], [0, 1]]], or of circles, as in [" + DomainReader.CIRCLE
                    + "]");

    public static final Key<TableSpec> DOMAIN = key("domain", table("domain"), DATA, "The domain and its first mesh.");
    public static final Key<NumberTable> VERTICES = key("domain.vertices", MESH_TABLE, DATA, "The points of a mesh.");
    public static final Key<NumberTable> CELLS =
            key("domain.cells", MESH_TABLE, DATA, "The vertices of each cell, counted from 0.");
    public static final Key<List<String>> INTERVAL = key(
            "domain.interval", listOf(NUMBER, 2, 2, "its two ends, as in [0, 1]"), DATA, "The ends of an interval.");
    public static final Key<List<List<String>>> BOX = key(
            "domain.box",
            listOf(
                    listOf(NUMBER, "two opposite corners, as in [[0, 0], [1, 1]]"),
                    2,
                    2,
                    "two opposite corners, as in [[0, 0], [1, 1]]"),
            DATA,
            "Two opposite corners of a box.");
    public static final Key<String> DIVISIONS =
            key("domain.divisions", NUMBER, DATA, "The number of equal parts along each axis.");
    public static final Key<List<List<String>>> POLYGON = key(
            "domain.polygon",
            CORNERS,
            DATA,
            "The corners of the outline. A third number bends the next side by so many degrees.");
    public static final Key<List<String>> SIDES = key("domain.sides", NAMES, DATA, LINE_SIDES.help());
    public static final Key<TableSpec> DISC = key("domain.disc", line(LINE, POINTS), DATA, "A round outline.");
    public static final Key<List<TableSpec>> HOLES =
            key("domain.holes", LINES, DATA, "Polygons and circles to cut out.");
    public static final Key<List<TableSpec>> INTERFACES =
            key("domain.interfaces", LINES, DATA, "Lines and circles that the mesh follows.");
    public static final Key<String> SIZE = key("domain.size", NUMBER, DATA, "The longest edge of the first mesh.");
    public static final Key<String> MESH =
            key("domain.mesh", PATH, DATA, "A mesh file or a folder of tables, relative to the problem file.");
    public static final Key<String> TOUCHING = key(
            "domain.touching", oneOf("join", "crack"), DATA, "What to make of cells that touch but share no vertices.");

    public static final Key<List<String>> PERIODIC = key(
            "domain.periodic", someOf("x", "y", "z"), DATA, "The axes along which the two opposite sides are joined.");
    public static final Key<Boolean> AXISYMMETRIC = key(
            "domain.axisymmetric",
            FLAG,
            DATA,
            "Turns the domain about the y axis, so that x is the radius of a body of revolution.");

    public static final Key<TableSpec> EQUATION =
            key("equation", table("equation"), DATA, "The data of −div(A∇u) + b = f − div(fvec).");
    public static final Key<List<List<String>>> A = key(
            "equation.A",
            MATRIX,
            IN_GRADIENT,
            "The diffusion: a positive scalar, or a symmetric positive definite matrix.");
    public static final Key<String> B =
            key("equation.b", FORMULA, IN_GRADIENT, "Reaction and convection, in u and its derivatives.");
    public static final Key<String> F =
            key("equation.f", FORMULA, DATA, "The source. Without it, an exact solution gives it.");
    public static final Key<List<String>> FVEC =
            key("equation.fvec", VECTOR, DATA, "A vector whose divergence is subtracted from the source.");
    public static final Key<String> EXACT =
            key("equation.exact", FORMULA, DATA, "The solution, which gives the true errors.");
    public static final Key<String> START =
            key("equation.start", FORMULA, DATA, "The first guess for Newton's method.");

    public static final Key<List<TableSpec>> SOURCES =
            key("source", entries("source"), DATA, "Sources at single points, which are added to f.");
    public static final Key<List<String>> SOURCE_POINT =
            key("source.point", ValueTypes.POINT, DATA, "Where the source lies.");
    public static final Key<String> STRENGTH =
            key("source.strength", NUMBER, DATA, "What the source puts in; negative for a sink.");

    public static final Key<List<TableSpec>> BOUNDARY =
            key("boundary", entries("boundary"), DATA, "The conditions. The first that selects a facet wins it.");
    public static final Key<String> WHERE = key("boundary.where", FORMULA, DATA, "Selects where this formula holds.");
    public static final Key<String> NAME = key("boundary.name", TEXT, DATA, "Selects a named part of the domain.");
    public static final Key<Boolean> INNER =
            key("boundary.inner", FLAG, DATA, "Selects among the inner facets of the first mesh.");
    public static final Key<String> DIRICHLET = key("boundary.dirichlet", FORMULA, DATA, "The value of u.");
    public static final Key<String> NEUMANN =
            key("boundary.neumann", FORMULA, IN_U, "The given flux, which may depend on u.");
    public static final Key<String> ROBIN =
            key("boundary.robin", FORMULA, DATA, "The factor on u in a Robin condition.");

    public static final Key<List<TableSpec>> GOALS = key("goal", oneOrMore("goal"), DATA, "What is to be computed.");
    public static final Key<String> GOAL_NAME =
            key("goal.name", TEXT, DATA, "What tables and closing lines call this goal.");
    public static final Key<String> G = key("goal.g", FORMULA, DATA, "Adds the integral of g u.");
    public static final Key<List<String>> GVEC =
            key("goal.gvec", VECTOR, DATA, "Adds the integral of this vector times ∇u.");
    public static final Key<String> J =
            key("goal.j", FORMULA, IN_GRADIENT, "Adds the integral of this formula in u and its derivatives.");
    public static final Key<List<List<String>>> GOAL_POINT = key(
            "goal.point",
            GoalPoints.TYPE,
            DATA,
            "Adds the value of u at a point, at several, or where it is largest or smallest.");
    public static final Key<List<String>> WEIGHTS = key(
            "goal.weights", ValueTypes.factors("a list of numbers, as in [1, -1]"), DATA, "A factor for each point.");
    public static final Key<String> AT_POINT =
            key("goal.at_point", FORMULA, IN_GRADIENT, "The formula that is taken at the points, in place of u.");
    public static final Key<String> REFERENCE =
            key("goal.reference", NUMBER, REMARK, "The true value, from which the goal's error is measured.");
    public static final Key<String> REFERENCE_NOTE =
            key("goal.reference_note", TEXT, REMARK, "Where that value comes from.");
    public static final Key<List<TableSpec>> GOAL_SIDES =
            key("goal.boundary", entries("goal.boundary"), DATA, "Adds integrals over facets.");
    public static final Key<String> SIDE_WHERE = key("goal.boundary.where", FORMULA, DATA, WHERE.help());
    public static final Key<String> SIDE_NAME = key("goal.boundary.name", TEXT, DATA, NAME.help());
    public static final Key<Boolean> SIDE_INNER = key("goal.boundary.inner", FLAG, DATA, INNER.help());
    public static final Key<String> SIDE =
            key("goal.boundary.side", FORMULA, DATA, "Takes inner facets from the cells where this formula holds.");
    public static final Key<String> SIDE_J = key("goal.boundary.j", FORMULA, IN_GRADIENT, J.help());
    public static final Key<String> SIDE_FLUX =
            key("goal.boundary.flux", FORMULA, DATA, "Adds the integral of this weight times the outward flux.");

    public static final Key<Map<String, String>> ADAPT =
            key("adapt", SETTINGS, REMARK, "The options of a run, with _ for -.");

    private Keys() {}

    private static <T> Key<T> key(String path, ValueType<T> type, Key.Role role, String help) {
        Key<T> key = new Key<>(path, type, role, help);
        BY_PATH.put(path, key);
        BY_TABLE.computeIfAbsent(key.table(), table -> new ArrayList<>()).add(key);
        return key;
    }

    public static List<Key<?>> all() {
        return List.copyOf(BY_PATH.values());
    }

    /** The key at a place such as {@code boundary[0].where}, as in {@link Mistake}. */
    public static Optional<Key<?>> at(String place) {
        return Optional.ofNullable(BY_PATH.get(pathOf(place)));
    }

    /** A place without its positions in lists. */
    static String pathOf(String place) {
        return INDEX.matcher(place).replaceAll("");
    }

    /** The keys of the table with this path. */
    static List<Key<?>> in(String table) {
        return Collections.unmodifiableList(BY_TABLE.getOrDefault(table, List.of()));
    }

    /** Refuses any key that the table with this path may not have. */
    static void refuseUnknown(Entry entry, String table) {
        List<String> known = namesIn(table);
        for (String name : entry.names()) {
            if (!known.contains(name)) {
                throw entry.source()
                        .error(
                                entry.get(name).key(),
                                "Unknown key " + Suggestions.quoted(name)
                                        + (table.isEmpty() ? "" : " in " + header(table)) + "." + advice(name, known));
            }
        }
    }

    private static List<String> namesIn(String table) {
        if (table.equals(ADAPT.path())) {
            return Arrays.stream(Option.values()).map(Option::key).toList();
        }
        Stream<String> names = in(table).stream().map(Key::name);
        return (table.isEmpty() ? Stream.concat(Stream.of("format"), names) : names).toList();
    }

    private static String advice(String name, List<String> known) {
        String advice = Suggestions.didYouMean(name, known);
        return Stream.concat(BY_TABLE.keySet().stream(), Stream.of(ADAPT.path()))
                .sorted(Comparator.comparing(LINE::equals))
                .filter(table -> namesIn(table).contains(name))
                .findFirst()
                .map(table -> advice + " It belongs "
                        + (table.isEmpty() ? "at the top of the file." : "in " + header(table) + "."))
                .orElse(advice.isEmpty() ? " The keys here are " + String.join(", ", known) + "." : advice);
    }

    /** How a message names a table. */
    static String header(String table) {
        if (table.equals(LINE)) {
            return "a circle or line";
        }
        boolean repeated =
                at(table).filter(key -> key.type() instanceof ValueTypes.Items).isPresent();
        return repeated ? "[[" + table + "]]" : "[" + table + "]";
    }
}

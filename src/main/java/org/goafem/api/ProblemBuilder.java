package org.goafem.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.base.InputException;
import org.goafem.io.problem.GoalPoints;
import org.goafem.io.problem.Key;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.NumberTable;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.io.problem.ProblemWriter;
import org.goafem.io.problem.TableSpec;
import org.goafem.io.problem.TypedNumbers;

/**
 * Collects the formulas of −div(A∇u) + b = f − div(fvec) and of the goal, written as in a problem file. A is 1 and the
 * rest 0 unless they are set, and u = 0 where no boundary condition holds. G(u) is the sum of the parts that are set.
 */
public final class ProblemBuilder {
    private TableSpec domain;
    private final Map<String, List<List<String>>> tables = new LinkedHashMap<>();
    private final List<TableSpec> sources = new ArrayList<>();
    private final Map<String, String> parameters = new LinkedHashMap<>();
    private final List<TableSpec> boundary = new ArrayList<>();
    private TableSpec equation = TableSpec.EMPTY;
    private final List<TableSpec> earlierGoals = new ArrayList<>();
    private TableSpec goal = TableSpec.EMPTY;

    private ProblemBuilder(TableSpec domain) {
        this.domain = domain;
    }

    static ProblemBuilder onBox(double[] low, double[] high, int divisions) {
        requireFinite(low, high);
        TableSpec shape = low.length == 1 && high.length == 1
                ? TableSpec.EMPTY.with(Keys.INTERVAL, texts(low[0], high[0]))
                : TableSpec.EMPTY.with(Keys.BOX, List.of(texts(low), texts(high)));
        return new ProblemBuilder(shape.with(Keys.DIVISIONS, Integer.toString(divisions)));
    }

    static ProblemBuilder onMesh(double[][] vertices, int[][] cells) {
        requireFinite(vertices);
        int dimension = vertices.length == 0 ? 0 : vertices[0].length;
        if (dimension == 0
                || Arrays.stream(vertices).anyMatch(vertex -> vertex.length != dimension)
                || Arrays.stream(cells).anyMatch(cell -> cell.length != dimension + 1)) {
            throw new InputException(
                    "All vertices need the same number d of coordinates, and all cells d + 1 vertices.");
        }
        return new ProblemBuilder(TableSpec.EMPTY
                .with(
                        Keys.VERTICES,
                        new NumberTable(
                                dimension,
                                Arrays.stream(vertices)
                                        .flatMapToDouble(Arrays::stream)
                                        .toArray()))
                .with(
                        Keys.CELLS,
                        new NumberTable(
                                dimension + 1,
                                Arrays.stream(cells)
                                        .flatMapToInt(Arrays::stream)
                                        .asDoubleStream()
                                        .toArray())));
    }

    static ProblemBuilder onPolygon(String[][] corners, String... sides) {
        return new ProblemBuilder(TableSpec.EMPTY
                .with(Keys.POLYGON, Arrays.stream(corners).map(List::of).toList())
                .with(Keys.SIDES, List.of(sides)));
    }

    static ProblemBuilder onDisc(String x, String y, String radius, String name) {
        return new ProblemBuilder(TableSpec.EMPTY.with(Keys.DISC, circle(x, y, radius, name)));
    }

    private static TableSpec circle(String x, String y, String radius, String name) {
        return TableSpec.EMPTY
                .with(Keys.CENTRE, List.of(x, y))
                .with(Keys.RADIUS, radius)
                .with(Keys.LINE_NAME, name);
    }

    static ProblemBuilder onMesh(Path file) {
        return new ProblemBuilder(TableSpec.EMPTY.with(Keys.MESH, file.toString()));
    }

    /** A name that every formula may use. */
    public ProblemBuilder parameter(String name, String formula) {
        parameters.put(name, formula);
        return this;
    }

    /** A function that every formula may call. It joins the values by straight lines, and is constant beyond the first and the last argument. */
    public ProblemBuilder table(String name, double[] arguments, double[] values) {
        if (arguments.length != values.length) {
            throw new GoafemException("The table " + name + " needs one value for each argument.", true);
        }
        tables.put(
                name,
                IntStream.range(0, values.length)
                        .mapToObj(row -> List.of(String.valueOf(arguments[row]), String.valueOf(values[row])))
                        .toList());
        return this;
    }

    /** Cuts a round hole out of a polygon or a disc. Its arguments are those of {@link Problem#onDisc}. */
    public ProblemBuilder hole(String x, String y, String radius, String name) {
        domain = domain.adding(Keys.HOLES, circle(x, y, radius, name));
        return this;
    }

    /** Joins the two opposite sides along each of these axes, which are "x", "y" and "z". */
    public ProblemBuilder periodic(String... axes) {
        domain = domain.with(Keys.PERIODIC, List.of(axes));
        return this;
    }

    /** Turns the domain about the y axis. Then x is the radius, and every integral is over the body of revolution. */
    public ProblemBuilder axisymmetric() {
        domain = domain.with(Keys.AXISYMMETRIC, true);
        return this;
    }

    /** A as a scalar, in the coordinates, u, ux, uy, uz and gradu. */
    public ProblemBuilder a(String formula) {
        return a(new String[][] {{formula}});
    }

    /** A as a symmetric matrix. */
    public ProblemBuilder a(String[][] rows) {
        return inEquation(Keys.A, Arrays.stream(rows).map(List::of).toList());
    }

    /** The reaction, in the same variables as A. */
    public ProblemBuilder b(String formula) {
        return inEquation(Keys.B, formula.strip());
    }

    public ProblemBuilder f(String formula) {
        return inEquation(Keys.F, formula.strip());
    }

    /** Adds this multiple of Dirac's delta at a point to f. */
    public ProblemBuilder source(String strength, double... point) {
        sources.add(TableSpec.EMPTY
                .with(
                        Keys.SOURCE_POINT,
                        Arrays.stream(point).mapToObj(String::valueOf).toList())
                .with(Keys.STRENGTH, strength));
        return this;
    }

    public ProblemBuilder fvec(String... components) {
        return inEquation(Keys.FVEC, List.of(components));
    }

    /** The solution. It gives the true errors, and f if that is not set, but no boundary values. */
    public ProblemBuilder exact(String formula) {
        return inEquation(Keys.EXACT, formula.strip());
    }

    /** The first guess for Newton's method. */
    public ProblemBuilder start(String formula) {
        return inEquation(Keys.START, formula.strip());
    }

    /** u = value on the initial boundary facets at whose midpoints {@code where} holds. The first condition wins. */
    public ProblemBuilder dirichlet(String where, String value) {
        return withDirichlet(Keys.WHERE, where, value);
    }

    /** (A∇u − fvec) · n = flux on facets chosen as for {@link #dirichlet}. */
    public ProblemBuilder neumann(String where, String flux) {
        return robin(where, "", flux);
    }

    /** (A∇u − fvec) · n + factor u = flux on facets chosen as for {@link #dirichlet}. */
    public ProblemBuilder robin(String where, String factor, String flux) {
        return withRobin(Keys.WHERE, where, factor, flux);
    }

    /** As {@link #dirichlet}, on the side, circle or part of a mesh file that has this name. */
    public ProblemBuilder dirichletOn(String name, String value) {
        return withDirichlet(Keys.NAME, name, value);
    }

    /** As {@link #neumann}, on the facets with this name. */
    public ProblemBuilder neumannOn(String name, String flux) {
        return robinOn(name, "", flux);
    }

    /** As {@link #robin}, on the facets with this name. */
    public ProblemBuilder robinOn(String name, String factor, String flux) {
        return withRobin(Keys.NAME, name, factor, flux);
    }

    private ProblemBuilder withDirichlet(Key<String> selector, String selection, String value) {
        boundary.add(TableSpec.EMPTY.with(selector, selection).with(Keys.DIRICHLET, value));
        return this;
    }

    private ProblemBuilder withRobin(Key<String> selector, String selection, String factor, String flux) {
        boundary.add(TableSpec.EMPTY
                .with(selector, selection)
                .with(Keys.NEUMANN, flux)
                .with(Keys.ROBIN, factor));
        return this;
    }

    /** Begins a goal with this name, to which the parts that follow belong. Each of several goals needs one. */
    public ProblemBuilder goal(String name) {
        if (!goal.equals(TableSpec.EMPTY)) {
            earlierGoals.add(goal);
        }
        goal = TableSpec.EMPTY.with(Keys.GOAL_NAME, name);
        return this;
    }

    /** Adds ∫ g u to the goal. */
    public ProblemBuilder g(String formula) {
        return inGoal(Keys.G, formula.strip());
    }

    /** Adds ∫ gvec · ∇u. */
    public ProblemBuilder gvec(String... components) {
        return inGoal(Keys.GVEC, List.of(components));
    }

    /** Adds ∫ j, in the same variables as A. */
    public ProblemBuilder j(String formula) {
        return inGoal(Keys.J, formula.strip());
    }

    /** Adds the value of u at this point, in place of any points before. */
    public ProblemBuilder point(double... coordinates) {
        return points(new double[][] {coordinates});
    }

    /** Adds the values of u at these points, each times its weight. With no weights, all are 1. */
    public ProblemBuilder points(double[][] points, double... weights) {
        inGoal(Keys.WEIGHTS, Arrays.stream(weights).mapToObj(String::valueOf).toList());
        return inGoal(
                Keys.GOAL_POINT,
                Arrays.stream(points)
                        .map(point ->
                                Arrays.stream(point).mapToObj(String::valueOf).toList())
                        .toList());
    }

    /** Adds the largest value of u, in place of any points. */
    public ProblemBuilder maximum() {
        return inGoal(Keys.GOAL_POINT, List.of(List.of(GoalPoints.MAXIMUM)));
    }

    /** Adds the smallest value of u, in place of any points. */
    public ProblemBuilder minimum() {
        return inGoal(Keys.GOAL_POINT, List.of(List.of(GoalPoints.MINIMUM)));
    }

    /** Takes this formula at the points, in place of u. */
    public ProblemBuilder atPoint(String formula) {
        return inGoal(Keys.AT_POINT, formula.strip());
    }

    /** Adds ∫ j over the inner facets of the initial mesh where the condition holds. */
    public ProblemBuilder innerIntegral(String where, String j) {
        return inGoalOnInnerFacets(where, TableSpec.EMPTY.with(Keys.SIDE_J, j));
    }

    /** Adds ∫ weight (A∇u − fvec) · n over such facets, where n points out of the cells in which {@code side} holds. */
    public ProblemBuilder innerFlux(String where, String side, String weight) {
        return inGoalOnInnerFacets(where, TableSpec.EMPTY.with(Keys.SIDE, side).with(Keys.SIDE_FLUX, weight));
    }

    private ProblemBuilder inGoalOnInnerFacets(String where, TableSpec entry) {
        goal = goal.adding(Keys.GOAL_SIDES, entry.with(Keys.SIDE_WHERE, where).with(Keys.SIDE_INNER, true));
        return this;
    }

    /** Adds ∫ j over the part of the boundary where the condition holds. */
    public ProblemBuilder boundaryIntegral(String where, String j) {
        goal = goal.adding(
                Keys.GOAL_SIDES, TableSpec.EMPTY.with(Keys.SIDE_WHERE, where).with(Keys.SIDE_J, j));
        return this;
    }

    /** Adds ∫ weight (A∇u − fvec) · n over the part of the boundary where the condition holds; n points outward. */
    public ProblemBuilder boundaryFlux(String where, String weight) {
        goal = goal.adding(
                Keys.GOAL_SIDES, TableSpec.EMPTY.with(Keys.SIDE_WHERE, where).with(Keys.SIDE_FLUX, weight));
        return this;
    }

    /** As {@link #boundaryIntegral}, over the facets with this name. */
    public ProblemBuilder boundaryIntegralOn(String name, String j) {
        goal = goal.adding(
                Keys.GOAL_SIDES, TableSpec.EMPTY.with(Keys.SIDE_NAME, name).with(Keys.SIDE_J, j));
        return this;
    }

    /** As {@link #boundaryFlux}, through the facets with this name. */
    public ProblemBuilder boundaryFluxOn(String name, String weight) {
        goal = goal.adding(
                Keys.GOAL_SIDES, TableSpec.EMPTY.with(Keys.SIDE_NAME, name).with(Keys.SIDE_FLUX, weight));
        return this;
    }

    /** The true G(u), from which the goal error is measured. */
    public ProblemBuilder reference(double value) {
        return inGoal(Keys.REFERENCE, String.valueOf(value));
    }

    /** Checks everything, and throws a {@link GoafemException} that names the first key at fault. */
    public Problem build() {
        ProblemSpec spec = new ProblemSpec(TableSpec.EMPTY
                .with(Keys.PARAMETERS, parameters)
                .with(Keys.TABLES, tables)
                .with(Keys.SOURCES, sources)
                .with(Keys.DOMAIN, domain)
                .with(Keys.EQUATION, equation)
                .with(Keys.BOUNDARY, boundary)
                .with(
                        Keys.GOALS,
                        Stream.concat(earlierGoals.stream(), Stream.of(goal)).toList()));
        // By way of its text, so that a saved study holds this problem like any other.
        return Problem.parse(ProblemWriter.write(spec));
    }

    private <T> ProblemBuilder inEquation(Key<T> key, T value) {
        equation = equation.with(key, value);
        return this;
    }

    private <T> ProblemBuilder inGoal(Key<T> key, T value) {
        goal = goal.with(key, value);
        return this;
    }

    private static List<String> texts(double... numbers) {
        return Arrays.stream(numbers).mapToObj(TypedNumbers::text).toList();
    }

    private static void requireFinite(double[]... points) {
        if (!Arrays.stream(points).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            throw new InputException("A coordinate is not finite.");
        }
    }
}

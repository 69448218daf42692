package org.goafem.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Problems with corners, curved sides, natural conditions and switches in u. Each starts from a function w whose Laplacian, fluxes and integral are
 * known. The solution is w itself or, where A jumps from 1 to k at u = c, the function that Kirchhoff's transform takes to w.
 */
final class RandomBody {
    /** A part of the boundary with the outward derivative of w on it. */
    private record Side(String where, String slope) {}

    /**
     * A domain with its function w.
     *
     * @param source −Δw
     * @param sides those that may get a natural condition
     * @param closed whether these are the whole boundary
     * @param point a point inside, at which w is {@code value}
     */
    private record Shape(
            int dimension,
            String domain,
            String w,
            String source,
            List<Side> sides,
            boolean closed,
            double measure,
            double integral,
            List<Double> point,
            double value) {}

    private RandomBody() {}

    static RandomProblem draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Shape shape = switch (random.nextInt(6)) {
            case 0 -> disc(random);
            case 1 -> sector(random);
            case 2 -> lShape(random);
            default -> box(random, 1 + random.nextInt(3));
        };
        return on(shape, RandomProblem.oneOf(random, "linear", "linear", "cubic", "kink", "two-phase"), random);
    }

    /** The same with periodic sides, on a body of revolution, or with a point source. */
    static RandomProblem drawWithSymmetryOrSource(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String kind = RandomProblem.oneOf(random, "linear", "linear", "linear", "cubic", "kink", "two-phase");
        String gentle = kind.equals("cubic") ? "linear" : kind;
        return switch (random.nextInt(9)) {
            case 0, 1 -> on(strip(random, 2 + random.nextInt(2)), kind, random);
            case 2 -> on(torus(random, 1 + random.nextInt(3)), kind.equals("cubic") ? kind : "linear", random);
            case 3, 4 -> on(cylinder(random), kind, random);
            case 5 -> on(ball(random, false), kind, random);
            case 6 -> on(ball(random, true), gentle, random);
            case 7 -> on(well(random), kind, random);
            default -> on(charge(random, random.nextBoolean() ? 1 : 3), gentle, random);
        };
    }

    private static RandomProblem on(Shape shape, String kind, SplittableRandom random) {
        double c = shape.value() * random.nextDouble(0.7, 1.3);
        double k = kind.equals("two-phase") ? RandomProblem.decades(random, -1, 1) : 1;
        String reaction = switch (kind) {
            case "cubic" -> RandomProblem.decades(random, -1, 2) + "*(U + U^3)";
            case "kink" -> RandomProblem.decades(random, 0, 2.5) + "*max(U - c, 0)";
            default -> "0";
        };
        List<String> lines = new ArrayList<>();
        lines.add("[parameters]\nc = %s\nk = %s\nw = '%s'".formatted(c, k, shape.w()));
        lines.add("v = '%s'".formatted(k == 1 ? "w" : "if(w > c, c + (w - c)/k, w)"));
        lines.add("[domain]\n" + shape.domain());
        lines.add("[equation]\nA = '%s'".formatted(k == 1 ? "1" : "if(u > c, k, 1)"));
        lines.add("b = '%s'\nf = '%s + %s'"
                .formatted(reaction.replace("U", "u"), shape.source(), reaction.replace("U", "w")));

        boolean floating =
                kind.equals("linear") && shape.closed() && (shape.sides().isEmpty() || random.nextBoolean());
        boolean tied = !shape.closed();
        for (int i = 0; i < shape.sides().size(); i++) {
            Side side = shape.sides().get(i);
            String condition = floating
                    ? "neumann"
                    : i + 1 == shape.sides().size() && !tied
                            ? RandomProblem.oneOf(random, "dirichlet", "robin")
                            : RandomProblem.oneOf(random, "dirichlet", "neumann", "robin");
            double robin = condition.equals("robin") ? RandomProblem.decades(random, -1, 3) : 0;
            tied |= !condition.equals("neumann");
            if (!condition.equals("dirichlet")) {
                lines.add("[[boundary]]\nwhere = '%s'\nneumann = '%s + %s*v'\nrobin = %3$s"
                        .formatted(side.where(), side.slope(), robin));
            }
        }
        if (!shape.closed()
                || lines.stream().filter(line -> line.contains("neumann")).count()
                        < shape.sides().size()) {
            lines.add("[[boundary]]\nwhere = '1'\ndirichlet = 'v'");
        }

        // With only Neumann sides the solution has mean zero.
        boolean atPoint = floating || random.nextInt(4) == 0;
        double value = shape.value() > c ? c + (shape.value() - c) / k : shape.value();
        double goal = atPoint ? value - (floating ? shape.integral() / shape.measure() : 0) : shape.integral();
        lines.add("[goal]\n"
                + (atPoint ? "point = " + shape.point() : k == 1 ? "g = 1" : "j = 'if(u > c, c + k*(u - c), u)'"));
        return new RandomProblem(
                shape.dimension(),
                String.join("\n", lines),
                RandomProblem.options(random, shape.dimension()).replace("max_level=60", "max_level=12"),
                goal,
                1e-14);
    }

    /** w = exp(a x) cos(b y) cos(b z) on the unit box. */
    private static Shape box(SplittableRandom random, int d) {
        double a = random.nextDouble(0.3, 2);
        double b = random.nextDouble(0.3, 2.5);
        List<Side> sides =
                new ArrayList<>(List.of(new Side("x < 1e-9", -a + "*w"), new Side("x > 1 - 1e-9", a + "*w")));
        for (String axis : List.of("y", "z").subList(0, d - 1)) {
            sides.add(new Side(axis + " < 1e-9", "0"));
            sides.add(new Side(axis + " > 1 - 1e-9", -b * Math.tan(b) + "*w"));
        }
        List<Double> point = random.doubles(d, 0.1, 0.55).boxed().toList();
        double value = Math.exp(a * point.get(0))
                * point.stream().skip(1).mapToDouble(y -> Math.cos(b * y)).reduce(1, (p, q) -> p * q);
        String w = "exp(%s*x)".formatted(a)
                + List.of("", "*cos(%1$s*y)", "*cos(%1$s*y)*cos(%1$s*z)")
                        .get(d - 1)
                        .formatted(b);
        return new Shape(
                d,
                unitBox(random, d),
                w,
                ((d - 1) * b * b - a * a) + "*w",
                sides,
                true,
                1,
                Math.expm1(a) / a * Math.pow(Math.sin(b) / b, d - 1),
                point,
                value);
    }

    /** w = exp(a x) cos(y) on three unit squares. Only the dual solution is singular. */
    private static Shape lShape(SplittableRandom random) {
        double a = random.nextDouble(0.3, 1.5);
        List<Side> sides = List.of(
                new Side("x < -1 + 1e-9", -a + "*w"),
                new Side("abs(x) < 1e-9", a + "*w"),
                new Side("abs(y) < 1e-9", "0"));
        return new Shape(
                2,
                "polygon = [[-1, -1], [0, -1], [0, 0], [1, 0], [1, 1], [-1, 1]]",
                "exp(%s*x)*cos(y)".formatted(a),
                (1 - a * a) + "*w",
                sides,
                false,
                3,
                (Math.expm1(a) - 2 * Math.expm1(-a)) / a * Math.sin(1),
                List.of(-0.3, 0.4),
                Math.exp(-0.3 * a) * Math.cos(0.4));
    }

    /** w = 1 + a x − b r² on the unit disc. */
    private static Shape disc(SplittableRandom random) {
        double a = random.nextDouble(-1, 1);
        double b = random.nextDouble(0.2, 1);
        return new Shape(
                2,
                "disc = { centre = [0, 0], radius = 1 }",
                "1 + %s*x - %s*(x^2 + y^2)".formatted(a, b),
                String.valueOf(4 * b),
                List.of(new Side("1", a + "*x - " + 2 * b)),
                true,
                Math.PI,
                Math.PI * (1 - b / 2),
                List.of(0.3, 0.4),
                1 + 0.3 * a - b / 4);
    }

    /** w = r^λ cos(λφ) on the sector |φ| &lt; π/2λ, which is singular at a re-entrant tip. */
    private static Shape sector(SplittableRandom random) {
        int degrees = random.nextInt(100, 340);
        double half = Math.toRadians(degrees) / 2;
        double power = 180.0 / degrees;
        String domain = "polygon = [[0, 0], [%s, %s, %d], [%1$s, %s]]"
                .formatted(Math.cos(half), -Math.sin(half), degrees, Math.sin(half));
        return new Shape(
                2,
                domain,
                "(x^2 + y^2)^%s*cos(%s*atan2(y, x))".formatted(power / 2, power),
                "0",
                List.of(new Side("x^2 + y^2 > 1 - 1e-9", power + "*w")),
                false,
                half,
                2 / (power * (power + 2)),
                List.of(0.5, 0.0),
                Math.pow(0.5, power));
    }

    /** w = exp(a x) (2 + sin(2πy + φ)), which is periodic in y, and in z too. */
    private static Shape strip(SplittableRandom random, int d) {
        double a = random.nextDouble(0.3, 2);
        double phase = random.nextDouble(6);
        List<Double> point = random.doubles(d, 0.1, 0.9).boxed().toList();
        String wave = "sin(2*pi*y + %s)".formatted(phase);
        return new Shape(
                d,
                unitBox(random, d) + "\nperiodic = " + (d == 2 ? "['y']" : "['y', 'z']"),
                "exp(%s*x)*(2 + %s)".formatted(a, wave),
                "4*pi^2*exp(%s*x)*%s - %s*w".formatted(a, wave, a * a),
                List.of(new Side("nx < 0", -a + "*w"), new Side("nx > 0", a + "*w")),
                true,
                1,
                2 * Math.expm1(a) / a,
                point,
                Math.exp(a * point.get(0)) * (2 + Math.sin(2 * Math.PI * point.get(1) + phase)));
    }

    /** w = 2 + a wave that runs across the box, which is periodic in every direction. */
    private static Shape torus(SplittableRandom random, int d) {
        double phase = random.nextDouble(6);
        List<Double> point = random.doubles(d, 0, 1).boxed().toList();
        List<String> axes = List.of("x", "y", "z").subList(0, d);
        return new Shape(
                d,
                unitBox(random, d) + "\nperiodic = ['" + String.join("', '", axes) + "']",
                "2 + sin(2*pi*(%s) + %s)".formatted(String.join(" + ", axes), phase),
                "%d*pi^2*(w - 2)".formatted(4 * d),
                List.of(),
                true,
                1,
                2,
                point,
                2 + Math.sin(2 * Math.PI * point.stream().mapToDouble(p -> p).sum() + phase));
    }

    /** w = exp(a x²) cos(b y) on a full or a hollow cylinder. The point may lie on the axis. */
    private static Shape cylinder(SplittableRandom random) {
        double a = random.nextDouble(0.2, 1);
        double b = random.nextDouble(0.3, 1.5);
        double bore = random.nextBoolean() ? 0 : RandomProblem.decades(random, -2, -0.3);
        double radius = random.nextBoolean() ? bore : random.nextDouble(bore, 1);
        List<Side> sides = new ArrayList<>(List.of(
                new Side("nx > 0", 2 * a + "*w"),
                new Side("ny < 0", "0"),
                new Side("ny > 0", -b * Math.tan(b) + "*w")));
        if (bore > 0) {
            sides.add(new Side("nx < 0", -2 * a * bore + "*w"));
        }
        return new Shape(
                2,
                "box = [[%s, 0], [1, 1]]\ndivisions = %d\naxisymmetric = true".formatted(bore, 1 + random.nextInt(4)),
                "exp(%s*x^2)*cos(%s*y)".formatted(a, b),
                "(%s - %s*x^2)*w".formatted(b * b - 4 * a, 4 * a * a),
                sides,
                true,
                Math.PI * (1 - bore * bore),
                Math.PI * (Math.exp(a) - Math.exp(a * bore * bore)) / a * Math.sin(b) / b,
                List.of(radius, 0.4),
                Math.exp(a * radius * radius) * Math.cos(0.4 * b));
    }

    /** w = 1 + a y − b r² in the unit ball, with the potential of a charge on the axis if there is one. */
    private static Shape ball(SplittableRandom random, boolean charged) {
        double a = random.nextDouble(-1, 1);
        double b = random.nextDouble(0.2, 1);
        double s = charged ? random.nextDouble(-5, 5) : 0;
        double p = random.nextDouble(-0.8, 0.1);
        String distance = "sqrt(x^2 + (y - %s)^2)".formatted(p);
        return new Shape(
                2,
                "polygon = [[0, -1, 180], [0, 1]]\naxisymmetric = true" + source(List.of(0.0, p), s),
                "1 + %s*y - %s*(x^2 + y^2) + %s/(4*pi*%s)".formatted(a, b, s, distance),
                String.valueOf(6 * b),
                List.of(new Side(
                        "1", "%s*ny - %s - %s*(x*nx + (y - %s)*ny)/(4*pi*%s^3)".formatted(a, 2 * b, s, p, distance))),
                true,
                4 * Math.PI / 3,
                4 * Math.PI * (1.0 / 3 - b / 5) + s * (3 - p * p) / 6,
                List.of(0.3, 0.4),
                1 + 0.4 * a - b / 4 + s / (4 * Math.PI * Math.hypot(0.3, 0.4 - p)));
    }

    /** w = 1 − r² plus the potential of a source in the unit disc. */
    private static Shape well(SplittableRandom random) {
        double s = random.nextDouble(-5, 5);
        double p = random.nextInt(4) == 0 ? 0 : random.nextDouble(-0.9, 0.9);
        double q = p == 0 ? 0 : random.nextDouble(-0.3, 0.2);
        String squared = "((x - %s)^2 + (y - %s)^2)".formatted(p, q);
        return new Shape(
                2,
                "disc = { centre = [0, 0], radius = 1 }" + source(List.of(p, q), s),
                "1 - x^2 - y^2 - %s*log%s/(4*pi)".formatted(s, squared),
                "4",
                List.of(new Side("1", "-2 - %s*((x - %s)*nx + (y - %s)*ny)/(2*pi*%s)".formatted(s, p, q, squared))),
                true,
                Math.PI,
                Math.PI / 2 + s * (1 - p * p - q * q) / 4,
                List.of(0.3, 0.4),
                0.75 - s * Math.log(Math.hypot(0.3 - p, 0.4 - q)) / (2 * Math.PI));
    }

    /** w = 1 plus the potential of a source in the unit interval or cube. */
    private static Shape charge(SplittableRandom random, int d) {
        double s = random.nextDouble(-3, 3);
        List<Double> at = random.doubles(d, 0.55, 0.9).boxed().toList();
        List<Double> point = random.doubles(d, 0.1, 0.45).boxed().toList();
        double distance = Math.sqrt(IntStream.range(0, d)
                .mapToDouble(k -> Math.pow(at.get(k) - point.get(k), 2))
                .sum());
        String domain = unitBox(random, d) + source(at, s);
        if (d == 1) {
            double p = at.get(0);
            return new Shape(
                    1,
                    domain,
                    "1 - %s*abs(x - %s)/2".formatted(s, p),
                    "0",
                    List.of(new Side("nx < 0", -s / 2 + ""), new Side("nx > 0", -s / 2 + "")),
                    true,
                    1,
                    1 - s * (p * p + (1 - p) * (1 - p)) / 4,
                    point,
                    1 - s * distance / 2);
        }
        double integral = IntStream.range(0, 8)
                .mapToDouble(octant -> potentialAtCorner(IntStream.range(0, 3)
                        .mapToDouble(k -> (octant >> k & 1) == 0 ? at.get(k) : 1 - at.get(k))
                        .toArray()))
                .sum();
        return new Shape(
                3,
                domain,
                "1 + %s/(4*pi*sqrt((x - %s)^2 + (y - %s)^2 + (z - %s)^2))"
                        .formatted(s, at.get(0), at.get(1), at.get(2)),
                "0",
                List.of(),
                false,
                1,
                1 + s * integral / (4 * Math.PI),
                point,
                1 + s / (4 * Math.PI * distance));
    }

    /** The integral of 1/r over a box with these sides that has a corner at r = 0. */
    private static double potentialAtCorner(double[] sides) {
        double r = Math.sqrt(Arrays.stream(sides).map(side -> side * side).sum());
        return IntStream.range(0, 3)
                .mapToDouble(k -> {
                    double a = sides[k];
                    double bc = sides[(k + 1) % 3] * sides[(k + 2) % 3];
                    return bc * Math.log((r + a) / (r - a)) / 2 - a * a * Math.atan(bc / (a * r)) / 2;
                })
                .sum();
    }

    private static String source(List<Double> point, double strength) {
        return "\n[[source]]\npoint = %s\nstrength = %s".formatted(point, strength);
    }

    private static String unitBox(SplittableRandom random, int d) {
        return List.of("interval = [0, 1]", "box = [[0, 0], [1, 1]]", "box = [[0, 0, 0], [1, 1, 1]]")
                        .get(d - 1) + "\ndivisions = " + (1 + random.nextInt(d == 3 ? 2 : 4));
    }
}

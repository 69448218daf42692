package org.goafem.adapt;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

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
        String kind = RandomProblem.oneOf(random, "linear", "linear", "cubic", "kink", "two-phase");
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

        boolean floating = kind.equals("linear") && shape.closed() && random.nextBoolean();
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
        String domain = List.of("interval = [0, 1]", "box = [[0, 0], [1, 1]]", "box = [[0, 0, 0], [1, 1, 1]]")
                .get(d - 1);
        String w = "exp(%s*x)".formatted(a)
                + List.of("", "*cos(%1$s*y)", "*cos(%1$s*y)*cos(%1$s*z)")
                        .get(d - 1)
                        .formatted(b);
        return new Shape(
                d,
                domain + "\ndivisions = " + (1 + random.nextInt(d == 3 ? 2 : 4)),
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
}

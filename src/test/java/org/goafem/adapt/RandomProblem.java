package org.goafem.adapt;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/**
 * A problem whose goal is known in closed form. On a box of side L, with s = x/L, the solution is U·(p(s) + lift) times
 * a sine in each further direction. The profile p is a layer, a wave, a peak, a power or a kink at a jump of A.
 *
 * @param text the problem file
 * @param options a method and a small budget of cells
 * @param goal the true G(u)
 * @param rounding how well doubles give that value
 */
record RandomProblem(int dimension, String text, String options, double goal, double rounding) {
    /** A function of s on [0, 1], its antiderivative, and a diffusion A for which A p′ is continuous. */
    private record Profile(String formula, DoubleUnaryOperator value, DoubleUnaryOperator integral, String diffusion) {}

    static RandomProblem draw(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int dimension = List.of(1, 1, 2, 2, 2, 3).get(random.nextInt(6));
        double side = random.nextBoolean() ? 1 : decades(random, -6, 6);
        double height = random.nextBoolean() ? 1 : decades(random, -12, 12);
        double diffusion = random.nextBoolean() ? 1 : decades(random, -12, 12);
        double weight = random.nextBoolean() ? 1 : decades(random, -9, 9);
        double lift = random.nextInt(4) == 0 ? decades(random, 0, 4) : 0;
        Profile profile = profile(random);

        String sines = List.of("", "*sin(pi*y/L)", "*sin(pi*y/L)*sin(pi*z/L)").get(dimension - 1);
        List<String> lines = new ArrayList<>();
        lines.add("[parameters]\nL = %s\nU = %s\nK = %s\nC = %s\ns = 'x/L'".formatted(side, height, diffusion, weight));
        lines.add("w = 'U*(%s + %s)%s'".formatted(profile.formula(), lift, sines));
        lines.add(
                "[domain]\n" + box(dimension, side) + "\ndivisions = " + (1 + random.nextInt(dimension == 3 ? 2 : 5)));
        String relative = "(u/(%s*U))".formatted(1 + lift);
        String quasilinear = oneOf(random, "1", "1", "1", "1 + " + relative + "^2");
        String reaction = oneOf(random, "0", "0", relative, relative + "^3", "sinh" + relative);
        double convection = random.nextInt(4) == 0 ? decades(random, -1, 1.5) : 0;
        lines.add("[equation]\nexact = 'w'\nA = 'K*(%s)*(%s)'".formatted(profile.diffusion(), quasilinear));
        lines.add("b = '%s*K/L^2*U*%s + %s*K/L*(%s)*ux'"
                .formatted(decades(random, -2, 4), reaction, convection, profile.diffusion()));
        lines.add("[[boundary]]\nwhere = '1'\ndirichlet = 'w'");

        // The goal sees a slab from < s < to, through u or through its slope, or else a point in it.
        double from = random.nextBoolean() ? 0 : 0.8 * random.nextDouble();
        double to = from == 0 && random.nextBoolean() ? 1 : from + (1 - from) * random.nextDouble(0.1, 1);
        String slab = "'C*(%s < s < %s)'".formatted(from, to);
        double scale = weight * height * Math.pow(2 * side / Math.PI, dimension - 1);
        double goal;
        if (random.nextInt(6) == 0) {
            double at = (from + to) / 2;
            lines.add("[goal]\npoint = [" + at * side + (", " + side / 6).repeat(dimension - 1) + "]");
            goal = profile.value().applyAsDouble(at) + lift;
            scale = height / Math.pow(2, dimension - 1);
        } else if (random.nextInt(3) == 0) {
            lines.add("[goal]\ngvec = [" + slab + ", 0".repeat(dimension - 1) + "]");
            goal = difference(profile.value(), from, to);
        } else {
            lines.add("[goal]\ng = " + slab);
            goal = difference(profile.integral(), from, to) + lift * (to - from);
            scale *= side;
        }
        return new RandomProblem(
                dimension,
                String.join("\n", lines),
                options(random, dimension),
                scale * goal,
                1e-15 * scale * (1 + lift));
    }

    private static Profile profile(SplittableRandom random) {
        double at = random.nextDouble(0.1, 0.9);
        double width = decades(random, -5, -0.5);
        double waves = decades(random, 0, 1.7);
        double power = random.nextDouble(1.55, 3);
        double contrast = decades(random, -8, 8);
        double left = 1 / (at + (1 - at) / contrast);
        double right = left / contrast;
        return switch (random.nextInt(6)) {
            case 0 ->
                new Profile(
                        "exp(-s/%s)".formatted(width),
                        s -> Math.exp(-s / width),
                        s -> -width * Math.exp(-s / width),
                        "1");
            case 1 ->
                new Profile(
                        "tanh((s - %s)/%s)".formatted(at, width),
                        s -> Math.tanh((s - at) / width),
                        s -> Math.abs(s - at) + width * Math.log1p(Math.exp(-2 * Math.abs(s - at) / width)),
                        "1");
            case 2 ->
                new Profile(
                        "1/(1 + ((s - %s)/%s)^2)".formatted(at, width),
                        s -> 1 / (1 + Math.pow((s - at) / width, 2)),
                        s -> width * Math.atan((s - at) / width),
                        "1 + s");
            case 3 ->
                new Profile(
                        "sin(%s*s)".formatted(waves),
                        s -> Math.sin(waves * s),
                        s -> -Math.cos(waves * s) / waves,
                        "exp(%s*s)".formatted(Math.log(contrast) / 2));
            case 4 ->
                new Profile("s^" + power, s -> Math.pow(s, power), s -> Math.pow(s, power + 1) / (power + 1), "1");
            default ->
                new Profile(
                        "if(s < %s, %s*s, %s + %s*(s - %1$s))".formatted(at, left, left * at, right),
                        s -> left * Math.min(s, at) + right * Math.max(s - at, 0),
                        s -> left * Math.min(s, at) * (s - Math.min(s, at) / 2)
                                + right * Math.pow(Math.max(s - at, 0), 2) / 2,
                        "if(s < %s, 1, %s)".formatted(at, contrast));
        };
    }

    static String options(SplittableRandom random, int dimension) {
        int degree = 1 + random.nextInt(dimension == 3 ? 2 : 4);
        return "degree=%d max_elements=%d max_level=60 ".formatted(degree, (dimension == 1 ? 200 : 1200) / degree)
                + oneOf(random, "", "", "", "strategy=afem ", "strategy=bet ", "strategy=uniform ", "strategy=dwr ")
                + oneOf(random, "", "", "", "lambda=0.1 ", "goal_estimate=true ")
                + oneOf(random, "theta=0.5", "theta=0.5", "theta=0.3", "theta=0.8");
    }

    static String oneOf(SplittableRandom random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String box(int dimension, double side) {
        return dimension == 1
                ? "interval = [0, %s]".formatted(side)
                : "box = [[0%s], [%s%s]]"
                        .formatted(", 0".repeat(dimension - 1), side, (", " + side).repeat(dimension - 1));
    }

    private static double difference(DoubleUnaryOperator function, double from, double to) {
        return function.applyAsDouble(to) - function.applyAsDouble(from);
    }

    static double decades(SplittableRandom random, double lowest, double highest) {
        return Math.pow(10, random.nextDouble(lowest, highest));
    }
}

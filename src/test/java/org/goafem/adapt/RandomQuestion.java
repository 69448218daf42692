package org.goafem.adapt;

import static org.goafem.adapt.RandomProblem.decades;
import static org.goafem.adapt.RandomProblem.oneOf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.goafem.fem.element.CompensatedSum;

/**
 * A problem on the unit box whose solution is a product of profiles, with several goals of all kinds whose values are known. The values come
 * from the profiles as Java functions, by a fine search and by Simpson's rule, and so owe nothing to the solver or the formulas.
 *
 * <p>The parameter p moves the profiles and changes the equation. The text gives it the value 0, and the truths hold for any other.
 *
 * @param truths by goal
 */
record RandomQuestion(String text, String options, List<Double> truths, double size) {
    private static final int SAMPLES = 40_000;
    private static final double[] SPEEDS = {0.1, -0.05, 0.02};

    /** A positive function on [0, 1]. */
    private record Profile(String formula, DoubleUnaryOperator value, DoubleUnaryOperator slope) {
        double at(double s) {
            return value.applyAsDouble(s);
        }

        Profile moved(double by) {
            return new Profile(formula, s -> at(s + by), s -> slope.applyAsDouble(s + by));
        }

        double extreme(int sign) {
            double best = 0;
            for (double step = 1.0 / SAMPLES, from = 0; step > 1e-14; from = best - step, step *= 2.0 / SAMPLES) {
                for (int i = 0; i <= SAMPLES; i++) {
                    double s = Math.max(0, Math.min(1, from + i * step));
                    best = sign * at(s) > sign * at(best) ? s : best;
                }
            }
            return at(best);
        }

        double integral(double to) {
            CompensatedSum sum = new CompensatedSum();
            double[] terms = new double[SAMPLES + 1];
            Arrays.setAll(terms, i -> (i % SAMPLES == 0 ? 1 : i % 2 == 1 ? 4 : 2) * at(to * i / SAMPLES));
            return sum.add(terms, terms.length).value() * to / SAMPLES / 3;
        }
    }

    /** The derivative of each goal by p, from central differences of the truths. */
    static List<Double> slopes(long seed) {
        double step = 1e-5;
        List<Double> above = draw(seed, step).truths();
        List<Double> below = draw(seed, -step).truths();
        return IntStream.range(0, above.size())
                .mapToObj(goal -> (above.get(goal) - below.get(goal)) / (2 * step))
                .toList();
    }

    static RandomQuestion draw(long seed, double p) {
        SplittableRandom random = new SplittableRandom(seed);
        int dimension = List.of(1, 2, 2, 2, 2, 3).get(random.nextInt(6));
        List<Profile> profiles = IntStream.range(0, dimension)
                .mapToObj(axis -> profile(random, "(%s + %s*p)".formatted("xyz".charAt(axis), SPEEDS[axis]))
                        .moved(SPEEDS[axis] * p))
                .toList();
        double height = random.nextBoolean() ? 1 : decades(random, -8, 8);
        double diffusion = random.nextBoolean() ? 1 : decades(random, -8, 8);
        double tilt = random.nextBoolean() ? 0 : random.nextDouble(-3, 3);
        int divisions = 2 * (1 + random.nextInt(dimension == 3 ? 1 : 2));
        List<String> lines = new ArrayList<>();
        lines.add("[parameters]\np = 0\nU = %s\nK = %s".formatted(height, diffusion));
        lines.add("[domain]\n"
                + List.of("interval = [0, 1]", "box = [[0, 0], [1, 1]]", "box = [[0, 0, 0], [1, 1, 1]]")
                        .get(dimension - 1));
        lines.add("divisions = " + divisions);
        lines.add("[equation]\nexact = 'U*%s'\nA = 'K*exp((%s + p)*x)'"
                .formatted(profiles.stream().map(Profile::formula).collect(Collectors.joining("*")), tilt));
        lines.add("b = '%s*K*U*%s*(1 + p) + %s*K*ux'"
                .formatted(
                        decades(random, -1, 3),
                        oneOf(random, "0", "0", "u/U", "(u/U)^3"),
                        oneOf(random, "0", "0", "0", "5")));

        List<Double> truths = new ArrayList<>();
        for (int goal = 0, count = 1 + random.nextInt(3); goal < count; goal++) {
            lines.add("[[goal]]\nname = 'q" + goal + "'");
            double[] point = random.doubles(dimension)
                    .map(s -> random.nextInt(5) == 0 ? Math.rint(4 * s) / 4 : s)
                    .toArray();
            double[] other = random.doubles(dimension).toArray();
            int sign = random.nextInt(3) == 0 ? -1 : 1;
            double reach = dimension > 1 && random.nextBoolean() ? 0.5 : 1;
            String line = "[[goal.boundary]]\ninner = true\nwhere = 'abs(x - 0.5) < 1e-9%s'\n"
                    .formatted(reach < 1 ? " and y < 0.5" : "");
            double across = IntStream.range(1, dimension)
                    .mapToDouble(axis -> profiles.get(axis).integral(axis == 1 ? reach : 1))
                    .reduce(height, (one, next) -> one * next);
            switch (random.nextInt(8)) {
                case 0, 1 -> {
                    lines.add("point = '" + (sign > 0 ? "maximum" : "minimum") + "'");
                    truths.add(profiles.stream()
                            .mapToDouble(own -> own.extreme(sign))
                            .reduce(height, (one, next) -> one * next));
                }
                case 2 -> {
                    lines.add("point = " + Arrays.toString(point) + "\nat_point = 'ux'");
                    truths.add(height * derivative(profiles, point, 0));
                }
                case 3 -> {
                    lines.add("point = " + Arrays.toString(point) + "\nat_point = 'gradu'");
                    truths.add(height
                            * IntStream.range(0, dimension)
                                    .mapToDouble(axis -> derivative(profiles, point, axis))
                                    .reduce(0, Math::hypot));
                }
                case 4 -> {
                    lines.add("point = [%s, %s]\nweights = [2, -3]\nat_point = 'u^2/U'"
                            .formatted(Arrays.toString(point), Arrays.toString(other)));
                    truths.add(height
                            * (2 * Math.pow(derivative(profiles, point, -1), 2)
                                    - 3 * Math.pow(derivative(profiles, other, -1), 2)));
                }
                case 5 -> {
                    lines.add(line + "j = 'u'");
                    truths.add(across * profiles.get(0).at(0.5));
                }
                default -> {
                    lines.add(line + "flux = '1/K'\nside = 'x " + (sign > 0 ? "<" : ">") + " 0.5'");
                    truths.add(sign
                            * across
                            * Math.exp((tilt + p) / 2)
                            * profiles.get(0).slope().applyAsDouble(0.5));
                }
            }
        }
        int degree = 1 + random.nextInt(dimension == 3 ? 2 : 4);
        String options = "claims=true degree=%d max_elements=%d max_level=25 "
                        .formatted(degree, (dimension == 2 ? 600 : 120) / degree)
                + oneOf(random, "strategy=dwr", "strategy=dwr", "strategy=dwr", "strategy=goafem", "strategy=uniform");
        return new RandomQuestion(String.join("\n", lines), options, truths, height);
    }

    /** The product of the profiles, differentiated along an axis unless that is −1. */
    private static double derivative(List<Profile> profiles, double[] point, int along) {
        return IntStream.range(0, point.length)
                .mapToDouble(axis -> (axis == along
                                ? profiles.get(axis).slope()
                                : profiles.get(axis).value())
                        .applyAsDouble(point[axis]))
                .reduce(1, (one, next) -> one * next);
    }

    private static Profile profile(SplittableRandom random, String axis) {
        double at = random.nextDouble(0.1, 0.9);
        double second = random.nextDouble(0.1, 0.9);
        double width = decades(random, -1.7, -0.5);
        double rival = random.nextDouble(0.9, 1.1);
        double waves = decades(random, 0, 1.3);
        DoubleBinaryOperator bump = (s, w) -> Math.exp(-s * s / (w * w));
        return switch (random.nextInt(6)) {
            case 0 -> new Profile("1", s -> 1, s -> 0);
            case 1 ->
                new Profile("(2 - (%s - %s)^2)".formatted(axis, at), s -> 2 - Math.pow(s - at, 2), s -> -2 * (s - at));
            case 2 ->
                new Profile(
                        "(1 + exp(-%s/%s))".formatted(axis, width),
                        s -> 1 + Math.exp(-s / width),
                        s -> -Math.exp(-s / width) / width);
            case 3 ->
                new Profile(
                        "(2 + sin(%s*%s))".formatted(waves, axis),
                        s -> 2 + Math.sin(waves * s),
                        s -> waves * Math.cos(waves * s));
            // A broad peak, and a narrow one of about the same height that a coarse mesh misses.
            default ->
                new Profile(
                        "(1 + exp(-((%s - %s)/0.2)^2) + %s*exp(-((%1$s - %s)/%s)^2))"
                                .formatted(axis, at, rival, second, width),
                        s -> 1 + bump.applyAsDouble(s - at, 0.2) + rival * bump.applyAsDouble(s - second, width),
                        s -> -2 * (s - at) / 0.04 * bump.applyAsDouble(s - at, 0.2)
                                - 2 * rival * (s - second) / (width * width) * bump.applyAsDouble(s - second, width));
        };
    }
}

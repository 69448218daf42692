package org.goafem.formula;

/** Functions for which {@link Math} is slow or surprising. */
final class Arithmetic {
    /** Beyond this, exp overflows before sinh and cosh do. */
    private static final double LARGE = 700;

    private Arithmetic() {}

    /** A third is no double, so {@code Math.pow(8, 2.0 / 3)} misses 4; the cube root does not. */
    static double power(double base, double exponent) {
        double thirds = 3 * exponent;
        if (base > 0 && exponent != Math.rint(exponent) && thirds == Math.rint(thirds) && Math.abs(thirds) <= 2) {
            double root = Math.cbrt(base);
            double product = Math.abs(thirds) == 2 ? root * root : root;
            return thirds > 0 ? product : 1 / product;
        }
        return Math.pow(base, exponent);
    }

    // Java 17 reaches Math's hyperbolic functions through a native call, but has an intrinsic for exp.
    static double sinh(double a) {
        if (Math.abs(a) < 1) {
            double square = a * a;
            double sum = 1;
            for (int n = 18; n > 0; n -= 2) {
                sum = 1 + sum * (square / (n * (n + 1)));
            }
            return a * sum;
        }
        double exp = Math.exp(a);
        return Math.abs(a) > LARGE ? Math.sinh(a) : (exp - 1 / exp) / 2;
    }

    static double cosh(double a) {
        double exp = Math.exp(a);
        return Math.abs(a) > LARGE ? Math.cosh(a) : (exp + 1 / exp) / 2;
    }

    static double tanh(double a) {
        return Math.abs(a) < 1 ? sinh(a) / cosh(a) : Math.copySign(1 - 2 / (Math.exp(2 * Math.abs(a)) + 1), a);
    }

    /** Written so that nothing cancels near 0 and no square overflows. */
    static double asinh(double a) {
        double size = Math.abs(a);
        return Math.copySign(
                size > 1e8
                        ? Math.log(size) + Math.log(2)
                        : Math.log1p(size + size * size / (1 + Math.sqrt(1 + size * size))),
                a);
    }

    static double acosh(double a) {
        return a < 1 ? Double.NaN : asinh(Math.sqrt(a - 1) * Math.sqrt(a + 1));
    }

    static double atan2(double a, double b) {
        return Op.ATAN2.apply(a, b, 0);
    }
}

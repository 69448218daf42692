package org.goafem.base;

/**
 * Arithmetic on rows: arrays that hold one quantity for many cells or points, their lanes. Each loop runs over one
 * common index, so the JIT compiler turns it into vector instructions. The result may overwrite an argument.
 */
public enum VectorLoop {
    /** out = a */
    FILL {
        @Override
        void over(double[] base, double a, double[] x, double[] y, double[] out, int lanes) {
            for (int i = 0; i < lanes; i++) {
                out[i] = a;
            }
        }
    },
    /** out = base + a x */
    ADD {
        @Override
        void over(double[] base, double a, double[] x, double[] y, double[] out, int lanes) {
            for (int i = 0; i < lanes; i++) {
                out[i] = base[i] + a * x[i];
            }
        }
    },
    /** out = base + a x y */
    ADD_PRODUCT {
        @Override
        void over(double[] base, double a, double[] x, double[] y, double[] out, int lanes) {
            for (int i = 0; i < lanes; i++) {
                out[i] = base[i] + a * (x[i] * y[i]);
            }
        }
    },
    /** out = a x y */
    MULTIPLY {
        @Override
        void over(double[] base, double a, double[] x, double[] y, double[] out, int lanes) {
            for (int i = 0; i < lanes; i++) {
                out[i] = a * (x[i] * y[i]);
            }
        }
    },
    /** out = x / y */
    DIVIDE {
        @Override
        void over(double[] base, double a, double[] x, double[] y, double[] out, int lanes) {
            for (int i = 0; i < lanes; i++) {
                out[i] = x[i] / y[i];
            }
        }
    },
    /** out = |x| */
    ABS {
        @Override
        void over(double[] base, double a, double[] x, double[] y, double[] out, int lanes) {
            for (int i = 0; i < lanes; i++) {
                out[i] = Math.abs(x[i]);
            }
        }
    },
    /** out = √x */
    ROOT {
        @Override
        void over(double[] base, double a, double[] x, double[] y, double[] out, int lanes) {
            for (int i = 0; i < lanes; i++) {
                out[i] = Math.sqrt(x[i]);
            }
        }
    };

    /** The length of a row. Longer ones leave the cache; with shorter ones, the calls and their compilation cost more. */
    public static final int LANES = 1024;

    private static final VectorLoop[] OPAQUE = values();

    /**
     * A row of zeros. With the spare entries at its end it fills whole cache lines, so rows that are made one after
     * another lie alike in them, and a loop that is aligned for one is aligned for all.
     */
    public static double[] newRow() {
        return new double[LANES + 6];
    }

    abstract void over(double[] base, double a, double[] x, double[] y, double[] out, int lanes);

    /**
     * Runs the loop, which ignores the arguments that it does not name. The detour through an array hides the target
     * from the JIT compiler, which then compiles each loop once instead of into every caller.
     */
    @SuppressWarnings("EnumOrdinal")
    public final void run(double[] base, double a, double[] x, double[] y, double[] out, int lanes) {
        OPAQUE[ordinal()].over(base, a, x, y, out, lanes);
    }

    /** The scalar product. It keeps four partial sums, since the processor can add them at once. */
    public static double dot(double[] x, double[] y, int size) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i + 3 < size; i += 4) {
            a += x[i] * y[i];
            b += x[i + 1] * y[i + 1];
            c += x[i + 2] * y[i + 2];
            d += x[i + 3] * y[i + 3];
        }
        for (; i < size; i++) {
            a += x[i] * y[i];
        }
        return (a + b) + (c + d);
    }
}

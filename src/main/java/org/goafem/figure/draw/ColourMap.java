package org.goafem.figure.draw;

/**
 * Colour maps whose lightness changes evenly, each given by equally spaced stops. None reaches black or white, on which
 * edges would vanish. On a dark ground, as on a light one, small values fade and large ones stand out in the same hue.
 */
public enum ColourMap {
    /** The middle of Viridis, by van der Walt and Smith (CC0): for functions that stay far from zero. */
    VIRIDIS(0x414487, 0x355f8d, 0x2a788e, 0x21918c, 0x22a884, 0x44bf70, 0x7ad151, 0xbddf26),
    /** Magma by the same authors, reversed: for indicators. */
    MAGMA(0xfcfdbf, 0xfecf92, 0xfe9f6d, 0xf7705c, 0xde4968, 0xb73779, 0x8c2981),
    MAGMA_ON_DARK(0x1d1147, 0x3b0f70, 0x641a80, 0x8c2981, 0xb73779, 0xde4968, 0xf7705c, 0xfe9f6d),
    /** Blue below zero and red above, after Moreland: zero lies in the middle and has almost no colour. */
    DIVERGING(0x2a4fb8, 0x4f7fe0, 0x86aef5, 0xbfd5f8, 0xf1f1f1, 0xf8cdb8, 0xf49a7b, 0xde604d, 0xb40426),
    DIVERGING_ON_DARK(0x6fc3ff, 0x3f8cf0, 0x2f5cb8, 0x273a70, 0x20252f, 0x5c2450, 0xa02c62, 0xe04a68, 0xff8f80),
    /** Pale enough for black and red marks to stand out on it: for the length of a flux. */
    BLUES(0xf7fbff, 0xdeebf7, 0xc2daee, 0x9ec7e4, 0x74b0da),
    BLUES_ON_DARK(0x111a26, 0x16304d, 0x1c4775, 0x235f9c, 0x2f79c2),
    GREY(0xefefef, 0xc9c9c9, 0xa4a4a4, 0x808080, 0x5e5e5e);

    // The stops are private and never written.
    @SuppressWarnings("ImmutableEnumChecker")
    private final int[] stops;

    ColourMap(int... stops) {
        this.stops = stops;
    }

    /** The colours at the middles of {@code count} equal steps, as ARGB. */
    public int[] steps(int count) {
        return steps(count, 0, 1);
    }

    /** The same for a part of the map, whose ends are given as shares of the whole. */
    public int[] steps(int count, double from, double to) {
        int[] colours = new int[count];
        for (int step = 0; step < count; step++) {
            double position = (from + (to - from) * (step + 0.5) / count) * (stops.length - 1);
            int stop = (int) position;
            colours[step] = Colours.mix(stops[stop], stops[stop + 1], (int) Math.round(256 * (position - stop)));
        }
        return colours;
    }
}

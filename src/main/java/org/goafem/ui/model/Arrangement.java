package org.goafem.ui.model;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.build.Bounds;

/**
 * How the pictures divide the window with the chart and the details.
 *
 * @param stacked whether those two lie below the pictures, and not beside them
 * @param share the pictures' part of the height or width
 * @param resultBelow whether compared meshes leave room beneath them for the sentence that says the result
 */
public record Arrangement(boolean stacked, double share, boolean resultBelow) {
    /** What the chart and the details need, in text sizes: as a column, and as a row. */
    private static final double COLUMN = 30;

    private static final double ROW = 17;

    /** Beside a comparison the column holds little text, and is so many pixels wide however large that is. */
    private static final double COLUMN_BESIDE_RUNS = 384;

    /** What goes round the meshes, in text sizes: the colour bar, the buttons and the key, and a title for each. */
    private static final double COLOUR_BAR = 8;

    private static final double BAR_AND_KEY = 6;
    private static final double TITLE = 1.6;
    private static final double GAP = 1;
    private static final double RESULT = 7.5;

    /** A row suits the chart less than a column does, so it must enlarge the meshes by this factor. */
    private static final double GAIN = 1.1;

    /**
     * So many pictures of a domain, with this ratio of width to height.
     *
     * @param compared whether they are of several runs, and have their colour bar beneath them
     */
    public record Pictures(int count, double aspect, boolean compared) {
        public static double aspectOf(Mesh mesh) {
            Bounds bounds = Bounds.of(mesh);
            return mesh.dimension() == 2 ? bounds.extent(0) / bounds.extent(1) : 1.2;
        }

        /** The largest grid of them within an area. */
        private Grid within(double width, double height) {
            double bar = compared ? GAP : COLOUR_BAR * (count > 1 ? 1.8 : 1);
            double frame = compared ? BAR_AND_KEY / 2 : BAR_AND_KEY;
            return IntStream.rangeClosed(1, count)
                    .mapToObj(columns -> {
                        int rows = (count + columns - 1) / columns;
                        double title = compared && rows == 1 ? 0 : TITLE;
                        double mesh =
                                Math.min(((width - bar) / columns - GAP) / aspect, (height - frame) / rows - title);
                        return new Grid(mesh, columns * (mesh * aspect + GAP) + bar, rows * (mesh + title) + frame);
                    })
                    .max(Comparator.comparingDouble(Grid::meshHeight))
                    .orElseThrow();
        }
    }

    private record Grid(double meshHeight, double width, double height) {}

    /** The one with the largest meshes in an area of so many pixels. Room that they cannot use goes to the chart. */
    public static Arrangement best(Pictures pictures, double pixelsAcross, double pixelsDown, double textSize) {
        double width = pixelsAcross / textSize;
        double height = pixelsDown / textSize;
        double column = pictures.compared() ? Math.max(COLUMN_BESIDE_RUNS, 0.3 * pixelsAcross) / textSize : COLUMN;
        Grid beside = pictures.within(width - column, height);
        Grid above = pictures.within(width, height - ROW);
        // A comparison's chart needs its height more than wide domains need a little more width.
        return above.meshHeight() > GAIN * beside.meshHeight() && !pictures.compared()
                ? new Arrangement(true, Math.max(0.35, above.height() / height), false)
                : new Arrangement(
                        false,
                        pictures.compared() ? 1 - column / width : Math.max(0.4, beside.width() / width),
                        pictures.compared() && height - beside.height() > RESULT);
    }
}

package org.goafem.figure.settings;

import java.util.List;

/** The settings of mesh pictures. */
public final class PictureKeys {
    public static final Setting<Field> FIELD = Setting.choice("field", "What colours the cells.", Field.COMBINED);
    public static final Setting<String> GOAL = new Setting<>(
            "goal",
            "NAME",
            "Of several goals, the one whose dual solution and indicators are shown.",
            "",
            name -> name,
            name -> name);
    public static final Setting<Boolean> SHOW_MARKED =
            Setting.flag("show-marked", "Highlight the marked cells, whatever the field.", false);
    public static final Setting<Boolean> EDGES = Setting.flag("edges", "Draw the edges of the cells.", true);
    public static final Setting<Boolean> LEVEL_LINES =
            Setting.flag("level-lines", "Draw level lines of u or z.", false);
    public static final Setting<Boolean> SURFACE = Setting.flag("surface", "In 2D, show u or z as a surface.", false);
    public static final Setting<Boolean> OUTLINES =
            Setting.flag("outlines", "Outline the regions of the data and the kinds of boundary.", false);
    public static final Setting<Boolean> COLOUR_BAR =
            Setting.flag("colour-bar", "Draw the colour bar and the key.", true);
    public static final Setting<Limits> COLOUR_RANGE = new Setting<>(
            "colour-range", "LOW:HIGH", "The ends of the colour scale.", Limits.AUTO, Limits::parse, Limits::text);
    public static final Setting<Camera> CAMERA = new Setting<>(
            "view",
            "ZOOM[,X,Y,Z][@AZIMUTH,ELEVATION]",
            "The magnification, the point in the middle, and the direction of view in degrees.",
            Camera.HOME,
            Camera::parse,
            Camera::text);
    public static final Setting<CutAxis> CUT_AXIS =
            Setting.choice("cut", "In 3D, the axis normal to a plane that cuts the body open.", CutAxis.NONE);
    public static final Setting<Double> CUT_AT =
            Setting.number("cut-at", "The place of the cut, from 0 to 1 along its axis.", 0.5, 0, 1);
    public static final Setting<CellFilter> CELLS =
            Setting.choice("cells", "In 3D, the cells to show.", CellFilter.ALL);
    public static final Setting<Double> LARGEST_SHARE = Setting.number(
            "largest-share",
            "In 3D, the share of the cells that is shown if only those with the largest indicators are.",
            0.03,
            0,
            1);

    public static final Setting<Layout> LAYOUT =
            Setting.choice("layout", "How a picture shows two runs.", Layout.SIDE_BY_SIDE);
    public static final Setting<Double> WIPE_AT =
            Setting.number("wipe-at", "The place of the wipe, from 0 to 1 across the picture.", 0.5, 0, 1);

    public static final Setting<Boolean> PANEL_LABELS =
            Setting.flag("panel-labels", "Label the panels (a), (b) and so on.", false);

    /** A zoom of 1 stands for no inset. */
    public static final Setting<Camera> INSET = new Setting<>(
            "inset",
            "FACTOR[,X,Y]",
            "In 2D, add an inset that magnifies this point, or else the smallest cell.",
            Camera.HOME,
            Camera::parseInset,
            Camera::insetText);

    static final List<Setting<?>> ALL = List.of(
            FIELD,
            GOAL,
            SHOW_MARKED,
            EDGES,
            LEVEL_LINES,
            SURFACE,
            OUTLINES,
            COLOUR_BAR,
            COLOUR_RANGE,
            CAMERA,
            CUT_AXIS,
            CUT_AT,
            CELLS,
            LARGEST_SHARE,
            LAYOUT,
            WIPE_AT,
            PANEL_LABELS,
            INSET);

    private PictureKeys() {}
}

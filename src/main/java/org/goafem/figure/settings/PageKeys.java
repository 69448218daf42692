package org.goafem.figure.settings;

import java.util.List;

/** The settings that all exported figures share. */
public final class PageKeys {
    public static final Setting<PageSize> SIZE = new Setting<>(
            "size",
            "SIZE",
            "The size of figures, as 12x9cm or 4x3in; or only their width, as 12cm, one-column, two-columns or slide.",
            PageSize.AUTO,
            PageSize::parse,
            PageSize::text);
    /** In points; 0 follows the size of the page. */
    public static final Setting<Double> FONT_SIZE = new Setting<>(
            "font-size",
            "POINTS",
            "The size of the type.",
            0.0,
            text -> text.isEmpty() || text.equalsIgnoreCase("auto")
                    ? 0
                    : SettingNumbers.parse(text.replaceFirst("pt$", ""), 4, 72),
            size -> size == 0 ? "auto" : SettingNumbers.write(size));

    public static final Setting<Typeface> FONT =
            Setting.choice("font", "The typeface; serif matches LaTeX.", Typeface.SANS);
    public static final Setting<Ink> INK = Setting.choice("ink", "Colour, shades of grey, or lines alone.", Ink.COLOUR);
    public static final Setting<String> TITLE = Setting.words("title", "A line above the figure.");
    public static final Setting<Double> DPI = Setting.number("dpi", "Pixels per inch of a PNG.", 300, 30, 2400);
    public static final Setting<Double> FRAME_SECONDS =
            Setting.number("frame-seconds", "How long a GIF shows each frame.", 0.4, 0.02, 60);

    public static final Setting<Boolean> PHASES =
            Setting.flag("phases", "In GIFs and slides, show Solve, Estimate, Mark and Refine of each level.", false);

    static final List<Setting<?>> ALL = List.of(SIZE, FONT_SIZE, FONT, INK, TITLE, DPI, FRAME_SECONDS, PHASES);

    private PageKeys() {}
}

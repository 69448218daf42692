package org.goafem.ui.model;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** The window's theme and layout, which belong to the user and not to a study. */
public final class Appearance extends StoredProperties {
    /** The size of ordinary text, in pixels. */
    public static final double TEXT_SIZE = 14;

    private static final double SMALLEST_TEXT = 11;

    public final BooleanProperty dark = flag("window.dark", false);
    public final BooleanProperty problemPanel = flag("window.problem-panel", true);
    public final BooleanProperty chartPanel = flag("window.chart-panel", true);
    public final BooleanProperty clickerMovesLevels = flag("window.clicker-moves-levels", false);
    public final BooleanProperty windowMaximised = flag("window.maximized", false);
    public final DoubleProperty width = number("window.width", 1440, 600, 20_000);
    public final DoubleProperty height = number("window.height", 860, 400, 20_000);
    /** The share of the room that the user has dragged for the pictures; 0 while they take what the domain needs. */
    public final DoubleProperty pictureShare = number("window.dragged-share", 0, 0, 1);
    /** The chart's share of the height that it divides with the explanation. */
    public final DoubleProperty chartShare = number("window.chart-share", 0.5, 0.1, 0.9);
    /** From 0, slow enough to talk over, to 1, as fast as the machine computes. */
    public final DoubleProperty speed = number("window.speed", 0.6, 0, 1);

    /** Pixels that the user has added to the size of the text. */
    public final DoubleProperty extraText = number("window.extra-text", 0, -3, 30);

    public final BooleanProperty presenting = new SimpleBooleanProperty();

    /** The present size of ordinary text. */
    public final DoubleProperty textSize = new SimpleDoubleProperty(TEXT_SIZE);

    /** The size of the text within the panels, which grows when one that is all text is maximised. */
    public final DoubleProperty panelTextSize = new SimpleDoubleProperty(TEXT_SIZE);

    /** Changes the text by so many pixels, as far as the controls fit into a window of this width. */
    public void enlargeText(int pixels, double windowWidth) {
        double size = textSize.get() + pixels;
        if (size >= SMALLEST_TEXT && size <= largestText(windowWidth)) {
            extraText.set(extraText.get() + pixels);
        }
    }

    /** A presentation is as many lines high on any screen. Otherwise only a very large window gets larger type. */
    public double textSizeFor(double windowWidth, double windowHeight) {
        double usual = presenting.get()
                ? Math.max(TEXT_SIZE, Math.floor(Math.min(windowHeight / 40, windowWidth / 71)))
                : windowWidth >= 1800 && windowHeight >= 950 ? TEXT_SIZE + 2 : TEXT_SIZE;
        return Math.max(SMALLEST_TEXT, Math.min(usual + extraText.get(), largestText(windowWidth)));
    }

    private static double largestText(double windowWidth) {
        return Math.max(TEXT_SIZE, Math.floor(windowWidth / 63));
    }
}

package org.goafem.ui.model;

/** A part of the window that can be shown or folded away. Lessons name them in lower case. */
public enum WindowPanel {
    PROBLEM,
    PICTURE,
    /** The card with the goal and its error or, in a comparison, with the result. */
    ANSWER,
    CHART,
    DETAILS
}

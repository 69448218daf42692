package org.goafem.figure.settings;

/** How a picture shows two runs. Any other number of runs stands side by side. */
public enum Layout implements Choice {
    SIDE_BY_SIDE("Side by side"),
    /** The first run left of an upright line, and the second right of it. */
    WIPE("Wipe"),
    /** One mesh, coloured by which of the two has the smaller cells. */
    FINER("Which is finer");

    private final String label;

    Layout(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}

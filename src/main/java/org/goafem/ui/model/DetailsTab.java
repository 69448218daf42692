package org.goafem.ui.model;

/** A tab of the panel Details. Lessons name them in lower case. */
public enum DetailsTab {
    STEP("This step"),
    LEVELS("Levels"),
    RUNS("Runs"),
    THEORY("Theory");

    private final String label;

    DetailsTab(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}

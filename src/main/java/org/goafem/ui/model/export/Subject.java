package org.goafem.ui.model.export;

import java.util.List;

/** What is exported. */
public enum Subject {
    CHART("Chart", "chart"),
    PICTURE("Picture", "mesh"),
    FIGURE("Both", "figure"),
    TABLE("Table", "table"),
    RATES("Rates", "rates"),
    ORDERS("Orders", "orders"),
    DATA("Mesh and fields", "fields");

    private final String label;
    final String suffix;

    Subject(String label, String suffix) {
        this.label = label;
        this.suffix = suffix;
    }

    public String label() {
        return label;
    }

    public boolean isFigure() {
        return hasChart() || hasPicture();
    }

    public boolean hasChart() {
        return this == CHART || this == FIGURE;
    }

    public boolean hasPicture() {
        return this == PICTURE || this == FIGURE;
    }

    /** Whether it shows the quantities that are chosen for the chart. */
    public boolean hasSeries() {
        return hasChart() || this == RATES || this == ORDERS;
    }

    public boolean isTable() {
        return !isFigure() && this != DATA;
    }

    public List<Format> formats() {
        return switch (this) {
            case CHART, FIGURE -> List.of(Format.PDF, Format.SVG, Format.PNG, Format.PGFPLOTS);
            case PICTURE -> List.of(Format.PDF, Format.SVG, Format.PNG, Format.TIKZ, Format.GIF, Format.SLIDES);
            case TABLE, RATES, ORDERS -> List.of(Format.CSV, Format.BOOKTABS, Format.TEXT);
            case DATA -> List.of(Format.VTU, Format.GMSH, Format.INDICATORS);
        };
    }
}

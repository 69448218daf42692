package org.goafem.figure.picture;

import java.util.Arrays;
import org.goafem.mesh.Mesh;

/** A point of a cell of one of a picture's panels. */
public final class Pick {
    private final int panel;
    private final int run;
    private final Mesh mesh;
    private final int cell;
    private final double[] barycentric;
    /** The face that was hit, where the panel has faces. */
    final int face;

    Pick(int panel, Mesh mesh, int cell, int face, double[] point) {
        this.panel = panel;
        run = panel;
        this.mesh = mesh;
        this.cell = cell;
        this.face = face;
        double[] weights = new double[mesh.dimension() + 1];
        new Barycentric(mesh, cell).weights(point[0], point[1], point[2], weights);
        // The cell was found at a pixel's centre, so the point itself may lie a little outside it.
        Arrays.setAll(weights, corner -> Math.max(0, weights[corner]));
        double sum = Arrays.stream(weights).sum();
        barycentric = Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    /** The same point, in a panel that shows this run. */
    Pick(Pick pick, int run) {
        this.run = run;
        panel = pick.panel;
        mesh = pick.mesh;
        cell = pick.cell;
        face = pick.face;
        barycentric = pick.barycentric;
    }

    /** Which of the pictured runs it lies in. A picture of the fluxes has two panels for each. */
    public int run() {
        return run;
    }

    public int panel() {
        return panel;
    }

    public Mesh mesh() {
        return mesh;
    }

    public int cell() {
        return cell;
    }

    /** The point's weights on the cell's corners. */
    public double[] barycentric() {
        return barycentric.clone();
    }
}

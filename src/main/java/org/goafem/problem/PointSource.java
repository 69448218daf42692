package org.goafem.problem;

import org.goafem.formula.Formula;
import org.goafem.mesh.Vector;

/**
 * A multiple of Dirac's delta in f. In a body of revolution it lies on the circle through its site, and the strength is that of the whole
 * circle.
 */
public record PointSource(Site site, Formula factor) {
    /** The factor as a number. It is a formula only so that it can be {@linkplain Family varied}. */
    public double strength() {
        return site.value(factor);
    }

    public Vector place() {
        return site.place();
    }
}

package org.goafem.problem;

/**
 * A multiple of Dirac's delta in f. In a body of revolution it lies on the circle through its site, and the strength is that of the whole
 * circle.
 */
public record PointSource(Site site, double strength) {}

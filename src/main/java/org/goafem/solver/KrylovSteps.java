package org.goafem.solver;

/**
 * The iterations of the linear solver on one level, counted apart for the two problems.
 *
 * @param dual with several goals, whose dual problems are solved side by side, those of the slowest in each round
 */
public record KrylovSteps(int primal, int dual) {}

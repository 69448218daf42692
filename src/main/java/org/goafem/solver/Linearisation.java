package org.goafem.solver;

import java.util.Locale;

/** The matrix M with which each step of the nonlinear solver finds its update: M δu = the residual at u. */
public enum Linearisation {
    /** The Jacobian at u. An earlier one is kept for as long as it still serves. */
    NEWTON("Newton", 300) {
        @Override
        LinearSystem system(SolverState state, SolverSettings settings, boolean stale) {
            return state.jacobian(stale);
        }
    },
    /** One symmetric matrix for all steps. */
    ZARANTONELLO("Zarantonello", 5000) {
        @Override
        LinearSystem system(SolverState state, SolverSettings settings, boolean stale) {
            return state.fixedMatrix(settings.delta().isPresent());
        }
    },
    /** The diffusion, with A frozen at u. */
    KACANOV("Kačanov", 5000) {
        @Override
        LinearSystem system(SolverState state, SolverSettings settings, boolean stale) {
            return state.diffusion();
        }
    };

    private final String label;
    private final int maxSteps;

    Linearisation(String label, int maxSteps) {
        this.label = label;
        this.maxSteps = maxSteps;
    }

    /** @param stale whether the last step gained too little for its matrix to be used again */
    abstract LinearSystem system(SolverState state, SolverSettings settings, boolean stale);

    /** The name in files and on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    int maxSteps() {
        return maxSteps;
    }
}

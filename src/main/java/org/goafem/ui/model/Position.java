package org.goafem.ui.model;

/**
 * A place in a run. Refine belongs to the level whose cells it bisects.
 *
 * @param step in slow motion, the moment within the phase, from 1; 0 for the finished phase
 */
public record Position(int level, ShownPhase phase, int step) {
    public static final Position START = new Position(0, ShownPhase.START);

    public Position(int level, ShownPhase phase) {
        this(level, phase, 0);
    }

    Position atStep(int otherStep) {
        return new Position(level, phase, otherStep);
    }

    /** The next moment within this phase or, if it is finished, the first of the next phase. */
    Position nextSlowly() {
        return step > 0 ? atStep(step + 1) : next().atStep(1);
    }

    public Position next() {
        return switch (phase) {
            case START -> in(ShownPhase.SOLVE);
            case SOLVE -> in(ShownPhase.ESTIMATE);
            case ESTIMATE -> in(ShownPhase.MARK);
            case MARK -> in(ShownPhase.REFINE);
            case REFINE -> new Position(level + 1, ShownPhase.SOLVE);
        };
    }

    public Position previous() {
        return switch (phase) {
            case START -> this;
            case SOLVE -> level == 0 ? START : new Position(level - 1, ShownPhase.REFINE);
            case ESTIMATE -> in(ShownPhase.SOLVE);
            case MARK -> in(ShownPhase.ESTIMATE);
            case REFINE -> in(ShownPhase.MARK);
        };
    }

    public Position nextLevel() {
        return at(phase == ShownPhase.START ? 0 : level + 1);
    }

    /** The same phase of another level. From the start that is Estimate, whose picture says most about a level. */
    public Position at(int otherLevel) {
        return new Position(otherLevel, phase == ShownPhase.START ? ShownPhase.ESTIMATE : phase);
    }

    /** The nearest position that takes no new level of a track. */
    Position within(Track track) {
        return track.lastLevel() < 0 ? START : new Position(Math.min(level, track.lastLevel()), phase);
    }

    boolean isBefore(Position other) {
        return level < other.level || (level == other.level && phase.compareTo(other.phase) < 0);
    }

    public Position in(ShownPhase otherPhase) {
        return new Position(level, otherPhase);
    }
}

package org.goafem.adapt;

import java.util.List;
import java.util.Optional;

/**
 * At degree 1 a claim takes as long as the whole run up to its level. So a large run makes its closing claim on a level with about a fifth of the
 * last one's cells. A claim concerns G(u) and not that level, so it holds for the last level too, and is only some times wider than its own would be.
 */
final class EarlyClaim {
    private static final int LARGE = 500_000;
    private static final long FEWER = 5;

    private EarlyClaim() {}

    /** The first of these levels that is large enough to serve; empty if the run's last level makes its own claim. */
    static Optional<Row> servingLevel(Settings settings, List<Row> rows) {
        int last = settings.stop().maxElements().orElse(0);
        boolean pays = settings.method().degree() == 1
                && last >= LARGE
                && !settings.claims()
                && settings.goalStop().isEmpty();
        return rows.stream()
                .filter(row -> pays && FEWER * row.elements() >= last)
                .findFirst();
    }
}

package org.goafem.ui.model;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.goafem.adapt.Memory;
import org.goafem.adapt.Outcome;
import org.goafem.base.ComputationException;
import org.goafem.base.InputException;

/** Turns what befalls the runs into banners. Each warning is given once, and not if the window states it already. */
final class RunReports {
    private static final String OUTCOME = Player.OUTCOME_BANNER;
    private static final String WARNINGS = "warnings";

    private final Banners banners;
    private final Set<String> given = new HashSet<>();

    private final Set<String> failures = new HashSet<>();
    private BooleanSupplier warningsInSight = () -> false;

    void setWarningsInSight(BooleanSupplier inSight) {
        warningsInSight = inSight;
    }

    RunReports(Banners banners) {
        this.banners = banners;
    }

    /** Called when another problem takes over. */
    void forget() {
        failures.clear();
        banners.dismiss(OUTCOME);
        banners.dismiss(WARNINGS);
        banners.dismiss(Player.SWEEP_BANNER);
    }

    /** Gives no banner for the present warnings, which would flicker while a pointer is dragging. */
    void passOverWarnings(RunSet runSet) {
        given.addAll(runSet.warnings());
    }

    /** Called at each new snapshot; {@code fellShort} tells that the lead could not go as far as was asked. */
    void arrived(RunSet runSet, boolean fellShort) {
        List<String> fresh = runSet.warnings().stream()
                .filter(warning -> !given.contains(warning))
                .toList();
        if (given.addAll(fresh) && !warningsInSight.getAsBoolean()) {
            banners.show(new Banner(WARNINGS, Banner.Kind.WARNING, String.join(" ", fresh)));
        }
        for (Track track : runSet.pictured()) {
            Optional<Outcome> failure = track.run().outcome().filter(Outcome::isFailure);
            if (failure.isPresent() && failures.add(failure.get().message())) {
                report(runSet, track, failure.get());
            }
        }
        Optional<Outcome> outcome = runSet.lead().run().outcome();
        if (fellShort) {
            outcome.ifPresent(end -> report(runSet, runSet.lead(), end));
        } else if (runSet.pictured().stream()
                .allMatch(track -> track.run().outcome().isEmpty())) {
            banners.dismiss(OUTCOME);
        }
    }

    /** Called when playing ends by itself. */
    void ended(RunSet runSet) {
        runSet.lead().run().outcome().ifPresent(outcome -> report(runSet, runSet.lead(), outcome));
    }

    /** Called when a finished level could not be computed again. Our own faults are thrown on. */
    void failed(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            banners.show(new Banner(OUTCOME, Banner.Kind.ERROR, "The memory ran out. " + Memory.advice()));
        } else if (failure instanceof InputException || failure instanceof ComputationException) {
            banners.show(new Banner(OUTCOME, Banner.Kind.ERROR, String.valueOf(failure.getMessage())));
        } else {
            throw new IllegalStateException(failure);
        }
    }

    private void report(RunSet runSet, Track track, Outcome outcome) {
        String who = runSet.isComparing() && !outcome.isLimit() ? runSet.name(track) + ": " : "";
        String kept =
                outcome.isFailure() && track.lastLevel() >= 0 ? " The finished levels stay, and can be saved." : "";
        Banner.Kind kind = outcome.isFailure() ? Banner.Kind.ERROR : Banner.Kind.INFO;
        banners.show(new Banner(OUTCOME, kind, who + outcome.message() + kept));
    }
}

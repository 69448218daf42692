package org.goafem.io.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goafem.adapt.Automatic;
import org.goafem.adapt.Option;
import org.goafem.adapt.Run;
import org.goafem.adapt.Settings;
import org.goafem.adapt.automatic.Stretching;
import org.goafem.mesh.Domain;
import org.goafem.problem.EllipticProblem;

/**
 * A sound problem with all that it came from.
 *
 * @param name the file's path or the example's name, as messages give it
 * @param text the file, without the overrides
 * @param overrides formulas that replace those of the file's parameters
 * @param spec the file with the overrides applied
 * @param warnings whole sentences with their place, to be shown once
 */
public record LoadedProblem(
        String name,
        String text,
        Map<String, String> overrides,
        ProblemSpec spec,
        EllipticProblem problem,
        List<String> warnings) {
    /** The settings of {@code goafem solve}. Of the file's {@code [adapt]} table it takes only what is asked of the answer, and these options go first. */
    public Settings automaticSettings(Map<String, String> options) {
        Map<String, String> texts = new LinkedHashMap<>(spec.adapt());
        texts.keySet().retainAll(List.of(Option.GOAL_TOLERANCE.key(), Option.PROVED.key(), Option.DERIVATIVE.key()));
        texts.putAll(options);
        return Automatic.settings(problem, Option.applyAll(Option.BLANK, texts));
    }

    /** This problem on the initial mesh of one of its runs, which {@link #meshedFor} may have changed. */
    public LoadedProblem asSolvedBy(Run run) {
        return run.problem().domain().mesh().cellCount()
                        == problem.domain().mesh().cellCount()
                ? this
                : new LoadedProblem(name, text, overrides, spec, run.problem(), warnings);
    }

    /** The same problem on the initial mesh that suits a run with these settings. Only an automatic run stretches cells. */
    public LoadedProblem meshedFor(Settings settings) {
        Optional<Domain> stretched =
                settings.method().isAutomatic() ? Stretching.of(problem, Automatic.digits(settings)) : Optional.empty();
        return stretched
                .map(domain -> ProblemFiles.restore(text, name, overrides, domain))
                .orElse(this);
    }
}

package org.goafem.ui.model;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.goafem.base.InputException;
import org.goafem.io.problem.Examples;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.ProblemFiles;

/**
 * Where a scene gets its problem.
 *
 * @param name an example, or the path of a problem file
 * @param text the problem itself, or empty to read it; with a text, the name only tells where a mesh file lies
 * @param parameters formulas that replace those of the problem's parameters
 */
public record ProblemSource(String name, String text, Map<String, String> parameters) {
    public ProblemSource {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }

    /** An example goes by its name. Any other problem is copied, so that editing its file later changes no scene. */
    static ProblemSource of(LoadedProblem loaded) {
        if (Examples.names().contains(loaded.name())
                && Examples.text(loaded.name()).equals(loaded.text())) {
            return new ProblemSource(loaded.name(), "", loaded.overrides());
        }
        String name = loaded.spec().meshFile().isEmpty()
                ? ""
                : Path.of(loaded.name()).toAbsolutePath().toString();
        return new ProblemSource(name, loaded.text(), loaded.overrides());
    }

    /** Whether the name is a path, which a lesson's file gives from its own folder. */
    public boolean isPath() {
        return !name.isEmpty() && !Examples.names().contains(name);
    }

    public ProblemSource named(String other) {
        return new ProblemSource(other, text, parameters);
    }

    /** The problem; an {@link InputException} says what is wrong with it. */
    LoadedProblem load() {
        if (text.isEmpty()) {
            return isPath()
                    ? ProblemFiles.load(Path.of(name), parameters)
                    : ProblemFiles.load(Examples.text(name), name, parameters, Path.of(""));
        }
        return ProblemFiles.load(
                text,
                name.isEmpty() ? "problem" : name,
                parameters,
                Path.of(name).resolveSibling(""));
    }
}

package org.goafem.ui.model.editor;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.ProblemReader;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.io.problem.TableSpec;

/**
 * The problem file that a draft began as. Edits are worked into its text, so that its comments and layout stay.
 *
 * @param name a path, or the name of an example
 */
public record Source(String name, String text, ProblemSpec spec) {
    /** Reads the text, and throws an {@link org.goafem.base.InputException} if it is no problem file at all. */
    public static Source read(String name, String text) {
        return new Source(name, text, ProblemReader.read(text, name));
    }

    /** What "New problem" begins with. */
    public static Source blank() {
        return read("problem.toml", """
                [domain]
                box = [[0, 0], [1, 1]]
                divisions = 4

                [equation]
                b = "u^3"
                f = "1"

                [goal]
                g = "1"
                """);
    }

    TableSpec domain() {
        return spec.get(Keys.DOMAIN);
    }

    /** Where the relative path of a mesh file starts. A study from another system may name a file that cannot be. */
    public Path folder() {
        try {
            return Objects.requireNonNullElse(Path.of(name).toAbsolutePath().getParent(), Path.of(""));
        } catch (InvalidPathException e) {
            return Path.of("").toAbsolutePath();
        }
    }
}

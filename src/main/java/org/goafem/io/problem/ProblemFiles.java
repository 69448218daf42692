package org.goafem.io.problem;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.goafem.adapt.Memory;
import org.goafem.adapt.Option;
import org.goafem.base.InputException;
import org.goafem.base.Suggestions;
import org.goafem.formula.FormulaException;
import org.goafem.formula.Scope;
import org.goafem.io.FileNames;
import org.goafem.io.mesh.MeshFiles;
import org.goafem.io.text.TextFiles;
import org.goafem.mesh.Domain;
import org.goafem.problem.EllipticProblem;

/**
 * Loads problems. Every method throws an {@link InputException} with the file, the line and the cause of the first
 * mistake. The overrides are formulas by parameter name, as {@code --set} gives them.
 */
public final class ProblemFiles {
    public static final long MAX_BYTES = 256L << 20;

    private static final int MOST_LISTED = 20;

    private ProblemFiles() {}

    /** The file with this path or, if there is none, the example with this name. */
    public static LoadedProblem open(String fileOrExample, Map<String, String> overrides) {
        Path file;
        try {
            file = Path.of(fileOrExample);
        } catch (InvalidPathException e) {
            throw FileNames.impossible(e);
        }
        if (!Files.isRegularFile(file) && Examples.names().contains(fileOrExample)) {
            return load(Examples.text(fileOrExample), fileOrExample, overrides, Path.of(""));
        }
        if (Files.notExists(file)) {
            throw new InputException(fileOrExample + ": There is no such file or example."
                    + Suggestions.didYouMean(fileOrExample.replaceFirst("\\.toml$", ""), Examples.names()));
        }
        return load(file, overrides);
    }

    public static LoadedProblem load(Path file, Map<String, String> overrides) {
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        try {
            return load(TextFiles.read(file, MAX_BYTES), file.toString(), overrides, folder);
        } catch (OutOfMemoryError e) {
            throw new InputException(file + ": The problem is too large for the memory. " + Memory.advice(), e);
        }
    }

    /** A problem whose mesh file, if it names one, is looked for from {@code folder}. */
    public static LoadedProblem load(String text, String name, Map<String, String> overrides, Path folder) {
        return load(
                text,
                name,
                overrides,
                spec -> CheckedSpec.fitted(spec, spec.domain().build(folder)));
    }

    /** A problem whose mesh is known, and is not made or read again. */
    public static LoadedProblem load(String text, String name, Map<String, String> overrides, Domain domain) {
        return load(text, name, overrides, spec -> CheckedSpec.fitted(spec, domain));
    }

    /** The same problem with these overrides laid over its own. It is meshed again only if they change its [domain]. */
    public static LoadedProblem overriding(LoadedProblem loaded, Map<String, String> changes) {
        Map<String, String> overrides = new LinkedHashMap<>(loaded.overrides());
        overrides.putAll(changes);
        return load(loaded.text(), loaded.name(), overrides, spec -> {
            DomainSpec shape = spec.domain();
            // No parameter changes the name of a mesh file, so no folder is needed.
            return CheckedSpec.fitted(
                    spec,
                    shape.equals(loaded.spec().domain()) ? loaded.problem().domain() : shape.build(Path.of("")));
        });
    }

    /** A problem on exactly the mesh that a study's runs started from. */
    public static LoadedProblem restore(String text, String name, Map<String, String> overrides, Domain domain) {
        return load(text, name, overrides, spec -> CheckedSpec.restored(spec, domain));
    }

    private static LoadedProblem load(
            String text, String name, Map<String, String> overrides, Function<ProblemSpec, Domain> meshing) {
        SourceLines source = new SourceLines(name);
        ProblemSpec typed = ProblemReader.read(text, source);
        checkSettings(typed.adapt(), source);
        ProblemSpec spec = overridden(typed, overrides, name);
        Domain domain;
        try {
            domain = meshing.apply(spec);
        } catch (MistakeException e) {
            throw refusal(e.mistake(), overrides, name, source);
        } catch (InputException e) {
            String cause = String.valueOf(e.getMessage());
            throw source.error(
                    Mistake.in(DomainReader.key(spec.get(Keys.DOMAIN), cause).path(), "", cause + shapeValues(spec)));
        }
        List<String> warnings = new ArrayList<>();
        List<TableSpec> goals = spec.get(Keys.GOALS).stream()
                .map(goal -> makesReferenceStale(goal.get(Keys.REFERENCE), typed, overrides)
                        ? goal.without(Keys.REFERENCE).without(Keys.REFERENCE_NOTE)
                        : goal)
                .toList();
        if (!goals.equals(spec.get(Keys.GOALS))) {
            spec = spec.with(Keys.GOALS, goals);
            warnings.add(
                    source.at("goal.reference", "The reference value is not used, since a parameter was changed."));
        }
        CheckedSpec checked = CheckedSpec.of(spec, domain);
        EllipticProblem problem = checked.problem();
        if (problem == null) {
            throw refusal(checked.mistakes().get(0), overrides, name, source);
        }
        checked.warnings().forEach(warning -> warnings.add(source.at(warning.key(), warning.cause())));
        return new LoadedProblem(
                name,
                text,
                Collections.unmodifiableMap(new LinkedHashMap<>(overrides)),
                spec,
                problem,
                List.copyOf(warnings));
    }

    private static InputException refusal(
            Mistake mistake, Map<String, String> overrides, String name, SourceLines source) {
        return mistake.key().startsWith("parameters.") && overrides.containsKey(SourceLines.label(mistake.key()))
                ? new InputException(name + ": --set " + SourceLines.describe(mistake))
                : source.error(mistake);
    }

    /** The end of a message about the shape, with the parameters that gave it. */
    private static String shapeValues(ProblemSpec spec) {
        List<String> values = spec.shapeParameters().stream()
                .limit(MOST_LISTED)
                .map(name -> name + " = " + spec.parameters().get(name))
                .toList();
        return values.isEmpty() ? "" : ", with " + String.join(", ", values);
    }

    /** The problem file of this name and the files of its mesh, which no output may replace. They need not exist. */
    public static List<Path> inputs(String name, String meshFile) {
        List<Path> inputs = new ArrayList<>();
        try {
            Path file = Path.of(name);
            inputs.add(file);
            if (!meshFile.isBlank()) {
                inputs.addAll(MeshFiles.parts(new DomainSpec.MeshFile(meshFile).resolve(file.resolveSibling(""))));
            }
        } catch (InvalidPathException | InputException e) {
            // A study from another system may name a file that cannot be here.
        }
        return inputs;
    }

    /** The {@link #inputs} without the problem file itself. */
    public static List<Path> meshFiles(String name, String meshFile) {
        return inputs(name, meshFile).stream().skip(1).toList();
    }

    private static void checkSettings(Map<String, String> adapt, SourceLines source) {
        adapt.forEach((key, value) -> {
            try {
                Option.settings(Map.of(key, value));
            } catch (InputException e) {
                throw source.error("adapt." + key, String.valueOf(e.getMessage()));
            }
        });
    }

    private static ProblemSpec overridden(ProblemSpec spec, Map<String, String> overrides, String name) {
        Map<String, String> parameters = new LinkedHashMap<>(spec.parameters());
        overrides.forEach((key, value) -> {
            if (parameters.put(key, value) == null) {
                throw new InputException(name + ": There is no parameter " + Suggestions.quoted(key)
                        + " to give a value to." + Parameters.advice(key, spec));
            }
        });
        return spec.with(Keys.PARAMETERS, Collections.unmodifiableMap(parameters));
    }

    /** A reference typed as a formula in the parameters follows them. A bare number holds for the file's values only. */
    private static boolean makesReferenceStale(String reference, ProblemSpec typed, Map<String, String> overrides) {
        if (overrides.isEmpty() || reference.isEmpty()) {
            return false;
        }
        try {
            if (Scope.namesIn(reference).stream().anyMatch(typed.parameters()::containsKey)) {
                return false;
            }
        } catch (FormulaException e) {
            return false;
        }
        return overrides.entrySet().stream()
                .anyMatch(set -> !sameValue(set.getValue(), typed.parameters().getOrDefault(set.getKey(), "")));
    }

    private static boolean sameValue(String one, String other) {
        try {
            return one.equals(other) || TypedNumbers.of(one) == TypedNumbers.of(other);
        } catch (InputException e) {
            return false;
        }
    }
}

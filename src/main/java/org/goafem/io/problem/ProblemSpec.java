package org.goafem.io.problem;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** A problem file as it was typed, mistakes in its formulas included. Its values are found by their {@link Keys}. */
public record ProblemSpec(TableSpec top) {
    public <T> T get(Key<T> key) {
        return top.get(key);
    }

    public <T> ProblemSpec with(Key<T> key, T value) {
        return new ProblemSpec(top.with(key, value));
    }

    public String title() {
        return get(Keys.TITLE);
    }

    /** Formulas by name, in the file's order. */
    public Map<String, String> parameters() {
        return get(Keys.PARAMETERS);
    }

    /** The [adapt] table, with its values as the command line would give them. */
    public Map<String, String> adapt() {
        return get(Keys.ADAPT);
    }

    /**
     * The shape that the [domain] table gives.
     *
     * @throws MistakeException if one of its numbers will not do
     */
    public DomainSpec domain() {
        return new DomainReader(this).read();
    }

    /** The value of a parameter; empty if there is none of this name, or if it is not one number. */
    public OptionalDouble valueOf(String parameter) {
        try {
            return parameters().containsKey(parameter)
                    ? OptionalDouble.of(new DomainNumbers(this).of(parameter, parameter))
                    : OptionalDouble.empty();
        } catch (MistakeException noNumber) {
            return OptionalDouble.empty();
        }
    }

    /** The parameters that move the domain, directly or by way of others. One that only sets the mesh's fineness is not among them. */
    public Set<String> shapeParameters() {
        Set<String> names = namesNeededBy(DomainReader.shapeTexts(get(Keys.DOMAIN)));
        names.retainAll(parameters().keySet());
        return names;
    }

    /** The parameters and tables that these texts use, directly or not. A text that is no formula uses none. */
    public Set<String> namesNeededBy(List<String> texts) {
        return Parameters.neededBy(texts, this);
    }

    /** The path of the mesh file as it was typed; empty if the domain has another form. */
    public String meshFile() {
        return get(Keys.DOMAIN).get(Keys.MESH);
    }

    /** The keys of [domain] that give its shape in one form or another. The others go with every form. */
    public static List<Key<?>> shapeKeys() {
        return DomainReader.formKeys();
    }

    public ProblemSpec withoutReferences() {
        return with(
                Keys.GOALS,
                get(Keys.GOALS).stream()
                        .map(goal -> goal.without(Keys.REFERENCE).without(Keys.REFERENCE_NOTE))
                        .toList());
    }

    /** Whether both state the same equation, conditions and goals. Their domains and parameters are not compared. */
    public boolean statesSameAs(ProblemSpec other) {
        return statement().equals(other.statement());
    }

    private TableSpec statement() {
        // Remarks go first, since a table that holds nothing else then counts as absent.
        TableSpec bare = top.withoutRemarks().without(Keys.DOMAIN).without(Keys.PARAMETERS);
        return bare.with(Keys.EQUATION, bare.get(Keys.EQUATION)).with(Keys.GOALS, bare.get(Keys.GOALS));
    }
}

package org.goafem.ui.model.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.goafem.base.InputException;
import org.goafem.formula.Formula;
import org.goafem.io.problem.CheckedSpec;
import org.goafem.io.problem.DomainSpec;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.problem.Mistake;
import org.goafem.io.problem.MistakeException;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.io.problem.ProblemWriter;
import org.goafem.io.problem.Symmetries;
import org.goafem.io.problem.TableSpec;
import org.goafem.mesh.Domain;
import org.goafem.mesh.build.Seams;
import org.goafem.mesh.build.Touching;
import org.jspecify.annotations.Nullable;

/** Checks the drafts of one source, on any thread. It meshes only when the domain has changed. */
final class Checker {
    private record Meshed(TableSpec table, DomainSpec spec, Domain domain) {}

    private record Fitted(List<Object> inputs, Domain domain) {}

    private final Source source;
    /** Meshes that cannot be made again: a study holds its own, and a mesh file may be gone. */
    private final Map<DomainSpec, Domain> kept = new ConcurrentHashMap<>();

    private volatile Meshed last;
    private volatile @Nullable Fitted lastFitted;

    /** A checker whose source has this mesh, or null if that is not known yet. */
    Checker(Source source, @Nullable Domain domain) {
        this.source = source;
        if (domain == null) {
            TableSpec square = Preset.RECTANGLE.domain();
            DomainSpec shape = source.spec().with(Keys.DOMAIN, square).domain();
            last = new Meshed(square, shape, shape.build(source.folder()));
        } else {
            last = new Meshed(source.domain(), source.spec().domain(), domain);
            keep(last.spec(), domain);
        }
    }

    Source source() {
        return source;
    }

    void keep(DomainSpec spec, Domain domain) {
        kept.put(spec, domain);
    }

    /** Keeps a mesh as a file gave it. If its seams are in doubt, the check reads it again and says so. */
    void keepRead(DomainSpec spec, Domain domain) {
        try {
            keep(spec, Seams.resolve(domain, Touching.UNSTATED));
        } catch (InputException e) {
            kept.remove(spec);
        }
    }

    Checked check(Draft draft) {
        List<Mistake> mistakes = new ArrayList<>();
        Meshed meshed = last;
        TableSpec typed = null;
        try {
            TableSpec table = DomainForm.read(draft, source.domain());
            DomainSpec shape = Specs.definitions(draft).with(Keys.DOMAIN, table).domain();
            typed = table;
            meshed = new Meshed(table, shape, mesh(shape));
            last = meshed;
        } catch (MistakeException e) {
            mistakes.add(inField(e.mistake(), draft));
        } catch (InputException e) {
            mistakes.add(new Mistake("domain", "", 0, 0, sentence(String.valueOf(e.getMessage()))));
        }
        boolean standIn = !mistakes.isEmpty();
        Domain domain = meshed.domain();
        ProblemSpec spec = Specs.spec(
                draft, typed == null ? meshed.table() : typed, domain.mesh().dimension());
        try {
            domain = fitted(spec, domain);
        } catch (MistakeException e) {
            mistakes.add(e.mistake());
        } catch (InputException e) {
            mistakes.add(new Mistake("domain", "", 0, 0, sentence(String.valueOf(e.getMessage()))));
        }
        CheckedSpec checked = CheckedSpec.of(spec, domain);
        mistakes.addAll(names(draft, Draft.PARAMETERS, "parameter"));
        mistakes.addAll(names(draft, Draft.TABLES, "table"));
        checked.mistakes().stream()
                // What an entry selects on another domain says nothing.
                .filter(mistake -> !(standIn && mistake.key().contains(Draft.BOUNDARY)))
                .map(mistake -> inField(mistake, draft))
                .filter(mistake -> !mistakes.contains(mistake))
                .forEach(mistakes::add);
        List<String> warnings = checked.warnings().stream().map(Mistake::cause).toList();
        Optional<LoadedProblem> problem = Optional.ofNullable(mistakes.isEmpty() ? checked.problem() : null)
                .map(sound -> new LoadedProblem(
                        source.name(),
                        ProblemWriter.update(source.text(), spec).text(),
                        Map.of(),
                        spec,
                        sound,
                        warnings));
        Map<String, Formula> formulas = new HashMap<>(checked.formulas());
        problem.ifPresent(
                sound -> formulas.put("equation.f", sound.problem().equation().source()));
        return new Checked(
                draft,
                domain,
                Optional.ofNullable(typed == null ? null : spec),
                problem,
                List.copyOf(mistakes),
                checked.warnings(),
                formulas,
                checked.boundaryFacets());
    }

    private Domain mesh(DomainSpec spec) {
        Domain known = kept.get(spec);
        if (known != null) {
            return known;
        }
        Meshed before = last;
        return before.spec().equals(spec) ? before.domain() : spec.build(source.folder());
    }

    /** The same object for as long as the entries stay, since another mesh would make it another problem. */
    private Domain fitted(ProblemSpec spec, Domain domain) {
        List<Object> inputs = List.of(
                domain,
                spec.parameters(),
                Symmetries.inputs(spec),
                spec.get(Keys.BOUNDARY),
                spec.get(Keys.GOALS).stream()
                        .map(goal -> goal.get(Keys.GOAL_SIDES))
                        .toList());
        Fitted before = lastFitted;
        Fitted now = before != null && before.inputs().equals(inputs)
                ? before
                : new Fitted(inputs, CheckedSpec.fitted(spec, Symmetries.reopened(domain, source.spec(), spec)));
        lastFitted = now;
        return now.domain();
    }

    /** Faults that a file cannot have, since its keys are never missing or repeated. */
    private static List<Mistake> names(Draft draft, String list, String noun) {
        List<Mistake> mistakes = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String item : draft.items(list)) {
            String key = item + ".name";
            String name = draft.text(key);
            if (name.isBlank() ? draft.has(item + ".value") : !seen.add(name.strip())) {
                String cause =
                        name.isBlank() ? "The " + noun + " needs a name." : "Another " + noun + " has this name.";
                mistakes.add(new Mistake(key, name, 0, name.length(), cause));
            }
        }
        return mistakes;
    }

    /** A file knows a parameter by its name, and the editor by its row. A disc has the outline's fields. */
    private static Mistake inField(Mistake mistake, Draft draft) {
        String prefix = Draft.PARAMETERS + ".";
        String key = mistake.key().replace(Keys.DISC.path(), DomainForm.OUTLINE);
        if (key.startsWith(prefix)) {
            String item = Draft.item(
                    Draft.PARAMETERS,
                    draft.indexOfParameter(key.substring(prefix.length())).orElse(0));
            key = item + (mistake.text().isEmpty() && draft.has(item + ".value") ? ".name" : ".value");
        }
        if (key.startsWith(Draft.TABLES + ".")) {
            String name = key.substring(Draft.TABLES.length() + 1).replaceFirst("\\[\\d+]$", "");
            key = Draft.item(Draft.TABLES, draft.indexOf(Draft.TABLES, name).orElse(0));
        }
        return new Mistake(key, mistake.text(), mistake.start(), mistake.end(), mistake.cause());
    }

    /** The meshers word a cause to follow a file's name and line. */
    private static String sentence(String cause) {
        boolean path = cause.split(" ", 2)[0].endsWith(":");
        return (path ? cause : Character.toUpperCase(cause.charAt(0)) + cause.substring(1))
                + (cause.matches("(?s).*[.?]") ? "" : ".");
    }
}

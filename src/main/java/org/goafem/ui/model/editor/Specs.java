package org.goafem.ui.model.editor;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.goafem.io.problem.FieldTexts;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.ProblemSpec;
import org.goafem.io.problem.TableSpec;

/**
 * Converts between the editor's fields and a problem file's content. There and back again changes nothing. Each key's
 * type knows its fields, so only what the editor shows in its own way is treated here.
 */
final class Specs {
    private Specs() {}

    static Draft draft(ProblemSpec spec) {
        TableSpec domain = spec.get(Keys.DOMAIN);
        Map<String, String> fields = FieldTexts.of(spec.with(Keys.DOMAIN, DomainForm.withoutShape(domain)));
        DomainForm.put(fields, domain);
        List<TableSpec> entries = spec.get(Keys.BOUNDARY);
        for (int i = 0; i < entries.size(); i++) {
            fields.put(
                    Draft.item(Draft.BOUNDARY, i) + ".kind",
                    Condition.of(entries.get(i)).name());
        }
        Draft draft = Draft.of(fields);
        for (GoalFields goal : GoalFields.of(draft)) {
            draft = goal.withRoomForWeights(draft);
        }
        return Draft.of(draft.fields());
    }

    /**
     * Vectors and matrices are cut or filled to the domain's dimension, and a stale reference is left out.
     *
     * @param domain the [domain] table, as {@link DomainForm#read} gives it
     */
    static ProblemSpec spec(Draft draft, TableSpec domain, int dimension) {
        ProblemSpec typed = new FieldTexts(DomainForm.withoutShape(draft).fields(), dimension).spec();
        List<TableSpec> entries = typed.get(Keys.BOUNDARY);
        ProblemSpec spec = typed.with(Keys.DOMAIN, domain)
                .with(
                        Keys.BOUNDARY,
                        IntStream.range(0, entries.size())
                                .mapToObj(i -> Condition.of(draft, Draft.item(Draft.BOUNDARY, i))
                                        .alone(entries.get(i)))
                                .toList());
        return draft.hasReference() && !draft.isReferenceStale() ? spec : spec.withoutReferences();
    }

    /** A spec with only the draft's parameters and tables. */
    static ProblemSpec definitions(Draft draft) {
        FieldTexts fields = new FieldTexts(draft.fields(), 0);
        return new ProblemSpec(TableSpec.EMPTY
                .with(Keys.PARAMETERS, fields.value(Keys.PARAMETERS))
                .with(Keys.TABLES, fields.value(Keys.TABLES)));
    }
}

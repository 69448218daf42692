package org.goafem.ui.model.editor;

import java.util.BitSet;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Part;

/**
 * A part of the boundary that can be given a condition. One of {@code name} and {@code where} selects it.
 *
 * @param naming gives the name to its side or circle in the draft, if that has none yet
 */
public record BoundaryPiece(String name, String where, BitSet facets, UnaryOperator<Draft> naming) {
    BoundaryPiece(String name, String where, BitSet facets) {
        this(name, where, facets, UnaryOperator.identity());
    }

    /** The piece that a click on this boundary facet means: the smallest named part that holds it, or else its side. */
    public static BoundaryPiece around(Checked checked, int facet) {
        Domain domain = checked.domain();
        return domain.boundaries().stream()
                .filter(part -> part.members().get(facet))
                .min(Comparator.comparingInt(part -> part.members().cardinality()))
                .map(part -> new BoundaryPiece(nameOf(part), "", domain.boundary(nameOf(part))))
                .or(() -> DrawnPiece.around(checked, facet))
                .orElseGet(() -> Side.around(domain, facet));
    }

    /** How a problem file refers to a tagged part of a mesh. */
    public static String nameOf(Part part) {
        return part.name().isEmpty() ? Integer.toString(part.number()) : part.name();
    }

    /** The index of the first entry that has some of this piece; the number of entries if none has. */
    public int firstOwner(Checked checked) {
        int count = checked.boundaryFacets().size();
        return IntStream.range(0, count)
                .filter(entry -> checked.boundaryFacets().get(entry).intersects(facets))
                .findFirst()
                .orElse(count);
    }

    /** The draft with a condition on this piece, in the entry with the index {@link #firstOwner}. */
    public Draft given(Condition condition, Checked checked) {
        int index = firstOwner(checked);
        return condition.givenTo(withOwnEntry(checked, index), Draft.item(Draft.BOUNDARY, index));
    }

    /** The draft in which this piece has the condition of an existing entry. */
    public Draft joining(int entry, Checked checked) {
        Draft draft = checked.draft();
        String model = Draft.item(Draft.BOUNDARY, entry);
        int index = firstOwner(checked);
        if (index >= entry && !where.isEmpty() && draft.has(model + ".where")) {
            return draft.with(model + ".where", draft.text(model + ".where") + " or " + where);
        }
        String own = Draft.item(Draft.BOUNDARY, index);
        Condition condition = Condition.of(draft, model);
        Draft joined = withOwnEntry(checked, index);
        for (String key : condition.data()) {
            joined = joined.with(own + "." + key, draft.text(model + "." + key));
        }
        return condition.givenTo(joined, own);
    }

    /** The first entry wins, so a new one goes before the entry that has the piece now. */
    private Draft withOwnEntry(Checked checked, int index) {
        boolean own = index < checked.boundaryFacets().size()
                && checked.boundaryFacets().get(index).equals(facets);
        if (own && name.isEmpty()) {
            return checked.draft();
        }
        String entry = Draft.item(Draft.BOUNDARY, index);
        return naming.apply(own ? checked.draft() : checked.draft().inserting(Draft.BOUNDARY, index))
                .with(entry + ".name", name)
                .with(entry + ".where", where);
    }
}

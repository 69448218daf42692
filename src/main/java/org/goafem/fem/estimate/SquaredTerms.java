package org.goafem.fem.estimate;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.goafem.fem.data.SidePlan;
import org.goafem.fem.element.Rows;

/**
 * The squared indicators of one field, term by term. The arrays are shared and never changed.
 *
 * @param volume by cell, the part from inside it
 * @param total by cell, the volume term plus the terms of its facets
 * @param byFacet each facet's term at (d + 1) × cell + facet; empty unless they were asked for
 */
@SuppressWarnings("ArrayRecordComponent") // terms are never compared
public record SquaredTerms(double[] volume, double[] total, double[] byFacet) {
    /** An amount for one cell's square, from one of its facets or, with {@link SidePlan#INSIDE}, from its volume. */
    record Addition(int cell, int facet, double square) {}

    SquaredTerms plus(List<Addition> additions) {
        if (additions.stream().allMatch(addition -> addition.square() == 0)) {
            return this;
        }
        boolean inside = additions.stream().anyMatch(addition -> addition.facet() == SidePlan.INSIDE);
        SquaredTerms sum = new SquaredTerms(inside ? volume.clone() : volume, total.clone(), byFacet.clone());
        for (Addition addition : additions) {
            sum.total[addition.cell()] += addition.square();
            if (addition.facet() == SidePlan.INSIDE) {
                sum.volume[addition.cell()] += addition.square();
            } else if (byFacet.length > 0) {
                sum.byFacet[facetsPerCell() * addition.cell() + addition.facet()] += addition.square();
            }
        }
        return sum;
    }

    /** With all terms of each cell multiplied by its factor. */
    SquaredTerms times(IntToDoubleFunction factor) {
        SquaredTerms product = new SquaredTerms(volume.clone(), total.clone(), byFacet.clone());
        for (int cell = 0; cell < total.length; cell++) {
            double own = factor.applyAsDouble(cell);
            product.volume[cell] *= own;
            product.total[cell] *= own;
            for (int facet = 0; facet < facetsPerCell(); facet++) {
                product.byFacet[facetsPerCell() * cell + facet] *= own;
            }
        }
        return product;
    }

    public double onFacet(int cell, int facet) {
        return byFacet[facetsPerCell() * cell + facet];
    }

    public double sum() {
        return Rows.sum(total, total.length);
    }

    int facetsPerCell() {
        return byFacet.length / total.length;
    }
}

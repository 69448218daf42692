/**
 * Equilibrated fluxes, which bound a residual with no unknown constant.
 *
 * <p>All work is done on the reference simplex, and ⟨·⟩ is the mean over it or over one of its facets. There a residual reads R(v) = Σ_T
 * (−⟨S·∇v⟩ − ⟨r v⟩ + Σ_F ⟨ω v⟩), and the energy norm is ‖v‖² = Σ_T (⟨K∇v·∇v⟩ + c ⟨v²⟩ + Σ_F α ⟨v²⟩); every coefficient holds the cell's or
 * the facet's measure. Equilibration finds a field τ whose outflows agree between cells and whose divergence is nearly r. With p = τ − S, ρ =
 * div τ − r and δ = ω − the outflow of τ, integration by parts gives R(v) = Σ_T (⟨p·∇v⟩ + ⟨ρ v⟩ + Σ_F ⟨δ v⟩).
 *
 * <p>{@link org.goafem.fem.equilibration.Equilibration} lists the steps, and docs/bounds.md derives the bound.
 */
@NullMarked
package org.goafem.fem.equilibration;

import org.jspecify.annotations.NullMarked;

package org.goafem.mesh;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An initial mesh with its tagged regions and boundary parts, which may overlap. Refined meshes inherit them.
 *
 * @param periodic the sides that are to be joined; they are if the mesh {@linkplain Mesh#isPeriodic is periodic}
 * @param axisymmetric whether the mesh is the section of a body of revolution, with x as the radius and y along the axis
 */
public record Domain(
        Mesh mesh, List<Part> regions, List<Part> boundaries, List<PeriodicSides> periodic, boolean axisymmetric) {
    public Domain {
        regions = List.copyOf(regions);
        boundaries = List.copyOf(boundaries);
        periodic = List.copyOf(periodic);
    }

    public Domain(Mesh mesh, List<Part> regions, List<Part> boundaries) {
        this(mesh, regions, boundaries, List.of(), false);
    }

    public static Domain untagged(Mesh mesh) {
        return new Domain(mesh, List.of(), List.of());
    }

    public Domain withRegions(List<Part> others) {
        return new Domain(mesh, others, boundaries, periodic, axisymmetric);
    }

    public Domain withBoundaries(List<Part> others) {
        return new Domain(mesh, regions, others, periodic, axisymmetric);
    }

    public Domain withPeriodic(List<PeriodicSides> sides) {
        return new Domain(mesh, regions, boundaries, sides, axisymmetric);
    }

    public Domain withAxisymmetric(boolean on) {
        return on == axisymmetric ? this : new Domain(mesh, regions, boundaries, periodic, on);
    }

    /** The map of an initial cell onto its curved shape; null if it is straight. */
    public @Nullable CellMap map(int cell) {
        return mesh.map(cell);
    }

    /** The initial cells with this name or number; empty if there are none. */
    public BitSet region(String key) {
        return members(regions, key);
    }

    /**
     * The facet of the initial mesh that holds a facet of a refined one, as its cell's initial cell numbers it; −1 if the
     * facet lies inside that cell.
     */
    public int initialFacet(Mesh refined, int cell, int facet) {
        int other = refined.neighbour(cell, facet);
        if (other == Mesh.BOUNDARY) {
            return refined.initialFacet(cell, facet);
        }
        int own = refined.initialCell(cell);
        for (int side = 0; own != refined.initialCell(other) && side <= mesh.dimension(); side++) {
            if (mesh.neighbour(own, side) == refined.initialCell(other)) {
                return own * (mesh.dimension() + 1) + side;
            }
        }
        return -1;
    }

    /** Whether an initial cell lies in the region with this name or number. */
    public boolean isIn(String region, int cell) {
        return regions.stream().anyMatch(part -> part.members().get(cell) && part.answersTo(region));
    }

    /** The initial facets with this name or number; empty if there are none. */
    public BitSet boundary(String key) {
        return members(boundaries, key);
    }

    /** The initial facets on both halves of all periodic sides. */
    public BitSet periodicFacets() {
        BitSet facets = new BitSet();
        for (PeriodicSides sides : periodic) {
            facets.or(sides.facets());
            facets.or(sides.imageFacets());
        }
        return facets;
    }

    private static BitSet members(List<Part> parts, String key) {
        BitSet members = new BitSet();
        parts.stream().filter(part -> part.answersTo(key)).forEach(part -> members.or(part.members()));
        return members;
    }
}

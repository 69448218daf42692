package org.goafem.io.mesh;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.goafem.mesh.build.MeshLimits;

/**
 * The groups of a VTK file's cells, for which the format has no fixed place. An array of cell data with a customary name
 * holds their numbers, or else the only array of integers. If there are several, each gives groups named "array=value".
 */
final class VtkGroups {
    private static final Pattern CUSTOMARY = Pattern.compile("cellentityids|gmsh:physical|.*:ref|netgen:index|cell_tags"
            + "|(material|mat|region|subdomain|zone|attribute)s?[ _]?(ids?)?");
    private static final Pattern BOOKKEEPING = Pattern.compile("vtk.*|gmsh:geometrical");
    private static final String GHOSTS = "vtkGhostType";
    /** The bit of a ghost flag by which VTK takes a cell out of a grid. */
    private static final int HIDDEN = 32;

    private static final int MOST_ARRAYS = 16;

    private final Map<String, VtkArray> arrays = new LinkedHashMap<>();

    /** Whether an array of cell data with one component is of use. */
    boolean wants(String name, VtkArray.Type type) {
        String lower = name.toLowerCase(Locale.ROOT);
        return name.equals(GHOSTS)
                || (CUSTOMARY.matcher(lower).matches() && arrays.size() < 2 * MOST_ARRAYS)
                || (type.isInteger() && !BOOKKEEPING.matcher(lower).matches() && arrays.size() < MOST_ARRAYS);
    }

    void add(String name, VtkArray array) {
        arrays.put(name, array);
    }

    /** Whether all arrays have so many entries. */
    boolean fit(int cells) {
        return arrays.values().stream().allMatch(array -> array.size() == cells);
    }

    boolean isHidden(int cell) {
        VtkArray ghosts = arrays.get(GHOSTS);
        return ghosts != null && ((int) ghosts.get(cell) & HIDDEN) != 0;
    }

    /** The tags of each cell. */
    IntFunction<int[]> tags(MeshTables tables) {
        Map<String, VtkArray> groups = new LinkedHashMap<>(arrays);
        groups.remove(GHOSTS);
        groups.values().removeIf(VtkGroups::countsCells);
        List<String> names = new ArrayList<>(groups.keySet());
        if (names.stream().anyMatch(VtkGroups::isCustomary)) {
            names.removeIf(name -> !isCustomary(name));
        }
        List<VtkArray> chosen = names.stream().map(groups::get).toList();
        if (names.size() == 1) {
            return cell -> Elements.tags(chosen.get(0).get(cell));
        }
        return cell -> {
            int[] tags = new int[names.size()];
            for (int i = 0; i < tags.length; i++) {
                tags[i] = tables.namedTag(
                        names.get(i) + "=" + (long) chosen.get(i).get(cell));
            }
            return tags;
        };
    }

    private static boolean isCustomary(String name) {
        return CUSTOMARY.matcher(name.toLowerCase(Locale.ROOT)).matches();
    }

    /** Whether an array has too many different values to be groups, as one that numbers the cells has. */
    private static boolean countsCells(VtkArray array) {
        Set<Double> values = new HashSet<>();
        for (int i = 0; i < array.size() && values.size() <= MeshLimits.TAGS; i++) {
            if (i == 0 || array.get(i) != array.get(i - 1)) {
                values.add(array.get(i));
            }
        }
        return values.size() > MeshLimits.TAGS;
    }
}

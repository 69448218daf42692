package org.goafem.io.mesh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.goafem.base.InputException;
import org.goafem.io.mesh.AbaqusSets.Entry;
import org.goafem.io.mesh.AbaqusSets.Kind;
import org.goafem.io.mesh.AbaqusSets.Named;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Part;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.MeshLimits;

/** The instances of an Abaqus model as one mesh, whose sets and surfaces become regions and boundary parts. */
final class AbaqusModel {
    private static final int DEEPEST = 100;

    /** A set with the instance that defines it. */
    private record Owned(AbaqusInstance owner, String key) {}

    private final MeshTables tables = new MeshTables();
    private final List<Element> elements = new ArrayList<>();
    private final Map<String, AbaqusInstance> instances = new LinkedHashMap<>();
    private final Map<Owned, BitSet> resolved = new HashMap<>();
    /** For each name of a set, how many instances define it. */
    private final Map<String, Integer> owners = new HashMap<>();

    AbaqusModel() {
        // Abaqus/CAE keeps coordinates in single precision.
        tables.points().useSinglePrecision();
    }

    /** The messages of this class do not name the file. */
    void add(String name, AbaqusPart part, AbaqusSets sets, UnaryOperator<Vector> move) {
        if (instances.put(
                        AbaqusLines.normal(name), new AbaqusInstance(name, part, sets, move, tables.points(), elements))
                != null) {
            throw new InputException("two instances have the name " + MeshInput.quote(name));
        }
        sets.all().values().stream()
                .map(set -> AbaqusLines.normal(set.name()))
                .distinct()
                .forEach(set -> owners.merge(set, 1, Integer::sum));
        long count = instances.values().stream()
                        .mapToLong(each -> each.sets().all().size())
                        .sum()
                + instances.size();
        if (count > MeshLimits.TAGS) {
            throw new InputException(MeshLimits.refusal((double) count, "sets and instances", MeshLimits.TAGS));
        }
    }

    Domain toDomain(Path file) {
        MeshTables.inFile(file, this::tagElements);
        Domain domain = tables.toDomain(file, this::elementName);
        return MeshTables.inFile(file, () -> withFaces(domain));
    }

    private MeshTables tagElements() {
        int[][] tags = new int[elements.size()][];
        Arrays.fill(tags, Elements.UNTAGGED);
        for (AbaqusInstance instance : instances.values()) {
            for (Named set : instance.sets().all().values()) {
                if (set.kind() != Kind.NODES && !set.internal()) {
                    int tag = tables.namedTag(label(instance, set));
                    // Elements in the same sets share one array.
                    IdentityHashMap<int[], int[]> longer = new IdentityHashMap<>();
                    tagged(instance, set).stream()
                            .forEach(element -> tags[element] = longer.computeIfAbsent(
                                    tags[element],
                                    old -> IntStream.concat(Arrays.stream(old), IntStream.of(tag))
                                            .toArray()));
                }
            }
        }
        for (Element element : elements) {
            tables.simplices()
                    .add(
                            new Element(element.type(), element.nodes(), tags[element.place()], element.place()),
                            InputException::new);
        }
        return tables;
    }

    /** The elements of a set; of a surface, those that are themselves facets. */
    private BitSet tagged(AbaqusInstance instance, Named set) {
        if (set.kind() == Kind.ELEMENTS) {
            return members(instance, set, 0);
        }
        int dimension = elements.stream()
                .mapToInt(element -> element.type().dimension())
                .max()
                .orElse(0);
        BitSet facets = faces(instance, set).getOrDefault(AbaqusSets.WHOLE, new BitSet());
        return facets.stream()
                .filter(element -> elements.get(element).type().dimension() < dimension)
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private Domain withFaces(Domain domain) {
        AbaqusFaces faces = new AbaqusFaces(domain.mesh(), tables, elements);
        Map<String, BitSet> parts = new LinkedHashMap<>();
        domain.boundaries().forEach(part -> parts.put(part.name(), part.members()));
        // Elements and faces tell more exactly than nodes what a name stands for.
        for (Kind kind : List.of(Kind.SURFACE, Kind.NODES)) {
            for (AbaqusInstance instance : instances.values()) {
                for (Named set : instance.sets().all().values()) {
                    BitSet facets = parts.computeIfAbsent(label(instance, set), name -> new BitSet());
                    if (set.kind() == kind && kind == Kind.SURFACE) {
                        facets.or(faces.ofSurface(faces(instance, set)));
                    } else if (set.kind() == kind && facets.isEmpty()) {
                        facets.or(faces.ofNodes(members(instance, set, 0)));
                    }
                }
            }
        }
        parts.values().removeIf(BitSet::isEmpty);
        return new Domain(
                domain.mesh(),
                domain.regions(),
                parts.entrySet().stream()
                        .map(part -> new Part(part.getKey(), -1, part.getValue()))
                        .toList());
    }

    /** A set's name; if that is defined elsewhere too, after the name of its instance. */
    private String label(AbaqusInstance instance, Named set) {
        boolean unique = instance.name().isEmpty() || owners.getOrDefault(AbaqusLines.normal(set.name()), 0) == 1;
        return unique ? set.name() : instance.name() + "." + set.name();
    }

    /** The elements of a surface, by the face that it takes of them. */
    private Map<Integer, BitSet> faces(AbaqusInstance instance, Named surface) {
        Map<Integer, BitSet> faces = new HashMap<>();
        surface.entries()
                .forEach(
                        entry -> select(instance, entry, faces.computeIfAbsent(entry.face(), face -> new BitSet()), 0));
        return faces;
    }

    private BitSet members(AbaqusInstance instance, Named set, int depth) {
        Owned owned = new Owned(instance, AbaqusSets.key(set.kind(), set.name()));
        BitSet members = resolved.get(owned);
        if (members != null) {
            return members;
        }
        if (depth > DEEPEST) {
            throw new InputException("sets are nested deeper than the limit of " + DEEPEST);
        }
        BitSet found = new BitSet();
        // A set may name itself, to be extended.
        resolved.put(owned, found);
        for (Entry entry : set.entries()) {
            BitSet selected = entry.kind() == set.kind() ? found : new BitSet();
            select(instance, entry, selected, depth);
            if (entry.kind() != set.kind()) {
                selected.stream()
                        .flatMap(element -> Arrays.stream(elements.get(element).nodes()))
                        .forEach(found::set);
            }
        }
        return found;
    }

    private void select(AbaqusInstance own, Entry entry, BitSet positions, int depth) {
        AbaqusInstance instance = entry.instance().isEmpty() ? own : instance(entry.instance());
        if (entry.set().isEmpty()) {
            instance.select(entry, positions);
            return;
        }
        Named set = instance.sets().all().get(AbaqusSets.key(entry.kind(), entry.set()));
        int dot = entry.set().indexOf('.');
        if (set == null && dot > 0) {
            instance = instance(entry.set().substring(0, dot));
            set = instance.sets()
                    .all()
                    .get(AbaqusSets.key(entry.kind(), entry.set().substring(dot + 1)));
        }
        if (set == null) {
            throw new InputException("the set " + MeshInput.quote(entry.set()) + " is used but not defined");
        }
        positions.or(members(instance, set, depth + 1));
    }

    private AbaqusInstance instance(String name) {
        AbaqusInstance instance = instances.get(AbaqusLines.normal(name));
        if (instance == null) {
            throw new InputException("the instance " + MeshInput.quote(name) + " is used but not defined");
        }
        return instance;
    }

    private String elementName(int element) {
        return instances.values().stream()
                .filter(instance -> instance.holds(element))
                .findFirst()
                .orElseThrow()
                .elementName(element);
    }
}

package org.goafem.io.mesh;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.goafem.io.mesh.AbaqusLines.Keyword;
import org.goafem.mesh.build.MeshLimits;

/** The sets and surfaces that a part, an instance or the assembly defines, as the file words them. */
final class AbaqusSets {
    enum Kind {
        NODES,
        ELEMENTS,
        SURFACE
    }

    /** What a surface takes of an element, besides a face by its number from 0. */
    static final int WHOLE = -1;

    /**
     * One entry of a set.
     *
     * @param instance the instance that it refers to; empty for the set's own
     * @param set the name of another set; if it is empty, the entry is the labels from first to last
     */
    record Entry(Kind kind, String instance, String set, int first, int last, int step, int face) {}

    /** A set; an internal one is a helper that Abaqus/CAE makes. */
    record Named(Kind kind, String name, boolean internal, List<Entry> entries) {}

    private final Map<String, Named> sets = new LinkedHashMap<>();

    Map<String, Named> all() {
        return sets;
    }

    AbaqusSets copy() {
        AbaqusSets copy = new AbaqusSets();
        sets.forEach((key, set) ->
                copy.sets.put(key, new Named(set.kind, set.name, set.internal, new ArrayList<>(set.entries))));
        return copy;
    }

    static String key(Kind kind, String name) {
        return kind + ":" + AbaqusLines.normal(name);
    }

    /** Puts labels into the set with this name, unless the name is empty. */
    void addLabels(Kind kind, String name, int[] labels, AbaqusLines lines) {
        if (!name.isEmpty()) {
            List<Entry> entries = entries(kind, name, false, lines);
            for (int from = 0, to = 1; from < labels.length; to++) {
                if (to == labels.length || labels[to] - 1 != labels[to - 1]) {
                    entries.add(new Entry(kind, "", "", labels[from], labels[to - 1], 1, WHOLE));
                    from = to;
                }
            }
        }
    }

    /** Reads the data of *NSET or *ELSET. */
    void readSet(Keyword keyword, AbaqusLines lines) throws IOException {
        Kind kind = keyword.name().equals("NSET") ? Kind.NODES : Kind.ELEMENTS;
        if (kind == Kind.NODES && keyword.has("ELSET")) {
            entries(kind, keyword.get("NSET"), false, lines)
                    .add(entry(Kind.ELEMENTS, keyword.get("INSTANCE"), keyword.get("ELSET"), WHOLE, lines));
        }
        List<Entry> entries = entries(kind, keyword.get(keyword.name()), keyword.has("INTERNAL"), lines);
        while (lines.hasData()) {
            if (keyword.has("GENERATE")) {
                double[] range = lines.numbers("a label");
                if (range.length < 2 || range.length > 3) {
                    throw lines.error("GENERATE needs a first and a last label, and perhaps a step");
                }
                int step = range.length == 3 ? Math.max(1, lines.label(range[2])) : 1;
                entries.add(new Entry(
                        kind, keyword.get("INSTANCE"), "", lines.label(range[0]), lines.label(range[1]), step, WHOLE));
            } else {
                lines.fields().stream()
                        .filter(field -> !field.isEmpty())
                        .forEach(field -> add(entries, entry(kind, keyword.get("INSTANCE"), field, WHOLE, lines)));
            }
        }
    }

    /** Reads the data of *SURFACE. */
    void readSurface(Keyword keyword, AbaqusLines lines) throws IOException {
        String type = AbaqusLines.normal(keyword.get("TYPE"));
        if (!type.matches("|ELEMENT|NODE") || keyword.has("COMBINE") || keyword.has("CROP")) {
            throw lines.error("a *SURFACE must list faces of elements, or nodes; other kinds are not supported");
        }
        Kind kind = type.equals("NODE") ? Kind.NODES : Kind.ELEMENTS;
        List<Entry> entries = entries(kind == Kind.NODES ? kind : Kind.SURFACE, keyword.get("NAME"), false, lines);
        while (lines.hasData()) {
            List<String> fields = lines.fields();
            String face = kind == Kind.ELEMENTS && fields.size() > 1 ? AbaqusLines.normal(fields.get(1)) : "";
            if (!face.matches("|[SE][1-6]|SPOS|SNEG")) {
                throw lines.error("expected a face, such as S1, but found " + MeshInput.quote(face));
            }
            if (!fields.isEmpty()) {
                add(entries, entry(kind, "", fields.get(0), face.length() == 2 ? face.charAt(1) - '1' : WHOLE, lines));
            }
        }
    }

    private List<Entry> entries(Kind kind, String name, boolean internal, AbaqusLines lines) {
        if (name.isEmpty()) {
            throw lines.error("the set or surface has no name");
        }
        if (sets.size() > MeshLimits.TAGS) {
            throw lines.error(MeshLimits.refusal(sets.size(), "sets", MeshLimits.TAGS));
        }
        return sets.computeIfAbsent(key(kind, name), key -> new Named(kind, name, internal, new ArrayList<>())).entries;
    }

    /** A label or the name of a set, perhaps after the name of an instance and a dot. */
    private static Entry entry(Kind kind, String instance, String field, int face, AbaqusLines lines) {
        double number = Decimals.parse(field);
        int dot = field.lastIndexOf('.');
        if (Double.isNaN(number) && dot > 0 && Decimals.isWhole(Decimals.parse(field.substring(dot + 1)))) {
            return entry(kind, field.substring(0, dot), field.substring(dot + 1), face, lines);
        }
        return Double.isNaN(number)
                ? new Entry(kind, instance, field, 0, 0, 1, face)
                : new Entry(kind, instance, "", lines.label(number), lines.label(number), 1, face);
    }

    /** Joins a run of labels into one entry, since a set may list a million. */
    private static void add(List<Entry> entries, Entry next) {
        Entry last = entries.isEmpty() ? next : entries.get(entries.size() - 1);
        if (last.last + 1L == next.first
                && last.step == 1
                && last.face == next.face
                && last.kind == next.kind
                && last.set.isEmpty()
                && next.set.isEmpty()
                && last.instance.equals(next.instance)) {
            entries.set(
                    entries.size() - 1, new Entry(last.kind, last.instance, "", last.first, next.last, 1, last.face));
        } else {
            entries.add(next);
        }
    }
}

package org.goafem.io.mesh;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goafem.io.text.TomlText;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.Part;
import org.goafem.mesh.PeriodicSides;
import org.goafem.mesh.build.Facets;
import org.goafem.mesh.build.Places;

/** What {@code goafem mesh} prints. */
public final class MeshReport {
    private MeshReport() {}

    /** The report as TOML. Comments after the keys list each part with its number, size and measure. */
    public static String toml(Domain domain) {
        Mesh mesh = domain.mesh();
        int corners = mesh.dimension() + 1;
        StringBuilder report = new StringBuilder()
                .append("dimension = " + mesh.dimension() + "\n")
                .append("vertices = " + mesh.vertexCount() + "\n")
                .append("cells = " + mesh.cellCount() + "\n")
                .append("measure = "
                        + IntStream.range(0, mesh.cellCount())
                                .mapToDouble(cell -> Measures.ofCell(mesh, cell))
                                .sum() + "\n")
                .append("boundary_facets = " + Facets.boundary(mesh).length + "\n")
                .append(names(domain).stream()
                        .map(TomlText::quoted)
                        .collect(Collectors.joining(", ", "names = [", "]\n")));
        for (Part part : domain.regions()) {
            report.append(comment(
                    "region", part, "cell", part.members().stream().mapToDouble(cell -> Measures.ofCell(mesh, cell))));
        }
        for (Part part : domain.boundaries()) {
            report.append(comment(
                    isInner(mesh, part) ? "inner part" : "boundary",
                    part,
                    "facet",
                    part.members().stream()
                            .filter(facet -> Facets.isFirstSide(mesh, facet))
                            .mapToDouble(facet -> Measures.ofFacet(mesh, facet / corners, facet % corners))));
        }
        for (PeriodicSides sides : domain.periodic()) {
            report.append("# periodic sides: 2 x " + sides.facets().cardinality() + " facets, among them "
                    + Places.facet(mesh, Facets.vertices(mesh, sides.facets().nextSetBit(0))) + "\n");
        }
        return report.toString();
    }

    private static boolean isInner(Mesh mesh, Part part) {
        return part.members().stream().allMatch(mesh::isInner);
    }

    private static List<String> names(Domain domain) {
        return Stream.concat(
                        domain.regions().stream(),
                        domain.boundaries().stream().filter(part -> !isInner(domain.mesh(), part)))
                .map(Part::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    private static String comment(String kind, Part part, String member, DoubleStream measures) {
        DoubleSummaryStatistics members = measures.summaryStatistics();
        long count = members.getCount();
        return "# " + kind + (part.number() < 0 ? "" : " " + part.number())
                + (part.name().isEmpty() ? "" : " " + TomlText.quoted(part.name())) + ": " + count + " " + member
                + (count == 1 ? "" : "s") + ", measure " + (float) members.getSum() + "\n";
    }
}

package org.goafem.io.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.goafem.base.InputException;
import org.goafem.io.FileNames;
import org.goafem.mesh.Domain;
import org.goafem.mesh.Vector;
import org.goafem.mesh.build.GraphMesher;
import org.goafem.mesh.build.MeshLimits;

/** Triangle's input: points, the segments between them, and points that mark holes and regions. It is meshed here. */
final class PolyReader {
    private final MeshInput input;
    private final Points points = new Points();

    private PolyReader(MeshInput input) {
        this.input = input;
    }

    static Domain read(Path file) throws IOException {
        try (MeshInput input = new MeshInput(file)) {
            PolyReader reader = new PolyReader(input);
            if (reader.readPoints(input) == 0) {
                Path nodes = Companions.find(file, FileNames.stem(file) + ".node")
                        .orElseThrow(() -> new InputException(file + ": the outline lists no points, and there is no "
                                + FileNames.stem(file) + ".node in the same folder"));
                try (MeshInput listed = new MeshInput(nodes)) {
                    reader.readPoints(listed);
                }
            }
            List<GraphMesher.Segment> segments = reader.readSegments();
            List<Vector> holes = reader.readMarks("holes", 3).stream()
                    .map(GraphMesher.Region::point)
                    .toList();
            List<GraphMesher.Region> regions = reader.readMarks("regions", 4);
            if (input.hasWord()) {
                throw input.error("there are more entries than the headers count");
            }
            return MeshTables.inFile(file, () -> GraphMesher.mesh(segments, holes, regions));
        }
    }

    private int readPoints(MeshInput from) throws IOException {
        double[] header = from.row("the header", 1);
        int count = from.checkCount(header[0], "points", MeshLimits.POLYGON_POINTS);
        if (header.length > 1 && header[1] != 2) {
            throw from.error(
                    header[1] == 3
                            ? "this is TetGen's outline of a solid; mesh it with TetGen first, and give the .ele file"
                            : "the header's second number, the dimension, must be 2");
        }
        double columns = 3 + (header.length > 2 ? header[2] : 0) + (header.length > 3 ? header[3] : 0);
        for (int i = 0; i < count; i++) {
            double[] row = from.row("a point", 3);
            if (row.length > columns) {
                throw from.error("the point has " + row.length + " numbers, which is more than the header states");
            }
            points.add((long) row[0], row, 1, 2, from::error);
        }
        return count;
    }

    private List<GraphMesher.Segment> readSegments() throws IOException {
        double[] header = input.row("the number of segments", 1);
        List<GraphMesher.Segment> segments = new ArrayList<>();
        for (int left = count(header, 2, "segments"); left > 0; left--) {
            double[] row = input.row("a segment", 3);
            int[] ends = points.indices(row, 1, 2, input::error);
            int marker = header.length > 1 && header[1] != 0 && row.length > 3 ? (int) row[3] : 0;
            segments.add(new GraphMesher.Segment(points.point(ends[0]), points.point(ends[1]), marker));
        }
        return segments;
    }

    /** Rows of a number, a point and, for regions, an attribute and perhaps a largest area, which only a mesher needs. */
    private List<GraphMesher.Region> readMarks(String things, int columns) throws IOException {
        List<GraphMesher.Region> marks = new ArrayList<>();
        for (int left = input.hasWord() ? count(input.row("the number of " + things, 1), 1, things) : 0;
                left > 0;
                left--) {
            double[] row = input.row("one of the " + things, columns);
            if (row.length > (columns == 3 ? 3 : 5)) {
                throw input.error("one of the " + things + " cannot have " + row.length + " numbers");
            }
            int[] tags = columns == 3 ? Elements.UNTAGGED : Elements.tags(row[3]);
            marks.add(new GraphMesher.Region(Vector.of(row[1], row[2]), tags.length == 0 ? -1 : tags[0]));
        }
        return marks;
    }

    private int count(double[] header, int mostNumbers, String things) {
        if (header.length > mostNumbers) {
            throw input.error(
                    "expected the number of " + things + "; are there more entries above than their header counts?");
        }
        return input.checkCount(header[0], things, MeshLimits.POLYGON_POINTS);
    }
}

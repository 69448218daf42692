package org.goafem.io.mesh;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.goafem.mesh.AffineMap;
import org.goafem.mesh.Vector;

/** Finds the map that takes some points to their images. */
final class RigidMotions {
    /** A point may miss its image by this share of the extent of all points, since files round coordinates. */
    private static final double TOLERANCE = 1e-6;

    private final List<Vector> points;
    private final List<Vector> images;
    private final double reach;

    /** There must be at least one point. */
    RigidMotions(List<Vector> points, List<Vector> images) {
        this.points = points;
        this.images = images;
        reach = TOLERANCE
                * Stream.concat(points.stream(), images.stream())
                        .mapToDouble(points.get(0)::distance)
                        .max()
                        .orElseThrow();
    }

    /** Whether the map takes the point to the image, as closely as is asked of the given points. */
    boolean takes(AffineMap map, Vector point, Vector image) {
        return map.apply(point).distance(image) <= reach;
    }

    boolean fits(AffineMap map) {
        return IntStream.range(0, points.size()).allMatch(i -> takes(map, points.get(i), images.get(i)));
    }

    /** A translation if one fits, or else a rotation, or else a reflection. */
    Optional<AffineMap> find(int dimension) {
        Vector from = mean(points);
        Vector to = mean(images);
        return Optional.of(AffineMap.translation(to.minus(from)))
                .filter(this::fits)
                .or(() -> closest(dimension, from, to, 1).filter(this::fits))
                .or(() -> closest(dimension, from, to, -1).filter(this::fits));
    }

    /** The best fit among the motions with this determinant, by Kabsch's algorithm. */
    private Optional<AffineMap> closest(int dimension, Vector from, Vector to, int determinant) {
        DMatrixRMaj covariance = new DMatrixRMaj(dimension, dimension);
        for (int i = 0; i < points.size(); i++) {
            Vector point = points.get(i).minus(from);
            Vector image = images.get(i).minus(to);
            for (int entry = 0; entry < dimension * dimension; entry++) {
                covariance.plus(entry, image.get(entry / dimension) * point.get(entry % dimension));
            }
        }
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(true, true, false);
        if (!svd.decompose(covariance)) {
            return Optional.empty();
        }
        DMatrixRMaj left = svd.getU(null, false);
        DMatrixRMaj right = svd.getV(null, false);
        SingularOps_DDRM.descendingOrder(left, false, svd.getW(null), right, false);
        if (determinant * CommonOps_DDRM.det(left) * CommonOps_DDRM.det(right) < 0) {
            CommonOps_DDRM.scaleCol(-1, left, dimension - 1);
        }
        DMatrixRMaj linear = CommonOps_DDRM.identity(3, 4);
        CommonOps_DDRM.insert(CommonOps_DDRM.multTransB(left, right, null), linear, 0, 0);
        AffineMap turn = AffineMap.ofRows(linear.data);
        return Optional.of(new AffineMap(turn.xRow(), turn.yRow(), turn.zRow(), to.minus(turn.apply(from))));
    }

    private static Vector mean(List<Vector> points) {
        return points.stream().reduce(Vector.ZERO, Vector::plus).times(1.0 / points.size());
    }
}

package org.goafem.ui.model.editor;

import java.util.Arrays;
import java.util.stream.Stream;
import org.goafem.io.problem.Keys;
import org.goafem.io.problem.ProblemReader;
import org.goafem.io.problem.TableSpec;
import org.goafem.mesh.build.Shapes;

/** The domains that one click gives, to be changed from there. */
public enum Preset {
    INTERVAL("Interval", "interval = [0, 1]\ndivisions = 4"),
    RECTANGLE("Rectangle", "box = [[0, 0], [1, 1]]\ndivisions = 4"),
    BOX("3D box", "box = [[0, 0, 0], [1, 1, 1]]\ndivisions = 2"),
    L_SHAPE("L-shape", polygon(Shapes.lShape())),
    SLIT("Slit", polygon(Shapes.slit())),
    DISC("Disc", "disc = { centre = [0, 0], radius = 1 }"),
    POLYGON(
            "Polygon",
            polygon(new double[][] {{0, 0}, {1, 0}, {1, 1}, {0, 1}}) + "\nsides = ['bottom', 'right', 'top', 'left']");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // A table is never changed.
    private final TableSpec domain;

    Preset(String label, String table) {
        this.label = label;
        domain = ProblemReader.read("[domain]\n" + table, label).get(Keys.DOMAIN);
    }

    public String label() {
        return label;
    }

    public Draft givenTo(Draft draft) {
        return DomainForm.replace(draft, domain);
    }

    /** Whether the draft's domain is of this kind. An L-shape or a slit with another outline is a polygon. */
    public boolean describes(Draft draft, int dimension) {
        DomainForm form = DomainForm.of(draft);
        return switch (this) {
            case INTERVAL -> form == DomainForm.INTERVAL;
            case RECTANGLE -> form == DomainForm.BOX && dimension < 3;
            case BOX -> form == DomainForm.BOX && dimension == 3;
            case DISC -> form == DomainForm.POLYGON && LineFields.OUTLINE.isCircle(draft);
            case L_SHAPE, SLIT ->
                draft.text(DomainForm.OUTLINE).equals(givenTo(draft).text(DomainForm.OUTLINE));
            case POLYGON ->
                form == DomainForm.POLYGON
                        && Stream.of(L_SHAPE, SLIT, DISC).noneMatch(shape -> shape.describes(draft, dimension));
        };
    }

    TableSpec domain() {
        return domain;
    }

    private static String polygon(double[][] outline) {
        return "polygon = " + Arrays.deepToString(outline);
    }
}

package org.goafem.ui.controller;

import java.util.List;
import javafx.beans.property.Property;
import javafx.fxml.FXML;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.goafem.figure.settings.CellFilter;
import org.goafem.figure.settings.CutAxis;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.figure.settings.Setting;
import org.goafem.ui.model.Document;
import org.goafem.ui.model.Numbers;
import org.goafem.ui.model.ViewOptions;

/** The controls that open a 3D body to view. */
public final class CutController {
    private final Document document;
    private final ViewOptions view;

    @FXML
    private HBox root;

    @FXML
    private ComboBox<CutAxis> cutAxis;

    @FXML
    private Slider cutAt;

    @FXML
    private ComboBox<CellFilter> cellFilter;

    @FXML
    private Slider largestShare;

    @FXML
    private Label shareLabel;

    public CutController(Document document, ViewOptions view) {
        this.document = document;
        this.view = view;
    }

    @FXML
    void initialize() {
        document.dimensionProperty().subscribe(dimension -> Bind.present(root, dimension == 3));
        Bind.choices(
                cutAxis,
                List.of(CutAxis.values()),
                axis -> axis == CutAxis.NONE ? axis.label() : "Cut at " + axis.label());
        Bind.choices(cellFilter, List.of(CellFilter.values()), CellFilter::label);
        bind(cutAxis.valueProperty(), PictureKeys.CUT_AXIS);
        bind(cellFilter.valueProperty(), PictureKeys.CELLS);

        Bind.both(
                cutAt.valueProperty(),
                view.valueOf(PictureKeys.CUT_AT),
                at -> view.set(PictureKeys.CUT_AT, at.doubleValue()));
        // Small shares say the most, so the slider counts decades.
        Bind.both(
                largestShare.valueProperty(),
                view.valueOf(PictureKeys.LARGEST_SHARE)
                        .map(share -> Math.max(largestShare.getMin(), Math.log10(share))),
                decades -> view.set(PictureKeys.LARGEST_SHARE, Math.pow(10, decades.doubleValue())));
        shareLabel
                .textProperty()
                .bind(view.valueOf(PictureKeys.LARGEST_SHARE)
                        .map(share -> Numbers.text(100 * share, share < 0.995 ? 2 : 3) + " %"));
        cutAt.disableProperty().bind(cutAxis.valueProperty().isEqualTo(CutAxis.NONE));
        cellFilter.valueProperty().subscribe(filter -> {
            Bind.present(largestShare, filter == CellFilter.LARGEST);
            Bind.present(shareLabel, filter == CellFilter.LARGEST);
        });
    }

    private <T> void bind(Property<T> control, Setting<T> setting) {
        Bind.both(control, view.valueOf(setting), value -> view.set(setting, value));
    }
}

package org.goafem.ui.controller.export;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.goafem.ui.controller.Bind;
import org.goafem.ui.controller.Fxml;
import org.goafem.ui.controller.Pages;
import org.goafem.ui.model.Workspace;
import org.goafem.ui.model.export.ExportJob;
import org.goafem.ui.model.export.ExportModel;
import org.goafem.ui.model.export.Exports;
import org.goafem.ui.model.export.Preview;
import org.goafem.ui.model.export.Subject;
import org.goafem.ui.view.PaintedView;

/** The export dialog: what to export, its preview, and the buttons that save and copy. */
public final class ExportController {
    private final Workspace workspace;
    private final Pages pages;
    private final ExportModel model;
    private final Exports exports;
    private final PaintedView<Preview> preview = new PaintedView<>(Preview::image);

    @FXML
    private HBox subjects;

    @FXML
    private ScrollPane options;

    @FXML
    private StackPane desk;

    @FXML
    private TextArea text;

    @FXML
    private Label caption;

    @FXML
    private Button copy;

    @FXML
    private Button save;

    ExportController(Workspace workspace, Pages pages, ExportModel model, Exports exports) {
        this.workspace = workspace;
        this.pages = pages;
        this.model = model;
        this.exports = exports;
    }

    @FXML
    void initialize() {
        Links links = new Links(workspace.view(), model);
        desk.sceneProperty().addListener((source, old, scene) -> {
            if (scene == null) {
                links.untie();
            }
        });
        options.setContent(Fxml.load("export-options", new OptionsController(workspace, model, links)));
        for (Subject subject : Subject.values()) {
            subjects.getChildren().add(tab(subject, links));
        }
        preview.setId("export-preview");
        preview.setAccessibleText("Preview of the figure");
        desk.getChildren().add(preview);
        links.watch(model.jobProperty(), this::show);
        links.watch(model.objectionProperty(), objection -> showCaption());
        links.watch(preview.shownProperty(), shown -> showCaption());
    }

    private ToggleButton tab(Subject subject, Links links) {
        ToggleButton tab = new ToggleButton(subject.label());
        tab.setId("export-" + subject.name().toLowerCase(Locale.ROOT));
        tab.getStyleClass()
                .add(
                        subject == Subject.CHART
                                ? Styles.LEFT_PILL
                                : subject == Subject.DATA ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
        tab.setOnAction(event -> {
            model.choose(subject);
            tab.setSelected(true);
        });
        links.watch(model.subjectProperty(), chosen -> tab.setSelected(chosen == subject));
        return tab;
    }

    private void show(ExportJob job) {
        boolean figure = job.subject().isFigure();
        preview.setVisible(figure);
        text.setVisible(!figure);
        Bind.present(copy, job.subject() != Subject.DATA);
        if (figure) {
            preview.draw((width, height, scale) -> Preview.of(job, width, height, scale));
        } else {
            text.setWrapText(job.subject() == Subject.DATA);
            text.setText(job.text());
        }
        showCaption();
    }

    private void showCaption() {
        Preview shown = preview.isVisible() ? preview.shownProperty().get() : null;
        String objection = model.objectionProperty().getValue();
        boolean refused = !objection.isEmpty() || (shown != null && shown.failed());
        caption.setText(objection.isEmpty() && shown != null ? shown.caption() : objection);
        caption.pseudoClassStateChanged(Styles.STATE_DANGER, refused);
        save.setDisable(refused);
        copy.setDisable(refused);
    }

    @FXML
    void save() {
        exports.save(model.jobProperty().getValue(), model.suggestedStem(), workspace.inputs());
    }

    @FXML
    void copy() {
        exports.copy(model.jobProperty().getValue());
    }

    @FXML
    void close() {
        pages.close();
    }
}

package org.goafem.ui.controller.export;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.FlowPane;
import org.goafem.adapt.Row;
import org.goafem.figure.chart.ChartRun;
import org.goafem.ui.controller.Bind;
import org.goafem.ui.model.Numbers;
import org.goafem.ui.model.RunSet;
import org.goafem.ui.model.Track;
import org.goafem.ui.model.export.ExportJob;
import org.goafem.ui.model.export.ExportModel;
import org.goafem.ui.model.export.Subject;

/** The rows of the export dialog that choose the curves, the meshes and the level. */
record RunChoices(FlowPane curves, FlowPane meshes, ComboBox<Integer> level) {
    void link(RunSet runSet, ExportModel model, Links links) {
        for (ChartRun run : runSet.chartRuns()) {
            add(curves, run.name(), true, wanted -> model.include(run, wanted));
        }
        for (Track track : runSet.own().stream().filter(Track::isVisible).toList()) {
            add(meshes, runSet.name(track), runSet.pictured().contains(track), wanted -> model.picture(track, wanted))
                    .setId("export-mesh-" + track.id());
        }
        List<Row> rows = runSet.lead().rows();
        Bind.choices(
                level,
                rows.stream().map(Row::level).toList(),
                number -> number < rows.size()
                        ? number + " (" + Numbers.count(rows.get(number).elements(), "cell") + ")"
                        : "");
        links.both(level.valueProperty(), model.jobProperty().map(ExportJob::level), model::chooseLevel);
        links.watch(model.jobProperty(), job -> {
            Subject subject = job.subject();
            Bind.present(
                    curves.getParent(), curves.getChildren().size() > 1 && (subject.hasChart() || subject.isTable()));
            Bind.present(meshes.getParent(), meshes.getChildren().size() > 1 && subject.hasPicture());
            Bind.present(
                    level.getParent(),
                    rows.size() > 1
                            && (subject.hasPicture() || subject == Subject.DATA)
                            && !job.format().isAnimated());
        });
    }

    private static CheckBox add(FlowPane row, String name, boolean selected, Consumer<Boolean> choose) {
        CheckBox box = new CheckBox(name);
        box.setMnemonicParsing(false);
        box.setSelected(selected);
        box.maxWidthProperty().bind(row.widthProperty());
        box.setOnAction(event -> choose.accept(box.isSelected()));
        row.getChildren().add(box);
        return box;
    }
}

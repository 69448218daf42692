package org.goafem.ui;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.goafem.adapt.Phase;
import org.goafem.cli.Cli;

/** Does what users do first, so that the build can list the classes that the launchers should have ready-loaded. */
public final class Rehearsal extends WindowDriver {
    private Rehearsal() {}

    public static void main(String[] arguments) {
        try {
            for (String command : List.of(
                    "solve boundary-layer --set eps=1e-3",
                    "solve l-shape",
                    "run paper-2d --max-level 15 --chart chart.pdf --picture mesh.png")) {
                Cli.runAsProcess(List.of(command.split(" ")), file -> {});
            }
            new Rehearsal().stepThroughALevel();
        } finally {
            System.exit(0);
        }
    }

    private void stepThroughALevel() {
        open(Path.of("home"), 1280, 720);
        for (int step = 0; step < Phase.values().length; step++) {
            key(KeyCode.SPACE);
        }
    }
}

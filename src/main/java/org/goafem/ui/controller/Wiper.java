package org.goafem.ui.controller;

import javafx.scene.input.MouseEvent;
import org.goafem.figure.picture.Frame;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.ui.model.ViewOptions;
import org.goafem.ui.view.MeshTool;

/** Drags the line of a wipe. A right drag still pans. */
record Wiper(ViewOptions view) implements MeshTool {
    @Override
    public boolean press(MouseEvent event, Frame frame) {
        boolean taken = frame.isWiped() && event.getClickCount() < 2;
        if (taken) {
            drag(event, frame);
        }
        return taken;
    }

    @Override
    public void drag(MouseEvent event, Frame frame) {
        view.set(PictureKeys.WIPE_AT, Math.rint(1000 * frame.shareAcross(event.getX())) / 1000);
    }
}

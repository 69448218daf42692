package org.goafem.ui.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.goafem.ui.view.MeshTool;

/** The tools that draw on the picture. The first that wants a press gets it. */
public final class MeshTools {
    private final List<MeshTool> tools = new ArrayList<>();
    private final List<Runnable> painters = new ArrayList<>();

    public void add(MeshTool tool) {
        tools.add(tool);
    }

    /** Has the tools drawn again. */
    public void repaint() {
        painters.forEach(Runnable::run);
    }

    Stream<MeshTool> stream() {
        return tools.stream();
    }

    void onRepaint(Runnable painter) {
        painters.add(painter);
    }
}

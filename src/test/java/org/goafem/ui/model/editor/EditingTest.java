package org.goafem.ui.model.editor;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Executor;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.ui.model.StopKind;
import org.goafem.ui.model.Workspace;

/** An editor on the paper's 2D example, all of whose threads are one queue that the test works off. */
public abstract class EditingTest {
    protected final Queue<Runnable> jobs = new ArrayDeque<>();
    protected final Executor later = jobs::add;
    protected final Workspace workspace = new Workspace(ProblemFiles.open("paper-2d", Map.of()), later, later);
    protected final EditorModel editor = new EditorModel(workspace, later, later);

    /** Does what the user asks, and then all the work that follows from it. */
    protected final void act(Runnable verb) {
        verb.run();
        for (Runnable job = jobs.poll(); job != null; job = jobs.poll()) {
            job.run();
        }
    }

    protected final void open(String text) {
        act(() -> workspace.open(ProblemFiles.load(text, "test.toml", Map.of(), Path.of("."))));
    }

    /** Types into a field of the open editor, and gives what the draft then comes to. */
    protected final Checked type(String key, String text) {
        editor.openProperty().set(true);
        act(() -> editor.type(key, text));
        return editor.checkNow();
    }

    protected final void runToLevel(int level) {
        act(() -> workspace.runs().stopAt(StopKind.LEVEL, Integer.toString(level)));
        act(workspace.player()::play);
    }

    protected final int levels() {
        return workspace.player().runSet().lead().rows().size();
    }
}

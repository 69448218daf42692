package org.goafem.ui.model.editor;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.goafem.io.study.Study;
import org.goafem.io.study.Study.SavedRun;
import org.goafem.ui.model.Workspace;

/** The runs of the last few problems that edits have replaced, so that undoing an edit brings them back as well. */
final class ReplacedRuns {
    private static final int MOST = 20;

    private final Map<Draft, Study> studies = new LinkedHashMap<>();

    /** Keeps the tables and bisections. The fields, which are large, can be computed again. */
    void put(Draft draft, Study study) {
        List<SavedRun> runs = study.runs().stream()
                .map(saved -> new SavedRun(saved.problem(), saved.run().released(), saved.hidden(), saved.view()))
                .toList();
        studies.remove(draft);
        studies.put(draft, new Study(study.problem(), runs, study.view(), study.figure()));
        if (studies.size() > MOST) {
            studies.remove(studies.keySet().iterator().next());
        }
    }

    Optional<Study> take(Draft draft) {
        return Optional.ofNullable(studies.remove(draft));
    }

    void clear() {
        studies.clear();
    }

    /** Shows a study from the shelf as a change to the workspace's own, which keeps its file. */
    static void reopen(Study study, Workspace workspace) {
        Path file = workspace.document().fileProperty().get();
        workspace.open(study);
        workspace.document().fileProperty().set(file);
        workspace.document().markUnsaved();
    }
}

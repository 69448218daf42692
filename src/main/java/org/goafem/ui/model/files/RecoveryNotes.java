package org.goafem.ui.model.files;

import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.goafem.base.Suggestions;
import org.goafem.ui.model.Workspace;
import org.goafem.ui.model.editor.EditorModel;
import org.goafem.ui.model.editor.Source;

/** What a study does not hold of the window's state: its own file, and the unfinished problem in the editor. */
final class RecoveryNotes {
    private static final String TITLE = "title";
    private static final String FILE = "file";
    private static final String DIRTY = "dirty";
    private static final String SOURCE_NAME = "source.name";
    private static final String SOURCE_TEXT = "source.text";
    private static final String FIELD = "field.";

    private RecoveryNotes() {}

    static Properties of(Workspace workspace, EditorModel editor) {
        Properties notes = new Properties();
        Path file = workspace.document().fileProperty().get();
        boolean drafting = editor.unsavedProperty().get();
        notes.setProperty(FILE, file == null ? "" : file.toAbsolutePath().toString());
        notes.setProperty(
                DIRTY, Boolean.toString(workspace.document().dirtyProperty().get()));
        notes.setProperty(
                TITLE,
                drafting
                        ? editor.draft().text("title")
                        : file == null ? workspace.problem().spec().title() : String.valueOf(file.getFileName()));
        if (drafting) {
            editor.snapshot().forEach((key, text) -> notes.setProperty(FIELD + key, text));
            if (editor.detachedProperty().get()) {
                notes.setProperty(SOURCE_NAME, editor.source().name());
                notes.setProperty(SOURCE_TEXT, editor.source().text());
            }
        }
        return notes;
    }

    /** What a sentence calls the work. */
    static String subject(Properties notes) {
        String title = notes.getProperty(TITLE, "");
        return title.isBlank() ? "an untitled problem" : Suggestions.quoted(title);
    }

    /** Completes a workspace that has just opened the study. */
    static void restore(Properties notes, Workspace workspace, EditorModel editor) {
        RecentFiles.path(notes.getProperty(FILE, ""))
                .forEach(workspace.document().fileProperty()::set);
        if (Boolean.parseBoolean(notes.getProperty(DIRTY, "true"))) {
            workspace.document().markUnsaved();
        }
        String text = notes.getProperty(SOURCE_TEXT);
        if (text != null) {
            editor.detach(Source.read(notes.getProperty(SOURCE_NAME, ""), text));
        }
        Map<String, String> fields = new TreeMap<>();
        for (String key : notes.stringPropertyNames()) {
            if (key.startsWith(FIELD)) {
                fields.put(key.substring(FIELD.length()), notes.getProperty(key, ""));
            }
        }
        if (!fields.isEmpty()) {
            editor.restore(fields);
        }
    }
}

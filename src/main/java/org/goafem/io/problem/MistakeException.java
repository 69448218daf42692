package org.goafem.io.problem;

import org.goafem.base.InputException;

/** A value of a problem that cannot be read, so that checking cannot go on. */
public final class MistakeException extends InputException {
    private static final long serialVersionUID = 1L;

    private final transient Mistake mistake;

    public MistakeException(Mistake mistake) {
        super(mistake.cause());
        this.mistake = mistake;
    }

    /** A mistake in the whole of a text. */
    public MistakeException(String key, String text, String cause) {
        this(Mistake.in(key, text, cause));
    }

    public Mistake mistake() {
        return mistake;
    }
}

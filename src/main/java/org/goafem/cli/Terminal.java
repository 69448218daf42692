package org.goafem.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.ClosedChannelException;
import java.nio.charset.Charset;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Standard output for results and standard error for everything else, with one line of progress on a terminal. */
final class Terminal {
    private final OutputStream out;
    private final PrintStream err;
    private final Charset charset;
    private final boolean showsProgress;
    private int progressWidth;
    private @Nullable IOException outputFault;

    Terminal(OutputStream out, OutputStream err, Charset charset, boolean showsProgress) {
        this(out, charset, new PrintStream(err, true, charset), showsProgress);
    }

    private Terminal(OutputStream out, Charset charset, PrintStream err, boolean showsProgress) {
        this.out = out;
        this.charset = charset;
        this.err = err;
        this.showsProgress = showsProgress;
    }

    static Terminal ofProcess() {
        Properties system = System.getProperties();
        return new Terminal(
                StandardStreams.output(),
                StandardStreams.charset("stdout", system),
                new PrintStream(
                        new FileOutputStream(FileDescriptor.err), true, StandardStreams.charset("stderr", system)),
                StandardStreams.errorsGoToATerminal());
    }

    /** Writes to standard output at once. After a failure, nothing more is written there. */
    void print(String text) {
        clearProgress();
        if (outputFault == null) {
            try {
                out.write(text.getBytes(charset));
                out.flush();
            } catch (IOException e) {
                outputFault = e;
                if (lostOutput()) {
                    error("Cannot write to standard output: " + e.getMessage() + ".");
                }
            }
        }
    }

    boolean isOutputClosed() {
        return outputFault != null;
    }

    /** Whether output failed for another reason than a reader, such as {@code head}, that has seen enough. */
    boolean lostOutput() {
        return outputFault != null && !(outputFault instanceof ClosedChannelException);
    }

    void note(String message) {
        clearProgress();
        err.println(message);
    }

    void warning(String message) {
        note("warning: " + message);
    }

    void error(String message) {
        note("error: " + message);
    }

    /** Shows a line until the next thing is written. */
    void progress(String line) {
        if (showsProgress) {
            clearProgress();
            err.print(line);
            err.flush();
            progressWidth = line.length();
        }
    }

    void clearProgress() {
        if (progressWidth > 0) {
            err.print("\r" + " ".repeat(progressWidth) + "\r");
            err.flush();
            progressWidth = 0;
        }
    }
}

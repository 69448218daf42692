package org.goafem.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.ClosedChannelException;
import java.nio.charset.Charset;
import java.util.Properties;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.goafem.io.table.AlignedTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Standard output for results and standard error for everything else, with one line of progress on a terminal. */
final class Terminal {
    private final OutputStream out;
    private final PrintStream err;
    private final Charset charset;
    private final boolean showsProgress;
    /** What becomes of the CSV of the table of levels. */
    private UnaryOperator<String> tableLayout = UnaryOperator.identity();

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
        Terminal terminal = new Terminal(
                StandardStreams.output(),
                StandardStreams.charset("stdout", system),
                new PrintStream(
                        new FileOutputStream(FileDescriptor.err), true, StandardStreams.charset("stderr", system)),
                StandardStreams.isTerminal(2));
        return StandardStreams.isTerminal(1)
                ? terminal.aligningTables(
                        () -> new UsageMessageSpec().autoWidth(true).width())
                : terminal;
    }

    /** This terminal, which from now on shows the table to a reader. Its width is asked for only if there is a table, since that takes time. */
    Terminal aligningTables(IntSupplier width) {
        tableLayout = first -> {
            tableLayout = new AlignedTable(width.getAsInt())::lines;
            return tableLayout.apply(first);
        };
        return this;
    }

    /** Writes more lines of the table of levels, which are given as CSV. */
    void printTable(String csv) {
        print(tableLayout.apply(csv));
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

package org.goafem.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;

/** What the operating system has put behind this process's standard output and standard error. */
final class StandardStreams {
    private StandardStreams() {}

    /** Standard output, which throws a {@link ClosedChannelException} once its reader has gone. */
    static OutputStream output() {
        return new FileOutputStream(FileDescriptor.out) {
            @Override
            public void write(byte[] bytes) throws IOException {
                try {
                    super.write(bytes);
                } catch (IOException e) {
                    // The message cannot tell a broken pipe from a full disk, since the system translates it.
                    throw isPipe(this) ? new ClosedChannelException() : e;
                }
            }
        };
    }

    /**
     * The encoding of "stdout" or "stderr". It is UTF-8, except on a Windows console, which has a code page of its own.
     * Java names that in a property; from version 19 on, a stream that is no console repeats {@code native.encoding}.
     */
    static Charset charset(String stream, Properties system) {
        String name = system.getProperty(stream + ".encoding", system.getProperty("sun." + stream + ".encoding", ""));
        boolean console = isWindows(system) && !name.isEmpty() && !name.equals(system.getProperty("native.encoding"));
        return console && Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
    }

    /** Whether standard output (1) or standard error (2) is a terminal. Java itself can only tell whether input and output both are. */
    static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            // Java 22 to 24 give a console even for redirected streams.
            int java = Runtime.version().feature();
            return (java < 22 || java > 24)
                    && Optional.ofNullable(System.console()).isPresent();
        }
    }

    /** A pipe has no position. Windows gives it one, but there a pipe without a reader cannot be flushed. */
    private static boolean isPipe(FileOutputStream stream) {
        try {
            if (isWindows(System.getProperties())) {
                stream.getFD().sync();
            }
            return stream.getChannel().position() < 0;
        } catch (IOException e) {
            return true;
        }
    }

    private static boolean isWindows(Properties system) {
        return system.getProperty("os.name", "").startsWith("Windows");
    }
}

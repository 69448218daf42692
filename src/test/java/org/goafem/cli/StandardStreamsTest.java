package org.goafem.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardStreamsTest {
    /** Standard error is the console, and standard output a file, as Java 17 and 25 report it. */
    @ParameterizedTest
    @CsvSource({
        "Windows 11, sun.stderr.encoding=cp850,                          IBM850",
        "Windows 11, stderr.encoding=cp437 stdout.encoding=Cp1252,       IBM437",
        "Windows 11, stderr.encoding=UTF-8 stdout.encoding=Cp1252,       UTF-8",
        "Linux,      stderr.encoding=ANSI_X3.4-1968 stdout.encoding=Cp1252, UTF-8"
    })
    void onlyAWindowsConsoleGetsItsOwnCodePage(String name, String settings, String errors) {
        Properties system = new Properties();
        system.setProperty("os.name", name);
        system.setProperty("native.encoding", "Cp1252");
        for (String setting : settings.split(" ", -1)) {
            system.setProperty(setting.split("=", -1)[0], setting.split("=", -1)[1]);
        }

        assertThat(StandardStreams.charset("stderr", system).name()).isEqualTo(errors);
        assertThat(StandardStreams.charset("stdout", system).name()).isEqualTo("UTF-8");
    }
}

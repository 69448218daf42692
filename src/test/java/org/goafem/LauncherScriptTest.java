package org.goafem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the script {@code goafem} as a checkout has it, from a folder with an accent in its name. */
@EnabledOnOs(OS.LINUX)
class LauncherScriptTest {
    /** The shell makes and removes the folder, since this JVM's own locale may not be able to spell it. */
    private static final String IN_FOLDER =
            "here=$(printf 'caf\\303\\251'); mkdir $here; cp goafem* java-options $here;"
                    + " (cd $here; goafem() { sh goafem \"$@\"; echo \"status $?\" >&2; }; eval \"$0\"); rm -r $here";

    @TempDir
    Path folder;

    @BeforeEach
    void layOutTheCheckout() throws IOException {
        for (String name : new String[] {"goafem", "java-options"}) {
            Files.copy(Path.of("packaging", name), folder.resolve(name));
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Launcher.class.getName());
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                                .map(entry -> new File(entry).toURI().toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(folder.resolve("goafem-studio.jar")), manifest).close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            export LANG=xx_XX.UTF-8; goafem --version                                   @ status 0
            export LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8; goafem --version                   @ status 0
            export _JAVA_OPTIONS=-XX:+UseSerialGC; goafem run paper-1d --max-level 0    @ status 0
            export LANG=C.UTF-8 LANGUAGE=es; goafem run paper-2d --max-level 99 | true  @ status 0
            goafem examples > /dev/full                                                 @ status 1
            """)
    void theUsersSettingsDoNotStopIt(String line, String status) throws IOException, InterruptedException {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", IN_FOLDER, line)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment().keySet().removeIf(name -> name.matches("LC_.*|LANG.*|_?J.*_OPTIONS|GOAFEM_OPTS"));
        shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertThat(process.waitFor()).isZero();
        assertThat(output).endsWith(status + "\n");
    }
}

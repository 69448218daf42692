package org.goafem.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs what the README and the manual show, a page at a time in a folder of its own.
 *
 * <p>A {@code toml} block with a {@code [domain]} table is a whole problem; if its first line is {@code # name.toml},
 * later commands may use it by that name. In an {@code sh} block, every line that calls a command of {@code goafem} must
 * succeed. Commands that take long, or need other files, go in {@code console} blocks.
 */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```");
    private static final Pattern FILE_NAME = Pattern.compile("# *([\\w-]+\\.toml)");
    private static final Pattern COMMAND = Pattern.compile(
            "(?m)^ *(?:goafem|java -jar target/goafem-studio\\.jar) +((?:run|solve|compare|export|examples|mesh|paper|--)\\b.*?)(?: +> *(\\S+))?(?: +#.*)?$");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> manual = Files.list(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), manual.sorted())
                    .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void problemsAndCommandsRun(Path page) throws IOException {
        for (MatchResult block : BLOCK.matcher(Files.readString(page).replace("\r", ""))
                .results()
                .toList()) {
            String text = block.group(2);
            if (block.group(1).equals("toml") && text.contains("[domain]")) {
                Matcher name = FILE_NAME.matcher(text);
                String file = name.lookingAt() ? name.group(1) : "shown.toml";
                Files.writeString(folder.resolve(file), text);
                assertThat(succeed("run " + file + " --max-level 2").column("level"))
                        .startsWith("0");
            } else if (block.group(1).equals("sh")) {
                for (MatchResult command :
                        COMMAND.matcher(text.replace("\\\n", " ")).results().toList()) {
                    Call call = succeed(command.group(1));
                    if (command.group(2) != null) {
                        Files.writeString(folder.resolve(command.group(2)), call.out());
                    }
                }
            }
        }
    }

    private Call succeed(String line) {
        Call call = Call.of(folder, line);
        assertThat(call.status()).as("goafem %s%n%s", line, call.err()).isZero();
        return call;
    }
}

package org.goafem.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every problem file under {@code src/test/resources/cases} against the results that its header states.
 *
 * <pre>
 * # run: OPTIONS     for goafem run; or "# solve:" for goafem solve
 * # goal: VALUE      the true G(u), which the closing claim must cover; "none" if nothing may be claimed
 * # goal NAME: VALUE the same for the closing line with this name, which must be there
 * # claim: ERROR     each claim must be made, with at most this error
 * # kind: proved     each claim must be made, and be of this kind
 * # cells: N         the most cells of the last level
 * # known: ERROR     how well that value is known, if to fewer than 12 digits
 * # within: ERROR    how close the last level's goal must be
 * # stops: only      the run must end with a message and status 1 or 2; "allowed" if it may
 * # quiet: yes       the run must print no warning
 * </pre>
 *
 * The environment variable {@code CASES} selects files by a regular expression.
 */
class CasesTest {
    private static final Path FOLDER = Path.of("src/test/resources/cases");
    private static final Pattern HEADER =
            Pattern.compile("(?m)^# (run|solve|goal(?: \\S+)?|known|within|claim|kind|cells|stops|quiet): ?(.*)$");

    static List<String> cases() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files.map(file -> FOLDER.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.endsWith(".toml"))
                    .filter(Pattern.compile(System.getenv().getOrDefault("CASES", ""))
                            .asPredicate())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void givesWhatItsHeaderStates(String name) throws IOException {
        Map<String, String> header = HEADER.matcher(Files.readString(FOLDER.resolve(name)))
                .results()
                .collect(Collectors.toMap(line -> line.group(1), line -> line.group(2)));
        String command = header.containsKey("solve") ? "solve" : "run";
        Call call = Call.of(FOLDER, command + " " + name + " " + header.getOrDefault(command, ""));

        assertThat(call.err()).doesNotContain("\tat ");
        String printed = call.out() + call.err();
        if (header.remove("goal", "none")) {
            assertThat(printed).doesNotContain("G(u) = ");
        }
        if (header.getOrDefault("stops", "").equals("only") || (header.containsKey("stops") && call.status() != 0)) {
            assertThat(call.status()).isIn(1, 2);
            assertThat(call.err()).isNotBlank();
            return;
        }
        assertThat(call.status()).as(call.err()).isZero();
        if (header.containsKey("within")) {
            assertThat(last(call, "goal"))
                    .isCloseTo(
                            Double.parseDouble(header.get("goal")), within(Double.parseDouble(header.get("within"))));
        }
        if (header.containsKey("cells")) {
            assertThat(last(call, "elements")).isLessThanOrEqualTo(Double.parseDouble(header.get("cells")));
        }
        if (header.containsKey("quiet")) {
            assertThat(call.err()).doesNotContainIgnoringCase("warning");
        }
        header.forEach((key, truth) -> {
            if (key.startsWith("goal")) {
                assertClaimCovers(
                        printed,
                        key.equals("goal") ? "G(u)" : key.substring("goal ".length()),
                        Double.parseDouble(truth),
                        header);
            }
        });
    }

    private static double last(Call call, String column) {
        List<String> cells = call.column(column);
        return Double.parseDouble(cells.get(cells.size() - 1));
    }

    private static void assertClaimCovers(String printed, String name, double truth, Map<String, String> header) {
        Matcher claim = Pattern.compile("(?m)^" + Pattern.quote(name) + " = (\\S+) ± (\\S+).*")
                .matcher(printed);
        if (!claim.find()) {
            assertThat(header).as(printed).doesNotContainKeys("claim", "kind", "goal " + name);
            assertThat(printed).contains("G(u): no digit has settled");
            return;
        }
        double error = Double.parseDouble(claim.group(2));
        double known = Double.parseDouble(header.getOrDefault("known", String.valueOf(1e-12 * Math.abs(truth))));
        assertThat(Double.parseDouble(claim.group(1))).as(claim.group()).isCloseTo(truth, within(error + known));
        assertThat(error)
                .as(claim.group())
                .isLessThanOrEqualTo(Double.parseDouble(header.getOrDefault("claim", "Infinity")));
        assertThat(claim.group()).contains("(" + header.getOrDefault("kind", ""));
    }
}

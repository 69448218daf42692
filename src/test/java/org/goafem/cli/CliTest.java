package org.goafem.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.goafem.adapt.Option;
import org.goafem.adapt.TestRuns;
import org.goafem.io.mesh.MeshFiles;
import org.goafem.io.problem.LoadedProblem;
import org.goafem.io.study.Study;
import org.goafem.io.study.Study.SavedRun;
import org.goafem.io.study.StudyFile;
import org.goafem.mesh.Mesh;
import org.goafem.mesh.build.Measures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CliTest {
    private static final String HEADER = "level,elements,dofs,marked,eta,zeta,product,goal,goal_error,energy_error,"
            + "newton_steps,linear_steps,seconds,work";
    private static final String LATER_COLUMNS =
            ",goal_bound,goal_lower,goal_upper,primal_linear_steps,dual_linear_steps";
    private static final String LINE = "[domain]\ninterval = [0, 1]\ndivisions = 4\n[goal]\ng = 1\n";

    @TempDir
    Path folder;

    private Call call(String line) {
        return Call.of(folder, line);
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    @Test
    void theTableGoesToOutputAndTheRestToErrors() {
        Call call = call("run paper-2d --max-elements 1e2");
        assertThat(call.status()).isZero();
        assertThat(call.out()).startsWith(HEADER + LATER_COLUMNS + "\n0,32,9,");
        List<Integer> cells =
                call.column("elements").stream().map(Integer::valueOf).toList();
        assertThat(cells).filteredOn(count -> count >= 100).containsExactly(cells.get(cells.size() - 1));
        assertThat(call.column("marked")).doesNotContain("", "0");
        assertThat(call.err()).contains("product -", "100 cells");
    }

    @Test
    void optionsOverrideTheFileAndSetItsParameters() throws IOException {
        write("a b.toml", LINE + "[parameters]\nk = 1\n[equation]\nf = \"k\"\n[adapt]\ndegree = 2\nmax_level = 1\n");
        assertThat(call("run 'a b.toml'").column("dofs")).containsExactly("7");
        assertThat(call("run 'a b.toml' --degree 1 --strategy uniform").column("dofs"))
                .containsExactly("3", "7");
        // −u″ = k has ∫u = k / 12.
        assertThat(Double.parseDouble(
                        call("run 'a b.toml' --set k=2*18").column("goal").get(0)))
                .isBetween(3 - 1e-13, 3 + 1e-13);
    }

    @Test
    void compareRunsEveryCombinationAsRunWould() {
        Call call = call("compare paper-1d --strategy goafem,afem+ --degree 1 --degree 2 --theta 0.3 --max-level 2"
                + " --indicators i.csv --save s.goafem");
        assertThat(call.out())
                .startsWith("strategy,degree,theta," + HEADER + ",energy_effectivity" + LATER_COLUMNS
                        + "\ngoafem,1,0.3,0,5,");
        assertThat(call.column("goal").subList(9, 12))
                .isEqualTo(call("run paper-1d --strategy afem+ --degree 2 --theta 0.3 --max-level 2")
                        .column("goal"));
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "i-goafem-m1.csv", "i-goafem-m2.csv", "i-afem+-m1.csv", "i-afem+-m2.csv", "s.goafem");
        assertThat(call("export s.goafem").out()).isEqualTo(call.out());
    }

    @Test
    void aStudyGivesAnyLevelAndCanBeContinued() throws IOException {
        call("run paper-2d --max-level 2 --indicators direct.csv");
        Call saved = call("run paper-2d --max-level 4 --claims --save s.goafem --level 2 --indicators earlier.csv");
        int cells = Integer.parseInt(saved.column("elements").get(2));
        call("export s.goafem --at-elements " + (cells + 1) + " --indicators exported.csv");
        List<String> indicators = Files.readAllLines(folder.resolve("direct.csv"));
        assertThat(indicators).hasSize(cells + 1).startsWith("cell,eta2,zeta2,marked");
        assertThat(indicators)
                .filteredOn(line -> line.endsWith(",1"))
                .hasSize(Integer.parseInt(saved.column("marked").get(2)));
        assertThat(Files.readAllLines(folder.resolve("earlier.csv"))).isEqualTo(indicators);
        assertThat(Files.readAllLines(folder.resolve("exported.csv"))).isEqualTo(indicators);

        Call continued = call("run s.goafem --max-elements 300");
        assertThat(continued.out()).startsWith(saved.out());
        assertThat(continued.untimed())
                .isEqualTo(call("run paper-2d --max-elements 300 --claims").untimed());
    }

    @Test
    void theClosingLineFollowsItsReasonAndTheAnswersHoldItsNumbers() throws IOException {
        Call call = call("run point-value --max-level 5 --answers a.csv");
        assertThat(call.err())
                .containsPattern(
                        "There is no proof, since the goal includes a point value.\\RG\\(u\\) = \\S+ ± \\S+ \\(estimated\\)\\R$");
        assertThat(call.column("goal_bound"))
                .filteredOn(cell -> !cell.isEmpty())
                .hasSize(1);
        assertThat(call.column("goal_lower")).containsOnly("");

        Call proved = call("compare l-shape --degree 1,2 --max-level 3 --save s.goafem");
        call("export s.goafem --answers a.csv --answers a.txt");
        Call answers = new Call(0, Files.readString(folder.resolve("a.csv")), "", List.of());
        assertThat(answers.column("degree")).containsExactly("1", "2");
        assertThat(answers.column("lower"))
                .isEqualTo(proved.column("goal_lower").stream()
                        .filter(cell -> !cell.isEmpty())
                        .toList());
        assertThat(Files.readString(folder.resolve("a.txt")))
                .containsPattern("G\\(u\\) +0\\.2\\d* +0\\.0\\d+ .* proved");
    }

    @Test
    void aProblemWithoutAGoalClaimsNothing() throws IOException {
        write("no-goal.toml", "[domain]\ninterval = [0, 1]\n[equation]\nf = 1\n");
        assertThat(call("run no-goal.toml --max-level 2").err()).doesNotContain("G(u) =");
        assertThat(call("run no-goal.toml --goal-tolerance 1e-3").err()).contains("needs a goal");
    }

    @Test
    void everyFormatIsWrittenWithItsFlags() throws IOException {
        Call call = call(
                "compare --outlines paper-2d --edges off --max-level 1 --chart c.svg --chart c.TEX --picture p.png --picture p.gif"
                        + " --picture p.pdf --solution u.vtu --solution u.msh --field z --size 4x2in --dpi 50 --level-lines");
        assertThat(call.status()).as(call.err()).isZero();
        assertThat(folder.toFile().list()).hasSize(11).contains("u-afem+.vtu", "u-goafem.msh");
        assertThat(ImageIO.read(folder.resolve("p.png").toFile()).getWidth()).isEqualTo(200);
        assertThat(folder.resolve("c.svg"))
                .content(UTF_8)
                .contains("strategy=afem+", "field=z", "level-lines=on", "outlines=on", "edges=off");
    }

    @Test
    void compareSweepsOptionsAndParametersAndNamesRunsByWhatDiffers() throws IOException {
        Call call = call("compare cooling-fin --c-mark 1,2 --sweep 'beta=2,max(3,4)' --max-level 3 --save s.goafem"
                + " --rates r.csv --rates r.txt --rates off --orders o.csv --chart c.svg");
        assertThat(call.out())
                .startsWith("strategy,degree,theta,c_mark,beta,level,")
                .contains("\ngoafem,1,0.5,2.0,\"max(3,4)\",3,");
        assertThat(call.out())
                .contains(call("run cooling-fin --c-mark 2 --set beta=4 --max-level 3")
                        .column("goal"));
        assertThat(call("export s.goafem").out()).isEqualTo(call.out());
        assertThat(Files.readAllLines(folder.resolve("r.csv")))
                .hasSize(5)
                .last()
                .asString()
                .startsWith("\"C = 2, beta = max(3,4)\"");
        assertThat(folder.resolve("r.txt")).content(UTF_8).containsPattern("-\\d\\.\\d+ ± \\d\\.\\d+ +0–3");
        assertThat(folder.resolve("c.svg")).content(UTF_8).contains("rates=off");
    }

    @Test
    void anObservedOrderIsTheSlopeBetweenTwoLevels() throws IOException {
        call("run paper-1d --strategy uniform --degree 2 --max-level 4 --series energy-error --orders o.csv");
        List<String> lines = Files.readAllLines(folder.resolve("o.csv"));
        assertThat(lines.get(0)).endsWith("level,elements,energy_error,energy_error_order");
        assertThat(Double.parseDouble(lines.get(5).replaceAll(".*,", ""))).isBetween(-2.01, -1.99);
    }

    @Test
    void savedStudiesAreLaidOverEachOtherAndRenamed() {
        call("run paper-1d --max-level 1 --save a.goafem");
        call("run paper-1d --max-level 1 --degree 2 --save b.goafem");
        assertThat(call("export a.goafem --overlay b.goafem --name mine").column("run"))
                .containsExactly("\"mine\"", "\"mine\"", "\"GOAFEM (b)\"", "\"GOAFEM (b)\"");
    }

    @Test
    void anExportedChartHasTheColoursOfTheWindow() {
        LoadedProblem problem = TestRuns.problem("paper-1d");
        List<SavedRun> runs = List.of(
                new SavedRun(problem, TestRuns.run("paper-1d", "max_level=1"), true, Map.of(SavedRun.COLOUR, "0")),
                new SavedRun(problem, TestRuns.run("paper-1d", "max_level=2"), false, Map.of(SavedRun.COLOUR, "4")),
                new SavedRun(problem, TestRuns.run("paper-1d", "max_level=3"), false, Map.of()));
        StudyFile.write(new Study(problem, runs, Map.of(), Map.of()), folder.resolve("s.goafem"));

        assertThat(call("export s.goafem --chart c.tex").status()).isZero();

        // Green and blue, but not the hidden run's red.
        assertThat(folder.resolve("c.tex"))
                .content(UTF_8)
                .containsSubsequence("{009473}", "{1B56B3}")
                .doesNotContain("{CC3311}");
    }

    @Test
    void aPrintedExampleRunsLikeItsName() throws IOException {
        assertThat(call("examples").out().lines().map(line -> line.split(" ", 2)[0]))
                .contains("paper-1d", "paper-2d");
        write("p.toml", call("examples paper-1d").out());
        assertThat(call("run p.toml --max-level 3").untimed())
                .isEqualTo(call("run paper-1d --max-level 3").untimed());
        assertThat(call("mesh p.toml").out()).contains("dimension = 1", "cells = 5");
    }

    @Test
    void threadsChangeNoDigit() {
        String run = "run paper-2d --degree 2 --max-elements 3000 --threads ";
        assertThat(call(run + 5).untimed()).isEqualTo(call(run + 1).untimed());
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String tag) throws IOException {
        String line =
                "compare paper-2d --strategy UNIFORM,afem --refinement BISEC1 --theta 0.25 --max-level 2 --table t.tex"
                        + " --chart c.tex --chart c.svg --picture p.svg --solution u.vtu --solution u.msh --indicators i.csv";
        Call plain = call(line);
        Path abroad = Files.createDirectory(folder.resolve("abroad"));
        Locale original = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            Call foreign = Call.of(abroad, line + " --save ../S.GOAFEM");
            assertThat(foreign.untimed()).isEqualTo(plain.untimed());
            assertThat(foreign.err()).isEqualTo(plain.err());
            assertThat(abroad.toFile().list())
                    .hasSize(10)
                    .allSatisfy(name -> assertThat(abroad.resolve(name)).hasSameBinaryContentAs(folder.resolve(name)));
            assertThat(call("export S.GOAFEM").out()).isEqualTo(foreign.out());
        } finally {
            Locale.setDefault(original);
        }
    }

    @Test
    void theFicheraCornerKeepsItsVolumeAndSurfaceThroughTenLevels() {
        assertThat(call("run fichera --degree 1 --theta 0.2 --max-level 10 --solution u.msh")
                        .column("level"))
                .hasSize(11);
        // Reading refuses hanging nodes, which would also add to the surface.
        Mesh mesh = MeshFiles.read(folder.resolve("u.msh")).mesh();
        assertThat(Measures.boundary(mesh)).isCloseTo(24, within(1e-12));
        assertThat(Measures.volume(mesh)).isCloseTo(7, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rnu paper-2d                                           | "run"
            paper-2d --degree 2                                    | goafem run paper-2d --degree 2
            missing.toml                                           | missing.toml
            run                                                    | PROBLEM
            --threads 2 run paper-2d                               | command comes first
            run ''                                                 | empty
            run plate.msh                                          | a mesh, not a problem
            run paper-2d --edges=maybe                             | neither on nor off
            run paper-2e                                           | paper-2d
            run paper-2d extra                                     | "extra"
            run paper-2d --max-element 5                           | --max-elements
            run paper-2d --degree                                  | --degree
            run paper-2d --theta 0,5                               | decimal mark
            run paper-2d --strategy goafem,afem                    | goafem compare
            run paper-1d --refinement bisec3                       | 1D
            run paper-2d --threads 0                               | at least 1
            run paper-2d --set k                                   | NAME=FORMULA
            run paper-2d --set k=1 --set k=2                       | gives k twice
            paper-2d run paper-1d                                  | command comes first
            run paper-2d run                                       | "run"
            run paper-2d --set k=1                                 | no parameter
            run paper-2d --field zetta                             | zeta
            run paper-2d --chart c.gif                             | .pdf .svg .png .tex
            run paper-2d --save no/such/s.goafem                   | does not exist
            run paper-2d --table a.csv --indicators a.csv          | both write
            run paper-2d --level 1 --at-elements 5                 | one of them
            run paper-2d --max-level 2 --level 3 --solution u.vtu  | beyond the last level
            compare paper-2d --degree 1,,2                         | degree
            compare cooling-fin --sweep beta                       | NAME=A,B
            compare cooling-fin --sweep bta=1,2                    | beta
            compare cooling-fin --sweep beta=1,2 --set beta=3      | both give beta
            run paper-2d --name a --name b                         | 2 times
            run paper-2d --title \\(\\input{x}\\)                     | cannot be typeset
            run paper-2d --chart c.pdf --y-limits 0:1              | logarithmic
            export missing.goafem                                  | no such file
            examples nothing                                       | paper-1d
            mesh missing.msh                                       | missing.msh
            """)
    void aMistakeGetsOneMessageBeforeAnythingIsComputed(String line, String cause) {
        Call call = call(line);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).startsWith("error: ").contains(cause).hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aMistypedFileIsNamedWithItsLine() throws IOException {
        write("typo.toml", LINE + "[equation]\nf = \"sinn(x)\"\n");
        Call call = call("run typo.toml");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("typo.toml", "7", "sinn");
    }

    @Test
    void aFailedComputationHasStatusOne() throws IOException {
        write("bratu.toml", LINE + "[equation]\nb = \"-10*exp(u)\"\n");
        Call call = call("run bratu.toml --save s.goafem");
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.err()).contains("warning: ", "(MON)", "error: ", "no file is written");
    }

    @Test
    void aLevelThatWasNotReachedCostsNoOtherOutput() {
        Call call = call("run paper-1d --max-elements 8 --level 40 --indicators i.csv --save s.goafem");
        assertThat(call.status()).isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly("s.goafem");
    }

    @ParameterizedTest
    @CsvSource({"'', 0, ''", "No space left on device, 1, 'error: Cannot write to standard output'"})
    void aClosedOutputEndsARunThatHasNoFilesToWrite(String fault, int status, String message) {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int ignored) throws IOException {
                throw fault.isEmpty() ? new ClosedChannelException() : new IOException(fault);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        for (String line : List.of("run paper-2d --max-level 999", "run paper-2d --max-level 3 --table t.csv")) {
            Cli cli = new Cli(
                    new Terminal(closed, err, UTF_8, false), new Interruption(/* bySignals= */ false), file -> {});
            assertThat(cli.execute(Call.words(folder, line))).isEqualTo(status);
        }
        assertThat(err.toString(UTF_8)).startsWith(message).containsOnlyOnce("Stopped");
        assertThat(folder.resolve("t.csv")).content().hasLineCount(5);
    }

    @Test
    void progressIsWipedBeforeAnythingElseIsWritten() {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(screen, screen, UTF_8, true);
        terminal.progress("abc");
        terminal.print("row\n");
        assertThat(screen.toString(UTF_8)).isEqualTo("abc\r   \rrow\n");
    }

    @Test
    void withNoCommandTheWindowOpens() {
        assertThat(call("").windows()).containsExactly(Optional.empty());
        assertThat(call("paper-1d").windows()).containsExactly(Optional.of("paper-1d"));
        assertThat(call("--version").out()).matches("GOAFEM Studio \\d+\\.\\d+\\.\\d+\n");
    }

    @Test
    void helpAndManualNameEveryCommandAndOption() throws IOException {
        String manual = Files.readString(Path.of("docs/command-line.md"));
        for (Command command : Command.values()) {
            assertThat(List.of(manual, call(command.word() + " --help").out()))
                    .allMatch(text -> text.contains("goafem " + command.word()));
            assertThat(call("--help").out()).contains("\n  " + command.word() + " ");
        }
        List<String> texts =
                List.of(manual, call("help run").out(), call("completion").out());
        for (Option option : Option.values()) {
            assertThat(texts).allMatch(text -> text.contains(Syntax.flag(option)));
        }
        for (Output output : Output.values()) {
            assertThat(texts).allMatch(text -> text.contains(output.flag()));
        }
    }
}

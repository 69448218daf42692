package org.goafem.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.goafem.adapt.Memory;
import org.goafem.base.ComputationException;
import org.goafem.base.InputException;
import org.goafem.base.Version;
import org.goafem.base.Work;
import org.goafem.io.problem.ProblemReader;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Carries out a command line, and turns every failure into one message and an exit status. */
public final class Cli {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private final Terminal terminal;
    private final Interruption interruption;
    private final Consumer<Optional<String>> window;

    Cli(Terminal terminal, Interruption interruption, Consumer<Optional<String>> window) {
        this.terminal = terminal;
        this.interruption = interruption;
        this.window = window;
    }

    /**
     * Runs as this process's command, and gives its exit status.
     *
     * @param window opens the window with a file or an example, if one is named, and returns when it is closed
     */
    public static int runAsProcess(List<String> words, Consumer<Optional<String>> window) {
        return new Cli(Terminal.ofProcess(), new Interruption(/* bySignals= */ true), window).execute(words);
    }

    int execute(List<String> words) {
        try {
            if (words.isEmpty()) {
                // Building the parser would only delay the window.
                window.accept(Optional.empty());
                return DONE;
            }
            int status = carryOut(parse(words));
            return interruption.happened()
                    ? Interruption.STATUS
                    : Math.max(status, terminal.lostOutput() ? FAILED : DONE);
        } catch (InputException e) {
            return fail(BAD_INPUT, String.valueOf(e.getMessage()));
        } catch (ComputationException e) {
            return fail(FAILED, String.valueOf(e.getMessage()));
        } catch (CancellationException e) {
            return Interruption.STATUS;
        } catch (OutOfMemoryError e) {
            return fail(FAILED, "The memory ran out. " + Memory.advice());
        } catch (RuntimeException | StackOverflowError e) {
            String place = e.getStackTrace().length == 0 ? "" : " at " + e.getStackTrace()[0];
            return fail(FAILED, "A fault in " + Version.FULL_NAME + " itself; please report it: " + e + place);
        } finally {
            terminal.clearProgress();
        }
    }

    private int fail(int status, String message) {
        terminal.error(message);
        return status;
    }

    private static ParseResult parse(List<String> words) {
        // The parser of problem files takes as long to load as picocli, so another core loads it meanwhile.
        CompletableFuture<?> loading = words.contains(Command.RUN.word())
                        || words.contains(Command.SOLVE.word())
                        || words.contains(Command.COMPARE.word())
                ? CompletableFuture.runAsync(
                        () -> ProblemReader.read("[domain]\ninterval = [0, 0.5]\n[goal]\ng = \"x\"", ""))
                : CompletableFuture.completedFuture(null);
        try {
            ParseResult parsed = Syntax.of(words).parseArgs(words.toArray(String[]::new));
            loading.join();
            return parsed;
        } catch (ParameterException e) {
            throw UsageErrors.explain(e, words);
        }
    }

    private int carryOut(ParseResult program) {
        ParseResult typed = program.hasSubcommand() ? program.subcommand() : program;
        if (program.isUsageHelpRequested() || typed.isUsageHelpRequested()) {
            return print(usage(typed.commandSpec().commandLine()));
        }
        if (program.isVersionHelpRequested() || typed.isVersionHelpRequested()) {
            return print(Version.FULL_NAME + "\n");
        }
        CommandLine syntax = program.commandSpec().commandLine();
        Optional<String> file = new Arguments(program).operand();
        file.ifPresent(word -> UsageErrors.checkOpens(word, syntax));
        if (!(typed.commandSpec().userObject() instanceof Command command)) {
            window.accept(file);
            return DONE;
        }
        if (file.isPresent()) {
            throw UsageErrors.commandComesFirst(file.get());
        }
        // Figures need no display, and must not look for one.
        System.setProperty("java.awt.headless", "true");
        Arguments arguments = new Arguments(typed);
        Work work = arguments.newWork();
        return switch (command) {
            case RUN, SOLVE, COMPARE -> new RunCommand(arguments, command, terminal).execute(interruption);
            case EXPORT -> interruption.run(work, () -> SmallCommands.export(arguments, terminal, work));
            case EXAMPLES -> SmallCommands.examples(arguments, terminal);
            case MESH -> SmallCommands.mesh(arguments, terminal);
            case PAPER -> interruption.run(work, () -> SmallCommands.paper(arguments, terminal, work));
            case COMPLETION -> print(AutoComplete.bash(syntax.getCommandName(), syntax));
            case HELP ->
                print(usage(
                        arguments.operand().map(syntax.getSubcommands()::get).orElse(syntax)));
        };
    }

    private static String usage(CommandLine command) {
        return command.setSeparator(" ").getUsageMessage(Ansi.OFF);
    }

    private int print(String text) {
        terminal.print(text);
        return DONE;
    }
}

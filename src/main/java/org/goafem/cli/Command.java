package org.goafem.cli;

import java.util.List;
import java.util.Locale;
import org.goafem.adapt.Option;

/** The commands, with what their help says. */
enum Command {
    RUN(
            "PROBLEM",
            "A problem file, an example's name, or a study to continue.",
            "Run the adaptive loop and print its table as CSV."),
    SOLVE(
            "PROBLEM",
            "A problem file or an example's name.",
            "Find the goal to a tolerance, by a method that the program chooses."),
    COMPARE(
            "PROBLEM",
            "A problem file or an example's name.",
            "Run every combination of lists of options and parameters."),
    EXPORT("STUDY", "A .goafem file.", "Write outputs from a saved study, or print its table."),
    EXAMPLES("NAME", "The example to print.", "List the examples, or print one as a problem file."),
    MESH("FILE", "A mesh, a problem file or an example's name.", "Print what a mesh consists of, as TOML."),
    PAPER(
            "DIR",
            "The folder to write into; it is made if need be.",
            "Recompute the paper's figures 1 to 3, with their tables."),
    COMPLETION("", "", "Print a script that completes commands and options in bash and zsh."),
    HELP("COMMAND", "The command to explain.", "Show a command's options.");

    final String operand;
    final String operandHelp;
    final String summary;

    Command(String operand, String operandHelp, String summary) {
        this.operand = operand;
        this.operandHelp = operandHelp;
        this.summary = summary;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean needsOperand() {
        return this != EXAMPLES && this != COMPLETION && this != HELP;
    }

    boolean runsTheLoop() {
        return this == RUN || this == SOLVE || this == COMPARE;
    }

    /** Whether it takes an option of the loop. {@code solve} chooses the method itself, and prints no table. */
    boolean takes(Option option) {
        return this == SOLVE
                ? option.role() != Option.Role.METHOD
                        && !List.of(Option.TOLERANCE, Option.GOAL_ESTIMATE, Option.STEPS)
                                .contains(option)
                : runsTheLoop();
    }

    boolean hasOutputs() {
        return runsTheLoop() || this == EXPORT;
    }
}

package org.goafem.cli;

import java.util.List;
import org.goafem.adapt.Option;
import org.goafem.base.Version;
import org.goafem.figure.settings.ChartKeys;
import org.goafem.figure.settings.FigureSettings;
import org.goafem.figure.settings.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The commands and their options, as picocli's model. It is built by calls, since reading annotations would take longer
 * than a small run. All values are kept as text.
 */
final class Syntax {
    static final String SET = "--set";
    static final String THREADS = "--threads";
    static final String LEVEL = "--level";
    static final String AT_ELEMENTS = "--at-elements";

    static final String SWEEP = "--sweep";
    static final String NAME = "--name";
    static final String OVERLAY = "--overlay";

    /** The values of a switch. */
    static final String ON_OR_OFF = "(?i)on|off|true|false|yes|no";

    private static final int WIDTH = 110;

    private Syntax() {}

    static String flag(Option option) {
        return "--" + option.key().replace('_', '-');
    }

    static {
        // Unless told so, picocli opens every jar in search of Groovy, and loads converters that no option needs.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    }

    /** The whole program. Options that these words cannot need are left out, since they take time to set up. */
    static CommandLine of(List<String> words) {
        CommandSpec program = commandSpec("goafem", null);
        program.usageMessage()
                .header(Version.FULL_NAME + ": goal-oriented adaptive finite elements for elliptic problems", "")
                .customSynopsis("goafem [FILE]", "       goafem COMMAND [options]", "")
                .commandListHeading("%nCommands:%n")
                .footer(
                        "",
                        "Try:",
                        "  goafem solve l-shape --goal-tolerance 1e-10",
                        "  goafem run paper-2d --degree 2 --chart chart.pdf --picture mesh.png",
                        "  goafem compare paper-2d --strategy goafem,afem --chart chart.pdf",
                        "",
                        "The exit status is 0 on success, 1 if the computation failed, and 2 for bad input or usage.");
        program.addPositional(operand("FILE", false, "Open the window, with a problem, a study or an example."));
        for (Command command : Command.values()) {
            program.addSubcommand(command.word(), subcommand(command, words));
        }
        return new CommandLine(program).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    }

    private static CommandSpec subcommand(Command command, List<String> words) {
        CommandSpec spec = commandSpec(command.word(), command);
        String operand =
                command.needsOperand() || command.operand.isEmpty() ? command.operand : "[" + command.operand + "]";
        spec.usageMessage()
                .customSynopsis(("goafem " + command.word() + " " + operand).strip() + " [options]")
                .description(command.summary, "");
        if (!command.operand.isEmpty()) {
            spec.addPositional(operand(command.operand, command.needsOperand(), command.operandHelp));
        }
        boolean allAreListed = words.stream().anyMatch(List.of("help", "--help", "-h", "completion")::contains);
        if (!allAreListed && !words.contains(command.word())) {
            return spec;
        }
        if (command.runsTheLoop() || command == Command.MESH) {
            spec.addOption(valued(
                    SET, "NAME=FORMULA", "Override a parameter of the problem. Repeat it for several parameters."));
        }
        if (command.hasOutputs() || command == Command.PAPER) {
            spec.addOption(valued(
                    THREADS,
                    "N",
                    "The number of threads. The results do not depend on it. Default: one for each core."));
        }
        for (Option option : Option.values()) {
            if (command.takes(option)) {
                spec.addOption(loopOption(option, command == Command.COMPARE));
            }
        }
        if (command == Command.COMPARE || command == Command.SOLVE) {
            spec.addOption(
                    valued(
                            SWEEP,
                            "NAME=A,B,...",
                            "Make a run for each value of a parameter. Repeat it for several parameters. In any list, 1:5:9 stands for nine values from 1 to 5."));
        }
        if (command.hasOutputs()) {
            addOutputs(spec);
            if (allAreListed
                    || words.stream()
                            .anyMatch(
                                    word -> word.startsWith("--") && spec.findOption(word.split("=", 2)[0]) == null)) {
                addFigureOptions(spec);
            }
        }
        return spec;
    }

    private static CommandSpec commandSpec(String name, @Nullable Command command) {
        CommandSpec spec = CommandSpec.wrapWithoutInspection(command).name(name);
        spec.usageMessage().sortOptions(false).width(WIDTH).longOptionsMaxWidth(30);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        return spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
    }

    private static PositionalParamSpec operand(String label, boolean required, String help) {
        return PositionalParamSpec.builder()
                .paramLabel(label)
                .index("0")
                .arity(required ? "1" : "0..1")
                .required(required)
                .type(String.class)
                .description(help)
                .build();
    }

    static boolean hasFigureOptions(CommandSpec spec) {
        return spec.findOption("--field") != null;
    }

    /** In a comparison an option takes a list, with a run for each item. */
    private static OptionSpec loopOption(Option option, boolean compared) {
        boolean list = compared && option.role() != Option.Role.REPORT;
        return option.isSwitch()
                ? onlyFlag(flag(option), option.help())
                : valued(flag(option), option.placeholder() + (list ? ",..." : ""), option.help());
    }

    private static OptionSpec onlyFlag(String flag, String help) {
        return OptionSpec.builder(flag).type(boolean.class).description(help).build();
    }

    private static void addOutputs(CommandSpec spec) {
        ArgGroupSpec.Builder group =
                section("Files to write. The extension chooses the format, and each option may be repeated:");
        for (Output output : Output.values()) {
            group.addArg(valued(output.flag(), "FILE", output.help()));
        }
        group.addArg(valued(OVERLAY, "STUDY", "Add the runs of a saved study to the outputs."));
        group.addArg(valued(
                NAME, "TEXT", "Name a run. Repeat it to name the runs in turn. Write mathematics as \\(x^2\\)."));
        group.addArg(valued(LEVEL, "L", "Show level L instead of the last."));
        group.addArg(valued(AT_ELEMENTS, "N", "Show each run's level that is nearest to N cells."));
        spec.addArgGroup(group.build());
    }

    private static void addFigureOptions(CommandSpec spec) {
        ArgGroupSpec.Builder group = section("Charts and pictures:");
        for (Setting<?> setting : FigureSettings.KEYS) {
            if (setting.equals(ChartKeys.RATES)) {
                // Its flag is there already, as an output.
                continue;
            }
            String initial = setting.defaultText().isEmpty() ? "" : " Default: " + setting.defaultText() + ".";
            OptionSpec option = valued("--" + setting.key(), setting.syntax(), setting.description() + initial);
            group.addArg(setting.syntax().equals("on|off") ? onByItself(option) : option);
        }
        spec.addArgGroup(group.build());
    }

    /** A switch with no value is on, and leaves the word after it alone. */
    private static OptionSpec onByItself(OptionSpec option) {
        return option.toBuilder()
                .arity("0..1")
                .preprocessor((following, command, self, info) -> {
                    boolean attached = "=".equals(info.get("separator"));
                    if (!attached && (following.isEmpty() || !following.peek().matches(ON_OR_OFF))) {
                        following.push("on");
                    }
                    return false;
                })
                .build();
    }

    private static ArgGroupSpec.Builder section(String heading) {
        return ArgGroupSpec.builder().validate(false).exclusive(false).heading("%n" + heading + "%n");
    }

    private static OptionSpec valued(String flag, String label, String help) {
        return OptionSpec.builder(flag)
                .type(String[].class)
                .arity("1")
                .paramLabel(label)
                .description(help.replace("%", "%%"))
                .build();
    }
}

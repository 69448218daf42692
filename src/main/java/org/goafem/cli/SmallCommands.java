package org.goafem.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.goafem.adapt.LevelCache;
import org.goafem.base.Work;
import org.goafem.figure.export.PaperFigures;
import org.goafem.io.FileNames;
import org.goafem.io.mesh.MeshFiles;
import org.goafem.io.mesh.MeshReport;
import org.goafem.io.problem.Examples;
import org.goafem.io.problem.ProblemFiles;
import org.goafem.io.study.Study;
import org.goafem.io.study.StudyFile;
import org.goafem.io.table.CsvTable;
import org.goafem.io.table.StepTable;
import org.goafem.mesh.Domain;

/** The commands that only hand their arguments on. Each gives its exit status. */
final class SmallCommands {
    private SmallCommands() {}

    static int export(Arguments arguments, Terminal terminal, Work work) {
        Outputs outputs = new Outputs(arguments, terminal);
        LevelCache cache = LevelCache.quarterOfHeap();
        Study study = new Presentation(arguments, cache)
                .of(StudyFile.read(Arguments.path(arguments.operand().orElseThrow()), cache));
        if (outputs.isEmpty()) {
            CsvTable table = CsvTable.forRuns(study.comparison(), false);
            terminal.printTable(StepTable.isWanted(table) ? new StepTable(table).text(work) : table.text(','));
            return Cli.DONE;
        }
        outputs.check(study);
        return outputs.write(study, false, work);
    }

    static int examples(Arguments arguments, Terminal terminal) {
        terminal.print(arguments.operand().map(Examples::text).orElseGet(SmallCommands::gallery));
        return Cli.DONE;
    }

    static int mesh(Arguments arguments, Terminal terminal) {
        String operand = arguments.operand().orElseThrow();
        Path file = Arguments.path(operand);
        Domain domain;
        if (StudyFile.isStudy(file)) {
            domain = StudyFile.read(file, LevelCache.none()).problem().problem().domain();
        } else if (FileNames.extension(file).equals("toml") || !Files.exists(file)) {
            domain =
                    ProblemFiles.open(operand, arguments.parameters()).problem().domain();
        } else {
            domain = MeshFiles.read(file);
        }
        terminal.print(MeshReport.toml(domain));
        return Cli.DONE;
    }

    static int paper(Arguments arguments, Terminal terminal, Work work) {
        terminal.print(PaperFigures.write(Arguments.path(arguments.operand().orElseThrow()), work, terminal::note));
        return Cli.DONE;
    }

    private static String gallery() {
        int width = Examples.names().stream().mapToInt(String::length).max().orElse(0) + 2;
        StringBuilder list = new StringBuilder();
        for (String name : Examples.names()) {
            list.append(name).append(" ".repeat(width - name.length()));
            list.append(Examples.spec(name).title()).append('\n');
        }
        return list.toString();
    }
}

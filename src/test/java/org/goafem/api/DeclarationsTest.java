package org.goafem.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.goafem.adapt.LevelCache;
import org.goafem.adapt.Option;
import org.goafem.adapt.Row;
import org.goafem.adapt.Settings;
import org.goafem.figure.settings.Field;
import org.goafem.figure.settings.PictureKeys;
import org.goafem.io.study.StudyFile;
import org.goafem.io.table.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the library and the manual to the lists in which settings, columns and picture fields are declared. */
class DeclarationsTest {
    /** The value for each type of parameter, and for the options that take words. */
    private static final Map<String, Object> VALUES = Map.ofEntries(
            Map.entry("int", 2),
            Map.entry("double", 1.0),
            Map.entry("boolean", true),
            Map.entry("c_mark", 1.5),
            Map.entry("strategy", "afem"),
            Map.entry("refinement", "bisec3"),
            Map.entry("estimator", "averaging"),
            Map.entry("linearisation", "kacanov"),
            Map.entry("derivative", new String[] {"k"}),
            Map.entry("goal_tolerance", 0.5));

    private static final Problem PROBLEM = Problem.parse("""
            [parameters]
            k = 1
            [domain]
            box = [[0, 0], [1, 1]]
            [equation]
            b = "k*u^3"
            exact = "sin(pi*x)*sin(pi*y)"
            [goal]
            g = 1
            """);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Option.class)
    void theLoopTakesEverySetting(Option option) throws ReflectiveOperationException {
        Method setter = Arrays.stream(Loop.class.getMethods())
                .filter(method -> method.getName().equals(camel(option.key())) && method.getParameterCount() == 1)
                .filter(method -> method.getParameterTypes()[0].isInstance(value(option, method))
                        || method.getParameterTypes()[0].isPrimitive())
                .findFirst()
                .orElseThrow(() -> new AssertionError("Loop has no method " + camel(option.key())));
        Object value = value(option, setter);
        Loop loop = (Loop) setter.invoke(PROBLEM.loop(), value);
        Path file = folder.resolve("one.goafem");
        loop.iterator().next().save(file);
        Settings saved =
                StudyFile.read(file, LevelCache.none()).allRuns().get(0).settings();
        String typed = value instanceof String[] words ? String.join(",", words) : value.toString();
        assertThat(option.text(saved))
                .isEqualTo(option.text(option.apply(Option.BLANK, typed)))
                .isNotEqualTo(option.text(Option.BLANK));
    }

    @Test
    void aLevelGivesEveryColumn() throws ReflectiveOperationException {
        Level level = PROBLEM.loop().goalEstimate(true).maxLevel(2).last();
        Path file = folder.resolve("run.goafem");
        level.save(file);
        Row row =
                StudyFile.read(file, LevelCache.none()).allRuns().get(0).rows().get(2);
        for (Column column : Column.values()) {
            Object value = Level.class
                    .getMethod(column == Column.LEVEL ? "number" : camel(column.key()))
                    .invoke(level);
            double given = value instanceof BitSet cells
                    ? cells.cardinality()
                    : value instanceof OptionalDouble known ? known.orElseThrow() : ((Number) value).doubleValue();
            assertThat(given).as(column.key()).isEqualTo(Double.parseDouble(column.text(row)));
        }
        assertThat(level.steps()).hasSize(level.newtonSteps() + 1);
    }

    @Test
    void theManualListsThemAll() throws IOException {
        String commands = Files.readString(Path.of("docs/command-line.md"));
        for (Option option : Option.values()) {
            assertThat(commands).containsPattern("`--" + option.key().replace('_', '-') + "[` ]");
        }
        for (Column column : Column.values()) {
            assertThat(commands).contains("`" + column.key() + "`");
        }
        String figures = Files.readString(Path.of("docs/figures.md"));
        for (Field field : Field.values()) {
            assertThat(figures).contains("`" + PictureKeys.FIELD.write(field) + "`");
        }
    }

    private static Object value(Option option, Method setter) {
        return VALUES.getOrDefault(option.key(), VALUES.getOrDefault(setter.getParameterTypes()[0].getName(), ""));
    }

    private static String camel(String key) {
        return Pattern.compile("_(.)")
                .matcher(key)
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }
}

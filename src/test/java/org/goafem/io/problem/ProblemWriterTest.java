package org.goafem.io.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.goafem.io.problem.Texts.EVERY_KEY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.goafem.io.problem.ProblemWriter.Update;
import org.junit.jupiter.api.Test;

class ProblemWriterTest {
    @Test
    void anUnchangedProblemKeepsItsText() {
        assertThat(ProblemWriter.update(EVERY_KEY, read(EVERY_KEY))).isEqualTo(new Update(EVERY_KEY, List.of()));
    }

    @Test
    void changedValuesKeepEveryCommentAndTheLayout() {
        String edited = EVERY_KEY.replace("2.5", "3").replace("u^3", "sinh(u)").replace("x == 1", "x > 0.9");
        assertThat(ProblemWriter.update(EVERY_KEY, read(edited))).isEqualTo(new Update(edited, List.of()));
    }

    @Test
    void theCommentsOfWhatGoesAreReported() {
        ProblemSpec old = read(EVERY_KEY);
        ProblemSpec spec = old.with(Keys.TASK, "Show that $\\eta \\to 0$.\nWhy?")
                .with(Keys.DOMAIN, read(Texts.SQUARE).get(Keys.DOMAIN))
                .with(Keys.BOUNDARY, old.get(Keys.BOUNDARY).subList(1, 2))
                .withoutReferences();
        Update update = ProblemWriter.update(EVERY_KEY, spec);
        assertThat(read(update.text())).isEqualTo(spec);
        assertThat(update.lostComments()).containsExactly("bottom", "the right side", "from a long run");
    }

    @Test
    void anyProblemCanBeWrittenOverAnyOther() {
        List<String> texts = new ArrayList<>(List.of(
                EVERY_KEY,
                "domain.interval = [0, 1]\n[[goal.boundary]]\nwhere = 'x > 0'\nflux = 2\n[[goal.boundary]]\nname = 'a'\nj = 'u'",
                "domain.interval = [0, 1]\n[goal]\nj = 'u^2'\npoint = ['1/3']\nboundary = [{where = '1', j = 'u'}]",
                "domain.interval = [0, 1]\nboundary = [{where = '1', neumann = 0}]\nequation = {b = 'u'}",
                "[domain]\nmesh = 'a b/c.msh'\n[boundary] # one\nname = 3\ndirichlet = 1"));
        Examples.names().forEach(name -> texts.add(Examples.text(name)));
        for (String target : texts) {
            assertThat(read(ProblemWriter.write(read(target)))).isEqualTo(read(target));
            for (String original : texts) {
                assertThat(read(ProblemWriter.update(original, read(target)).text()))
                        .isEqualTo(read(target));
            }
        }
    }

    @Test
    void boundaryEntriesMayBeAddedRemovedAndMoved() {
        Random random = new Random(3);
        ProblemSpec old = read(EVERY_KEY);
        List<TableSpec> entries = new ArrayList<>(old.get(Keys.BOUNDARY));
        entries.add(TableSpec.EMPTY.with(Keys.NAME, "inlet").with(Keys.DIRICHLET, "0"));
        for (int i = 0; i < 60; i++) {
            List<TableSpec> chosen =
                    random.ints(i % 5, 0, 3).mapToObj(entries::get).toList();
            ProblemSpec spec = old.with(Keys.BOUNDARY, chosen).with(Keys.PARAMETERS, Map.of());
            assertThat(read(ProblemWriter.update(EVERY_KEY, spec).text())).isEqualTo(spec);
        }
    }

    @Test
    void anyTextStaysText() {
        String text = "\"\"\" ''' \\ \n\t\r\0 # “x” cells = [ π 😀";
        ProblemSpec spec = read(EVERY_KEY).with(Keys.PARAMETERS, Map.of("ε", text, "a b", "007", "c", "1e-9"));
        assertThat(read(ProblemWriter.write(spec))).isEqualTo(spec);
        assertThat(read(ProblemWriter.update(EVERY_KEY, spec).text())).isEqualTo(spec);
    }

    @Test
    void numbersReadBackExactly() {
        Random random = new Random(4);
        for (int i = 0; i < 2000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
            assertThat(Double.parseDouble(TypedNumbers.text(value))).isEqualTo(value);
        }
        assertThat(List.of(TypedNumbers.text(0), TypedNumbers.text(1200), TypedNumbers.text(-1e-9)))
                .containsExactly("0", "1200", "-1e-9");
    }

    private static ProblemSpec read(String text) {
        return ProblemReader.read(text, "p");
    }
}

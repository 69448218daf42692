package org.goafem.io.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeysTest {
    @Test
    void theManualNamesEveryKey() throws IOException {
        String manual =
                Files.readString(Path.of("docs/problem-files.md")) + Files.readString(Path.of("docs/meshes.md"));
        for (Key<?> key : Keys.all()) {
            assertThat(manual).as(key.path()).containsPattern("[`\\[.{,] ?" + key.name() + "(`| =|])");
            assertThat(key.help()).as(key.path()).matches("[A-Z].*\\.");
        }
    }

    @Test
    void aProblemComesBackFromItsFields() {
        ProblemSpec spec = ProblemReader.read(Texts.EVERY_KEY, "p")
                .with(Keys.DOMAIN, ProblemReader.read(Texts.SQUARE, "p").get(Keys.DOMAIN));
        assertThat(new FieldTexts(FieldTexts.of(spec), 2).spec()).isEqualTo(spec);
    }

    @Test
    void remarksDoNotChangeWhatIsStated() {
        ProblemSpec spec = ProblemReader.read(Texts.EVERY_KEY, "p");
        assertThat(spec.withoutReferences().with(Keys.TITLE, "Other").statesSameAs(spec))
                .isTrue();
        assertThat(spec.with(Keys.BOUNDARY, List.of()).statesSameAs(spec)).isFalse();
    }
}

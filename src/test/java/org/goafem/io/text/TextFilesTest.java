package org.goafem.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void everyEncodingAndLineEndGivesTheSameText(String charset, boolean mark) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + "Träger “x²”\r\n1 2\r3\n").getBytes(Charset.forName(charset));
        assertThat(TextFiles.decode(bytes)).isEqualTo("Träger “x²”\n1 2\n3\n");
    }

    @Test
    void oneAccentAmongMuchEnglishDecidesTheEncoding() {
        String text = "# The heat of the plate and the flux in the wall are the same\n".repeat(500) + "name = 'é'";
        assertThat(TextFiles.decode(text.getBytes(StandardCharsets.UTF_8))).isEqualTo(text);
        assertThat(TextFiles.decode(text.getBytes(Charset.forName("windows-1252"))))
                .isEqualTo(text);
    }

    @Test
    void umlautsAreNotTakenForAnotherAlphabet() {
        assertThat(TextFiles.decode("Größe Übung".getBytes(Charset.forName("windows-1252"))))
                .isEqualTo("Größe Übung");
    }

    @Test
    void aLongTextKeepsItsLines() {
        assertThat(TextFiles.decode("π\r\n".repeat(100_000).getBytes(StandardCharsets.UTF_8)))
                .isEqualTo("π\n".repeat(100_000));
    }

    @Test
    void whatCannotBeReadIsNamed(@TempDir Path folder) throws IOException {
        Path large = Files.write(folder.resolve("large"), new byte[(1 << 20) + 1]);
        assertThatThrownBy(() -> TextFiles.read(large, 1 << 20)).hasMessageContainingAll("large", "limit of 1 MiB");
        assertThatThrownBy(() -> TextFiles.read(folder, 1)).hasMessageContaining("folder");
        assertThatThrownBy(() -> TextFiles.read(folder.resolve("absent"), 1)).hasMessageContaining("no such file");
    }
}

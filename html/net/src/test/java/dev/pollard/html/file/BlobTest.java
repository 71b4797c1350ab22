package dev.pollard.html.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlobTest {
  @Test
  void sliceCountsBytesAndNegativePositionsFromTheEnd() {
    Blob part = new Blob("éabc", "text/plain").slice(2, -1, "Text/CSV");

    assertThat(part.getText()).isEqualTo("ab");
    assertThat(part.getType()).isEqualTo("text/csv");
  }

  @Test
  void typeThatCouldBreakHeaderCountsAsUnknown() {
    assertThat(new Blob("", "text/plain\r\nX: 1").getType()).isEmpty();
  }

  @Test
  void fileTakesNameAndTypeFromItsPath(@TempDir Path folder) throws IOException {
    File file = File.read(Files.writeString(folder.resolve("my list.CSV"), "a,b"));

    assertThat(List.of(file.getName(), file.getType(), file.getText()))
        .containsExactly("my list.CSV", "text/csv", "a,b");
  }
}

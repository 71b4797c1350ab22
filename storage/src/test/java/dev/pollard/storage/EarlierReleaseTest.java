package dev.pollard.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.storage.internal.sql.SqlDatabase;
import dev.pollard.storage.internal.sql.SqlFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a copy of a folder that release 0.1.0 wrote. */
class EarlierReleaseTest {
  private static final Duration TIME = Duration.ofSeconds(30);

  @TempDir Path temporary;
  private Path folder;

  @BeforeEach
  void copyFolder() throws Exception {
    Path original = Path.of(getClass().getResource("written-by-0.1.0").toURI());
    folder = temporary.resolve("profile");
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(original.relativize(file).toString()));
      }
    }
  }

  @Test
  void localStorageOfBothOriginsIsThere() {
    try (Store store = Store.open(folder)) {
      Storage a = store.getStorage("https://a.test");
      Storage b = store.getStorage("https://b.test:8443");

      assertThat(store.getOrigins()).containsExactly("https://a.test", "https://b.test:8443");
      assertThat(a.keys()).containsExactly("z", "odd", "", "big");
      assertThat(a.stream().map(a::getItem))
          .containsExactly("first", "\ud800\0é", "", "ab".repeat(20_000));
      assertThat(b.keys()).containsExactly("z");
      assertThat(b.getItem("z")).isEqualTo("other");
    }
  }

  @Test
  void webSqlDatabaseIsThere() throws SqlFailure {
    try (Store store = Store.open(folder)) {
      SqlDatabase notes = new SqlDatabase(store, "https://a.test", "notes");

      assertThat(notes.open("", TIME)).isEqualTo("1");
      assertThat(
              notes.transact(true, TIME, s -> s.execute("SELECT * FROM notes", List.of())).rows())
          .containsExactly(Map.of("text", "Milk"));
    }
  }

  @Test
  void indexedDbLeavesTheOldFileAsItWas() throws IOException {
    byte[] before = Files.readAllBytes(folder.resolve("local-storage.sqlite"));
    try (Store store = Store.open(folder)) {
      Notes notes = new Notes(store);
      notes.put(1, "Milk");
      assertThat(notes.all()).containsExactly("Milk");
    }

    assertThat(folder.resolve("local-storage.sqlite")).hasBinaryContent(before);
  }
}

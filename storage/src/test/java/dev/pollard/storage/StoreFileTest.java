package dev.pollard.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.pollard.storage.StorageException.Reason;
import dev.pollard.webidl.QuotaExceededError;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoreFileTest {
  private static final String ORIGIN = "https://example.test";

  @TempDir Path folder;

  @Test
  void opensVersion1Fixture() throws IOException {
    try (InputStream fixture = getClass().getResourceAsStream("version-1.sqlite")) {
      Files.copy(fixture, file());
    }
    try (Store store = Store.open(folder, 35)) {
      Storage storage = store.getStorage(ORIGIN);

      assertThat(store.getOrigins()).containsExactly("http://localhost:8080", ORIGIN);
      assertThat(storage.keys()).containsExactly("theme", "", "odd\0\ud800");
      assertThat(storage.stream().map(storage::getItem)).containsExactly("dark", "", "\udc00é😀");
      storage.setItem("fits", "x".repeat(13));
      assertThatThrownBy(() -> storage.setItem("y", "")).isInstanceOf(QuotaExceededError.class);
    }
  }

  @Test
  void twoStoresOnOneFolderShareKeysAndQuota() {
    Path odd = folder.resolve("a b?mode=ro#%41");
    try (Store first = Store.open(odd, 6);
        Store second = Store.open(odd, 6)) {
      Storage a = first.getStorage(ORIGIN);
      Storage b = second.getStorage(ORIGIN);
      a.setItem("a", "1");
      assertThat(b.key(0)).isEqualTo("a");

      a.setItem("b", "2");
      b.setItem("c", "3");

      assertThat(b.keys()).containsExactly("a", "b", "c");
      assertThatThrownBy(() -> a.setItem("d", "")).isInstanceOf(QuotaExceededError.class);
    }
  }

  @Test
  void originOverLoweredQuotaMayShrink() {
    save("k", "123456789");
    try (Store store = Store.open(folder, 3)) {
      store.getStorage(ORIGIN).setItem("k", "12345");

      assertThat(store.getStorage(ORIGIN).getItem("k")).isEqualTo("12345");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10, 4096, 9000})
  void truncatedFileIsRefusedAndLeftAlone(int length) throws IOException {
    save("k", "v");
    Files.write(file(), Arrays.copyOf(Files.readAllBytes(file()), length));

    assertRefusedAndUntouched(Reason.DAMAGED);
  }

  @Test
  void logOfAKilledWriterIsNotCopiedIntoADamagedFile(@TempDir Path original) throws IOException {
    Path log = folder.resolve("local-storage.sqlite-wal");
    try (Store store = Store.open(original)) {
      store.getStorage(ORIGIN).setItem("k", "v");
      Files.copy(original.resolve(log.getFileName()), log);
    }
    byte[] bytes = Files.readAllBytes(original.resolve("local-storage.sqlite"));
    // The schema's page, which the log does not hold.
    Arrays.fill(bytes, 100, 4096, (byte) 7);
    Files.write(file(), bytes);
    byte[] logBefore = Files.readAllBytes(log);

    assertRefusedAndUntouched(Reason.DAMAGED);
    assertThat(Files.readAllBytes(log)).isEqualTo(logBefore);
  }

  @Test
  void otherProgramsDatabaseIsRefusedAndLeftAlone() throws Exception {
    execute("CREATE TABLE notes (text)");

    assertRefusedAndUntouched(Reason.DAMAGED);
  }

  @Test
  void newerFormatIsRefusedAndLeftAlone() throws Exception {
    save("k", "v");
    execute("PRAGMA user_version = 2");

    assertRefusedAndUntouched(Reason.NEWER_FORMAT);
  }

  @Test
  void upgradeByAnotherProcessStopsAnOpenStore() throws SQLException {
    try (Store store = Store.open(folder)) {
      store.getStorage(ORIGIN).setItem("k", "v");
      execute("PRAGMA user_version = 2");

      assertThatThrownBy(() -> store.getStorage(ORIGIN).setItem("k", "w"))
          .hasMessage(
              "setItem: %s is in a newer format (version 2; this Pollard reads up to 1)", file());
    }
  }

  @Test
  void readOnlyFileIsRefusedAndLeftAlone() throws IOException {
    save("k", "v");
    assertThat(file().toFile().setReadOnly()).isTrue();
    assumeFalse(Files.isWritable(file()), "the superuser may write any file");

    assertRefusedAndUntouched(Reason.READ_ONLY);
  }

  @Test
  void flippedBitInValueIsReportedNotReturned() throws IOException {
    save("k", "needle");
    String bytes = Files.readString(file(), StandardCharsets.ISO_8859_1);
    Files.writeString(file(), bytes.replace("n\0e\0e\0", "o\0e\0e\0"), StandardCharsets.ISO_8859_1);

    try (Store store = Store.open(folder)) {
      assertThatThrownBy(() -> store.getStorage(ORIGIN).getItem("k"))
          .hasMessage(
              "getItem: %s is damaged (an item of %s does not match its checksum)", file(), ORIGIN);
    }
  }

  @ParameterizedTest
  @CsvSource({"max_page_count = 8, FULL", "query_only = 1, READ_ONLY"})
  void failedWriteKeepsTheOldValue(String pragma, Reason reason) throws SQLException {
    StoreFile file = StoreFile.open("open", folder, FileFormat.LOCAL_STORAGE);
    try {
      Area area = new FileArea(file, ORIGIN, new Quota(ORIGIN, Store.DEFAULT_QUOTA));
      area.put("k", "old");
      if (reason == Reason.FULL) {
        file.query("PRAGMA " + pragma, row -> row.getInt(1));
      } else {
        file.update("PRAGMA " + pragma);
      }

      assertThatThrownBy(() -> area.put("k", "x".repeat(100_000)))
          .isInstanceOfSatisfying(
              StorageException.class, e -> assertThat(e.getReason()).isEqualTo(reason));
      assertThat(area.items()).isEqualTo(Map.of("k", "old"));
    } finally {
      file.close();
    }
  }

  @Test
  void closedStoreSaysSo() {
    Store store = Store.open(folder);
    Storage storage = store.getStorage(ORIGIN);
    store.close();

    assertThatThrownBy(() -> storage.getItem("k"))
        .hasToString("InvalidStateError: getItem: the store in " + folder + " is closed");
  }

  private Path file() {
    return folder.resolve("local-storage.sqlite");
  }

  private void save(String key, String value) {
    try (Store store = Store.open(folder)) {
      store.getStorage(ORIGIN).setItem(key, value);
    }
  }

  private void execute(String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file());
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  private void assertRefusedAndUntouched(Reason reason) throws IOException {
    byte[] before = Files.readAllBytes(file());

    assertThatThrownBy(() -> Store.open(folder))
        .hasMessageStartingWith("Store.open: " + file())
        .isInstanceOfSatisfying(
            StorageException.class, e -> assertThat(e.getReason()).isEqualTo(reason));
    assertThat(Files.readAllBytes(file())).isEqualTo(before);
  }
}

package dev.pollard.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.storage.StorageException.Reason;
import dev.pollard.storage.internal.indexed.KeyRange;
import dev.pollard.storage.internal.indexed.ObjectStore;
import dev.pollard.storage.internal.indexed.Transaction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileArchiveTest {
  @TempDir Path folder;

  @Test
  void recordsIndexesAndTheKeyGeneratorOutliveTheStore() {
    save();

    try (Store store = Store.open(folder)) {
      Notes notes = new Notes(store);
      assertThat(notes.all()).containsExactly("Milk", "Eggs");
      assertThat(notes.indexed()).containsExactly("Eggs", "Milk");
      assertThat(notes.store().nextKey()).isEqualTo(8);
    }
  }

  @Test
  void deletedStoreLeavesNoRows() throws SQLException {
    save();
    try (Store store = Store.open(folder)) {
      Notes notes = new Notes(store);
      Transaction transaction = notes.begin();
      ObjectStore deleted = notes.store();
      transaction.upgradeTo(2).deleteStore(deleted);
      transaction.delete(deleted, KeyRange.ALL);
      transaction.commit();
    }

    assertThat(
            text(
                "SELECT (SELECT count(*) FROM records) + (SELECT count(*) FROM indexes) + (SELECT count(*) FROM stores)"))
        .isEqualTo("0");
    assertThat(text("SELECT used FROM databases")).isEqualTo("268");
  }

  @Test
  void rowsAreAsTheManualDescribesThem() throws SQLException {
    save();

    assertThat(
            text(
                "SELECT concat_ws(' ', hex(key), hex(index_keys), hex(value)) FROM records ORDER BY key"))
        .isEqualTo("10BFF0000000000000 0000000200000006304E6A6D6C00 4D696C6B");
  }

  @Test
  void storesOnOneFolderSeeEachOthersCommits() {
    try (Store first = Store.open(folder);
        Store second = Store.open(folder)) {
      Notes a = new Notes(first);
      Notes b = new Notes(second);
      a.put(1, "Milk");
      b.put(2, "Eggs");

      assertThat(a.indexed()).containsExactly("Eggs", "Milk");
    }
  }

  @Test
  void commitFailsIfAnotherProcessWroteFirst() {
    try (Store first = Store.open(folder);
        Store second = Store.open(folder)) {
      Notes a = new Notes(first);
      Transaction slow = a.begin();
      a.put(slow, 1, "Tea");
      new Notes(second).put(1, "Milk");

      assertThatThrownBy(slow::commit).hasMessageContaining("another process has written");
      slow.rollBack();
      assertThat(a.all()).containsExactly("Milk");
    }
  }

  @Test
  void connectionIsOutdatedOnceAnotherProcessReplacesItsDatabase() {
    try (Store first = Store.open(folder);
        Store second = Store.open(folder)) {
      Notes a = new Notes(first);
      new Notes(second).delete();
      new Notes(second).put(1, "Milk");

      assertThatThrownBy(a::begin).hasMessageContaining("another process has upgraded or deleted");
      assertThat(a.database.isOutdated()).isTrue();
      assertThat(new Notes(first).all()).containsExactly("Milk");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UPDATE records SET value = x'00', DAMAGED",
    "DELETE FROM indexes, DAMAGED",
    "PRAGMA application_id = 1, DAMAGED",
    "PRAGMA user_version = 2, NEWER_FORMAT"
  })
  void badFileIsRefusedAndUntouched(String change, Reason reason) throws Exception {
    save();
    text(change);
    byte[] before = Files.readAllBytes(file());

    try (Store store = Store.open(folder)) {
      assertThatThrownBy(() -> new Notes(store).all())
          .hasMessageStartingWith("IndexedDB: " + file())
          .isInstanceOfSatisfying(
              StorageException.class, e -> assertThat(e.getReason()).isEqualTo(reason));
    }
    assertThat(file()).hasBinaryContent(before);
  }

  private Path file() {
    return folder.resolve("indexeddb.sqlite");
  }

  private void save() {
    try (Store store = Store.open(folder)) {
      Notes notes = new Notes(store);
      notes.put(7, "Eggs");
      notes.put(1, "Milk");
    }
  }

  /** Runs a statement on the file, and gives the first cell of its result if it has one. */
  private String text(String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file());
        Statement statement = connection.createStatement()) {
      return statement.execute(sql) ? statement.getResultSet().getString(1) : "";
    }
  }
}

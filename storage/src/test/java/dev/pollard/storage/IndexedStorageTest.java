package dev.pollard.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.storage.internal.indexed.DatabaseUse;
import dev.pollard.storage.internal.indexed.IndexedStorage;
import dev.pollard.storage.internal.indexed.Key;
import dev.pollard.storage.internal.indexed.KeyRange;
import dev.pollard.storage.internal.indexed.ObjectStore;
import dev.pollard.storage.internal.indexed.Transaction;
import dev.pollard.storage.internal.indexed.Upgrade;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What IndexedDB's transactions do in both kinds of store. */
@ParameterizedClass
@ValueSource(strings = {"memory", "folder"})
class IndexedStorageTest {
  @Parameter String kind;
  @TempDir Path folder;
  private Store store;
  private Notes notes;

  @BeforeEach
  void open() {
    store = kind.equals("memory") ? Store.inMemory(10_000) : Store.open(folder, 10_000);
    notes = new Notes(store);
  }

  @AfterEach
  void close() {
    store.close();
  }

  @Test
  void rollbackRestoresRecordsIndexesAndTheKeyGenerator() {
    notes.put(1, "Milk");
    notes.put(2, "Eggs");
    Transaction transaction = notes.begin();
    notes.put(transaction, 1, "Tea");
    notes.put(transaction, 9, "Milk");
    transaction.delete(notes.store(), KeyRange.only(Key.of(2)));
    transaction.rollBack();

    assertThat(notes.all()).containsExactly("Milk", "Eggs");
    assertThat(notes.indexed()).containsExactly("Eggs", "Milk");
    assertThat(notes.store().nextKey()).isEqualTo(3);
  }

  @Test
  void rollbackOfAnUpgradeRestoresTheSchema() {
    notes.put(1, "Milk");
    Transaction transaction = notes.begin();
    Upgrade upgrade = transaction.upgradeTo(2);
    ObjectStore old = notes.store();
    upgrade.renameStore(old, "old");
    upgrade.createStore("notes", null, false);
    upgrade.deleteStore(old);
    transaction.delete(old, KeyRange.ALL);
    assertThat(IndexedStorage.of(store).versions(Notes.NAME.origin())).containsValue(1L);
    transaction.rollBack();

    assertThat(notes.database.version()).isEqualTo(1);
    assertThat(notes.database.stores()).isEqualTo(Map.of("notes", old));
    assertThat(notes.indexed()).containsExactly("Milk");
  }

  @Test
  void uniqueIndexRefusesASecondRecordButNotAReplacement() {
    notes.put(1, "Milk");
    notes.put(1, "Milk");

    assertThatThrownBy(() -> notes.put(2, "Milk"))
        .hasToString(
            "ConstraintError: The unique index \"text\" has a record with that key already");
  }

  @Test
  void quotaRefusesGrowthAndDeletingGivesRoomBack() {
    notes.put(1, "a".repeat(3000));

    assertThatThrownBy(() -> notes.put(2, "b".repeat(3000)))
        .hasToString(
            "QuotaExceededError: IndexedDB: https://example.test would hold 13076 bytes, over its"
                + " quota of 10000");
    notes.put(1, "a");
    notes.put(2, "b".repeat(3000));
    notes.delete();
    Notes fresh = new Notes(store);
    fresh.put(1, "c".repeat(4000));
    assertThat(fresh.all()).containsExactly("c".repeat(4000));
  }

  @Test
  void readersShareAStoreAndAWriterWaitsItsTurn() {
    DatabaseUse use = IndexedStorage.of(store).use(Notes.NAME, this);
    List<Transaction> queue =
        Stream.of(false, false, true, false)
            .map(writes -> use.newTransaction(notes.database, List.of(notes.store()), writes))
            .toList();
    Supplier<Stream<Boolean>> granted = () -> queue.stream().map(t -> t.claim().granted().isDone());

    assertThat(granted.get()).containsExactly(true, true, false, false);
    queue.get(1).commit();
    assertThat(granted.get()).containsExactly(true, true, false, false);
    queue.get(0).rollBack();
    assertThat(granted.get()).containsExactly(true, true, true, false);
    queue.get(2).commit();
    assertThat(granted.get()).containsExactly(true, true, true, true);
  }
}

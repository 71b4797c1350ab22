package dev.pollard.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.pollard.webidl.QuotaExceededError;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for both kinds of store. */
@ParameterizedClass
@ValueSource(strings = {"memory", "folder"})
class StorageTest {
  private static final String ORIGIN = "https://example.test";

  @Parameter String kind;
  @TempDir Path folder;
  private Store store;
  private Storage storage;

  @BeforeEach
  void open() {
    store = kind.equals("memory") ? Store.inMemory(2000) : Store.open(folder, 2000);
    storage = store.getStorage(ORIGIN);
  }

  @AfterEach
  void close() {
    store.close();
  }

  @Test
  void newValueKeepsItsKeyInPlace() {
    List.of("b", "a", "c").forEach(key -> storage.setItem(key, "1"));
    storage.setItem("b", "2");
    storage.removeItem("a");
    storage.setItem("a", "3");

    assertThat(storage.keys()).containsExactly("b", "c", "a");
    assertThat(storage.key(2)).isEqualTo("a");
    assertThat(storage.key(3)).isNull();
    assertThat(storage.key(-1)).isNull();
  }

  @Test
  void anyStringSurvives() {
    List<String> strings = List.of("", "\0", "a\0b", "\ud800", "\udc00x\ud800", "\ufeff", "😀");
    strings.forEach(text -> storage.setItem(text, text));

    assertThat(storage.keys()).isEqualTo(strings);
    assertThat(storage.stream().map(storage::getItem)).isEqualTo(strings);
  }

  @Test
  void originsAreKeptApartWhateverTheirSpelling() {
    storage.setItem("k", "v");
    store.getStorage("http://example.test").clear();

    assertThat(store.getStorage("HTTPS://Example.test:443/").getItem("k")).isEqualTo("v");
    assertThat(store.getStorage("https://example.test:8443").getItem("k")).isNull();
    assertThat(store.getOrigins()).containsExactly(ORIGIN);
  }

  @Test
  void opaqueOriginAndPageUrlAreRefused() {
    assertThatThrownBy(() -> store.getStorage("null"))
        .hasToString("SecurityError: getStorage: an opaque origin has no storage");
    assertThatThrownBy(() -> store.getStorage("https://example.test/page"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void goingOverQuotaChangesNothing() {
    storage.setItem("k", "x".repeat(1999));

    assertThatThrownBy(() -> storage.setItem("k", "y".repeat(2000)))
        .isInstanceOf(QuotaExceededError.class)
        .hasMessage("setItem: " + ORIGIN + " would hold 2001 characters, over its quota of 2000");
    assertThatThrownBy(() -> storage.setItem("l", "")).isInstanceOf(QuotaExceededError.class);
    assertThat(storage.keys()).containsExactly("k");
    assertThat(storage.getItem("k")).isEqualTo("x".repeat(1999));
  }

  @Test
  void removingAndClearingFreeTheQuota() {
    storage.setItem("a", "x".repeat(1999));
    storage.removeItem("a");
    storage.setItem("b", "x".repeat(1999));
    storage.clear();
    storage.setItem("c", "x".repeat(1999));

    assertThat(storage.keys()).containsExactly("c");
  }

  @Test
  void listenerHearsOnlyRealChanges() {
    List<StorageChange> changes = new ArrayList<>();
    store.addListener(changes::add);

    storage.clear();
    storage.setItem("k", "1");
    storage.setItem("k", "1");
    storage.setItem("k", "2");
    storage.removeItem("other");
    storage.removeItem("k");
    storage.setItem("k", "3");
    storage.clear();

    assertThat(changes).extracting(StorageChange::getSource).containsOnly(storage);
    assertThat(changes)
        .extracting(StorageChange::getKey, StorageChange::getOldValue, StorageChange::getNewValue)
        .containsExactly(
            tuple("k", null, "1"),
            tuple("k", "1", "2"),
            tuple("k", "2", null),
            tuple("k", null, "3"),
            tuple(null, null, null));
  }

  @Test
  void copyGoesItsOwnWay() {
    storage.setItem("b", "1");
    storage.setItem("a", "2");
    Storage copy = store.copy().getStorage(ORIGIN);

    storage.clear();

    assertThat(copy.keys()).containsExactly("b", "a");
    assertThat(copy.getItem("a")).isEqualTo("2");
  }

  @Test
  void indexesFollowAListUnderRandomChanges() {
    Random random = new Random(4);
    List<String> model = new ArrayList<>();
    for (int step = 0; step < 1500; step++) {
      String key = "k" + random.nextInt(25);
      if (random.nextInt(200) == 0) {
        storage.clear();
        model.clear();
      } else if (random.nextInt(3) == 0) {
        storage.removeItem(key);
        model.remove(key);
      } else {
        storage.setItem(key, "v" + step);
        if (!model.contains(key)) {
          model.add(key);
        }
      }
      int index = random.nextInt(model.size() + 1);
      assertThat(storage.key(index)).isEqualTo(index < model.size() ? model.get(index) : null);
      assertThat(storage.getLength()).isEqualTo(model.size());
    }
  }

  @Test
  void threadsLoseNoWrites() {
    CompletableFuture<?>[] writers = new CompletableFuture<?>[4];
    for (int i = 0; i < writers.length; i++) {
      String prefix = i + "-";
      Runnable write = () -> IntStream.range(0, 50).forEach(n -> storage.setItem(prefix + n, "v"));
      writers[i] = CompletableFuture.runAsync(write, task -> new Thread(task).start());
    }
    CompletableFuture.allOf(writers).join();

    assertThat(storage.getLength()).isEqualTo(200);
    assertThat(storage.keys()).hasSize(200).doesNotHaveDuplicates();
  }
}

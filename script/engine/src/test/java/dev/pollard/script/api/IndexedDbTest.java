package dev.pollard.script.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.scripting.ScriptLimits;
import dev.pollard.html.window.Profile;
import dev.pollard.html.window.Window;
import dev.pollard.script.Pages;
import dev.pollard.storage.Store;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexedDbTest {
  private static final String HELPERS =
      """
      const result = r => new Promise((done, fail) => {
        r.onsuccess = () => done(r.result);
        r.onerror = () => fail(r.error);
      });
      const ended = tx => new Promise(done => {
        tx.oncomplete = () => done('complete');
        tx.onabort = () => done(tx.error?.name ?? 'abort');
      });
      const open = (version, upgrade) => {
        const r = indexedDB.open('shop', version);
        r.onupgradeneeded = () => upgrade(r.result, r.transaction);
        return result(r);
      };
      const shop = () => open(1, db => {
        const teas = db.createObjectStore('teas', {keyPath: 'id', autoIncrement: true});
        teas.createIndex('name', 'name', {unique: true});
        teas.createIndex('tags', 'tags', {multiEntry: true});
        teas.add({name: 'Sencha', tags: ['green', 'leaf']});
        teas.add({name: 'Assam', tags: ['black', 'leaf', 'leaf']});
      });
      const teas = (db, mode) => db.transaction('teas', mode).objectStore('teas');
      const names = async db => (await result(teas(db).getAll())).map(tea => tea.name);
      """;

  private static String run(String body) {
    return AsyncScript.run(HELPERS + body);
  }

  private static String run(Window window, String body) {
    return AsyncScript.run(window, HELPERS + body);
  }

  private static Window open(Store store, String url) {
    return Window.fromHtml("", url, Pages.options().profile(new Profile(store)).build());
  }

  @Test
  void newDatabaseOpensAtTheVersionAskedFor() {
    try (Window window = open(Store.inMemory(), "http://example.test/dir/page.html")) {
      String script =
          "new Promise(done => { indexedDB.open('drafts', 3).onsuccess = e => done(e.target.result.version); })";
      assertThat(window.await(window.evaluate(script))).isEqualTo(3.0);
    }
  }

  @Test
  void generatedKeyIsPutInTheValueAndIndexesFindIt() {
    String script =
        """
        const store = teas(await shop());
        return [JSON.stringify(await result(store.index('name').get('Assam'))),
            await result(store.index('tags').getAllKeys('leaf')),
            await result(store.index('tags').count(IDBKeyRange.bound('black', 'leaf', true)))].join('|');""";
    assertThat(run(script))
        .isEqualTo("{\"name\":\"Assam\",\"tags\":[\"black\",\"leaf\",\"leaf\"],\"id\":2}|1,2|3");
  }

  @ParameterizedTest
  @CsvSource({
    "next, black2 green1 leaf1 leaf2",
    "nextunique, black2 green1 leaf1",
    "prev, leaf2 leaf1 green1 black2",
    "prevunique, leaf1 green1 black2"
  })
  void cursorsAndGetAllRecordsWalkInTheirDirection(String direction, String expected) {
    String script =
        """
        const tags = teas(await shop()).index('tags'), request = tags.openCursor(null, direction);
        for (let cursor; cursor = await result(request); cursor.continue())
          log.push(cursor.key + cursor.value.id);
        const records = await result(tags.getAllRecords({direction}));
        return [log.join(' '), records.map(r => r.key + r.primaryKey).join(' ')];""";
    assertThat(run("const direction = '" + direction + "';" + script))
        .isEqualTo(expected + "," + expected);
  }

  @Test
  void failedRequestRollsBackUnlessItsErrorIsCanceled() {
    String script =
        """
        const db = await shop();
        for (const cancel of [false, true]) {
          const store = teas(db, 'readwrite');
          store.add({name: 'Oolong'});
          store.add({name: 'Assam'}).onerror = e => { if (cancel) e.preventDefault(); };
          log.push(await ended(store.transaction), await names(db));
        }
        return log;""";
    assertThat(run(script)).isEqualTo("ConstraintError,Sencha,Assam,complete,Sencha,Assam,Oolong");
  }

  @Test
  void exceptionInAListenerAbortsAndIsReported() {
    try (Window window = Pages.open("")) {
      String script =
          """
          const db = await shop(), store = teas(db, 'readwrite');
          store.clear().onsuccess = () => { throw new Error('slip'); };
          return [await ended(store.transaction), await names(db)];""";
      assertThat(run(window, script)).isEqualTo("AbortError,Sencha,Assam");
      assertThat(window.getErrors()).singleElement().asString().contains("slip");
    }
  }

  @Test
  void transactionIsActiveInMicrotasksButNotInLaterTasks() {
    String script =
        """
        const store = teas(await shop());
        await null;
        log.push(await result(store.count()));
        await pause();
        try { store.count(); } catch (e) { log.push(e.name); }
        return log;""";
    assertThat(run(script)).isEqualTo("2,TransactionInactiveError");
  }

  @Test
  void upgradeIsBlockedUntilATimerClosesTheOtherConnection() {
    String script =
        """
        const old = await shop();
        old.onversionchange = e => { log.push(e.type + e.newVersion); setTimeout(() => old.close(), 500); };
        const request = indexedDB.open('shop', 2);
        request.onblocked = request.onupgradeneeded = e => log.push(e.type);
        await result(request);
        return [log, await failure(open(1)), JSON.stringify(await indexedDB.databases())];""";
    assertThat(run(script))
        .isEqualTo(
            "versionchange2,blocked,upgradeneeded,VersionError,[{\"name\":\"shop\",\"version\":2}]");
  }

  @Test
  void hugeOrEndlessArraysAreNoKeys() {
    String script =
        """
        let doubling = [new Uint8Array(1 << 20)], deep = [], circle = [], sparse = ['x'];
        for (let i = 0; i < 60; i++) doubling = [doubling, doubling];
        for (let i = 0; i < 5000; i++) deep = [deep];
        circle.push(circle);
        sparse[4e9] = 'y';
        for (const key of [doubling, deep, circle, sparse])
          try { IDBKeyRange.only(key); } catch (e) { log.push(e.name); }
        const store = teas(await shop(), 'readwrite');
        store.add({tags: sparse});
        return [log, await result(store.index('tags').count(IDBKeyRange.lowerBound('x')))];""";
    assertThat(run(script)).isEqualTo("DataError,DataError,DataError,DataError,2");
  }

  @Test
  void requestThatPassesTheTimeLimitAbortsItsTransaction() {
    // Loads the classes, which on a busy machine could itself take longer than the limit.
    assertThat(run("return names(await shop());")).isEqualTo("Sencha,Assam");
    ScriptLimits limits = ScriptLimits.builder().maxTime(Duration.ofSeconds(2)).build();
    try (Window window =
        Window.fromHtml("", Pages.URL, Pages.options().scriptLimits(limits).build())) {
      String script =
          """
          const db = await shop(), store = teas(db, 'readwrite');
          store.add({tags: Array(3000).fill(new Uint8Array(8 << 20))});
          return [await ended(store.transaction), await names(db)];""";
      assertThat(run(window, script)).isEqualTo("UnknownError,Sencha,Assam");
      assertThat(window.getErrors()).singleElement().asString().contains("time limit");
    }
  }

  @Test
  void quotaAbortsTheTransaction() {
    try (Window window = open(Store.inMemory(10_000), Pages.URL)) {
      String script =
          """
          const db = await shop(), store = teas(db, 'readwrite');
          store.add({name: 'Oolong'});
          store.add({name: 'Big', picture: new Uint8Array(10000)});
          return [await ended(store.transaction), await names(db)];""";
      assertThat(run(window, script)).isEqualTo("QuotaExceededError,Sencha,Assam");
    }
  }

  @Test
  void valuesOfEveryKindOutliveAFoldersStore(@TempDir Path folder) {
    try (Store store = Store.open(folder);
        Window window = open(store, Pages.URL)) {
      String script =
          """
          const tx = (await shop()).transaction('teas', 'readwrite', {durability: 'strict'});
          tx.objectStore('teas').put({id: [new Date(5), bytes('ff')], name: 'Odd',
              note: new Blob(['hot']), stock: new Map([[1, 2n]])});
          return ended(tx);""";
      assertThat(run(window, script)).isEqualTo("complete");
    }
    try (Store store = Store.open(folder);
        Window window = open(store, Pages.URL);
        Window stranger = open(store, "https://other.test/")) {
      String script =
          """
          const store = teas(await open(), 'readwrite');
          const next = result(store.add({})), odd = await result(store.index('name').get('Odd'));
          return [+odd.id[0], hex(odd.id[1]), await odd.note.text(), odd.stock.get(1), await next];""";
      assertThat(run(window, script)).isEqualTo("5,ff,hot,2,3");
      assertThat(run(stranger, "return (await indexedDB.databases()).length")).isEqualTo("0");
    }
  }

  @Test
  void fileInVersion1OfTheFormatOpens(@TempDir Path folder) throws IOException {
    try (InputStream fixture = getClass().getResourceAsStream("indexeddb-version-1.sqlite")) {
      Files.copy(fixture, folder.resolve("indexeddb.sqlite"));
    }
    String script =
        """
        const db = await open(), tx = db.transaction(db.objectStoreNames, 'readwrite');
        const store = tx.objectStore('teas'), odd = tx.objectStore('odd\\ud800');
        const [tea, id, next, keys, key] = await Promise.all([store.index('tags').get('緑'),
            store.index('both').getKey(['Sencha', 1]), store.add({}), odd.getAllKeys(), odd.get('é')].map(result));
        const signature = await crypto.subtle.sign('HMAC', key, utf8('what do ya want for nothing?'));
        return [db.version, tea.note.name, await tea.note.text(), id, next, hex(signature.slice(0, 4)),
            keys[0], +keys[1], keys[2], hex(keys[3]), keys[4].join(' ')];""";
    try (Store store = Store.open(folder);
        Window window = open(store, Pages.URL)) {
      assertThat(run(window, script)).isEqualTo("7,note.txt,hot,1,2,5bdcc146,-1.5,5,é,00ff,1 a");
    }
  }

  @Test
  void closingAWindowRollsBackAndFreesItsDatabase() {
    Store store = Store.inMemory();
    try (Window second = open(store, Pages.URL)) {
      Object upgraded;
      try (Window first = open(store, Pages.URL)) {
        run(
            first,
            "const s = teas(await shop(), 'readwrite'), r = s.clear(); s.count(); await result(r);");
        upgraded = AsyncScript.start(second, HELPERS + "return names(await open(2, () => {}));");
      }
      assertThat(second.await(upgraded)).isEqualTo("Sencha,Assam");
    }
  }

  @Test
  void windowThatHasReadItsResultHoldsNoLock() {
    Store store = Store.inMemory();
    try (Window reader = open(store, Pages.URL);
        Window writer = open(store, Pages.URL)) {
      run(reader, "return names(await shop());");

      assertThat(run(writer, "return result(teas(await shop(), 'readwrite').add({}));"))
          .isEqualTo("3");
    }
  }

  @Test
  void windowsOnTwoThreadsLoseNoUpdate() {
    Store store = Store.inMemory();
    String script =
        """
        const db = await open(1, db => db.createObjectStore('teas').put(0, 'sold'));
        let sold;
        for (let i = 0; i < 100; i++) {
          const store = teas(db, 'readwrite');
          store.put(sold = await result(store.get('sold')) + 1, 'sold');
          await ended(store.transaction);
        }
        return sold;""";
    Supplier<String> sell =
        () -> {
          try (Window window = open(store, Pages.URL)) {
            return run(window, script);
          }
        };
    CompletableFuture<String> other = CompletableFuture.supplyAsync(sell);

    assertThat(List.of(sell.get(), other.join())).contains("200");
  }

  @Test
  void opaqueOriginHasNoDatabases() {
    try (Window window = open(Store.inMemory(), "about:blank")) {
      assertThat(Pages.outcome(window, "indexedDB.open('a')")).startsWith("SecurityError: open: ");
    }
  }
}

package dev.pollard.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.window.LegacyInterface;
import dev.pollard.html.window.Profile;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import dev.pollard.storage.Store;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Web SQL and {@code <datagrid>}, as script sees them. */
class LegacyInterfacesTest {
  private static final String PAGE =
      """
      <datagrid id=grid><ul><li>a<li>b<ul><li>c</ul></ul></datagrid>
      <script>
      const log = [];
      const nameOf = (action) => { try { action(); } catch (e) { return e.name; } };
      const db = openDatabase("notes", "1", "Notes", 0);
      const logRows = () => db.readTransaction((tx) =>
          tx.executeSql("SELECT text FROM notes", [], (_, { rows }) => log.push([...rows])));
      db.transaction((tx) => tx.executeSql("CREATE TABLE IF NOT EXISTS notes (text UNIQUE)"));
      </script>
      """;

  @Test
  void nothingIsExposedUnasked() {
    try (Window window = Window.blank()) {
      assertThat(
              window.evaluate(
                  "[typeof openDatabase, typeof SQLError, typeof DataGridSelection].join()"))
          .isEqualTo("undefined,undefined,undefined");
    }
  }

  @Test
  void resultSetHasItsRowsAndInsertId() {
    assertThat(
            run(
                """
                db.transaction((tx) => {
                  tx.executeSql("INSERT INTO notes VALUES (?)", ["it's"],
                      (_, result) => log.push(result.insertId, result.rowsAffected));
                  tx.executeSql("SELECT text, ? AS n FROM notes", [2], (_, result) => log.push(
                      result.rows.length, result.rows.item(0), result.rows[0].n,
                      nameOf(() => result.rows.item(1)), nameOf(() => result.insertId)));
                }, null, () => log.push("done"));
                """))
        .isEqualTo("[1,1,1,{'text':'it's','n':2},2,'IndexSizeError','InvalidAccessError','done']");
  }

  @Test
  void failedStatementRollsBackUnlessItsCallbackSaysNo() {
    assertThat(
            run(
                """
                const insertTwice = (text, onError) => db.transaction((tx) => {
                  tx.executeSql("INSERT INTO notes VALUES (?)", [text]);
                  tx.executeSql("INSERT INTO notes VALUES (?)", [text], null, onError);
                }, (error) => log.push(error.code === SQLError.CONSTRAINT_ERR));
                insertTwice("lost", null);
                insertTwice("kept", () => false);
                logRows();
                """))
        .isEqualTo("[true,[{'text':'kept'}]]");
  }

  @Test
  void throwingCallbackRollsBackAndEndsTheTransaction() {
    assertThat(
            run(
                """
                let kept;
                db.transaction((tx) => {
                  kept = tx;
                  tx.executeSql("INSERT INTO notes VALUES (1)", [], () => { throw new Error("no"); });
                }, (error) => log.push(error.message, nameOf(() => kept.executeSql("SELECT 1"))));
                logRows();
                """))
        .isEqualTo("['a callback threw Error: no','InvalidStateError',[]]");
  }

  @Test
  void changedVersionShutsOutTheOldOne() {
    assertThat(
            run(
                """
                const other = openDatabase("notes", "1", "", 0);
                db.changeVersion("1", "2", null, null, () =>
                    log.push(db.version, nameOf(() => openDatabase("notes", "1", "", 0))));
                other.transaction(() => {}, (error) => log.push(error.code));
                """))
        .isEqualTo("['2','InvalidStateError',2]");
  }

  @Test
  void databaseOutlivesItsStoreAndBelongsToOneOrigin(@TempDir Path folder) {
    try (Store store = Store.open(folder)) {
      run(
          store,
          "https://a.test/",
          "db.transaction((tx) => tx.executeSql('INSERT INTO notes VALUES (7)'))");
    }
    try (Store store = Store.open(folder)) {
      assertThat(run(store, "https://a.test/", "logRows()")).isEqualTo("[[{'text':7}]]");
      assertThat(run(store, "https://b.test/", "logRows()")).isEqualTo("[[]]");
    }
  }

  @Test
  void gridSelectionIsIndexed() {
    assertThat(
            run(
                """
                grid.onselect = () => log.push("select");
                grid.selection.setSelected([1, 0], true);
                grid.selection.setSelected([0], true);
                log.push(grid.selection.length, grid.selection[1], nameOf(() => grid.selection.item(2)));
                """))
        .isEqualTo("[2,[1,0],'IndexSizeError','select']");
  }

  private static String run(String script) {
    return run(Store.inMemory(), "https://a.test/", script);
  }

  /** Gives the log as JSON, with single quotes. */
  private static String run(Store store, String url, String script) {
    WindowOptions options =
        WindowOptions.builder()
            .scripts(true)
            .profile(new Profile(store))
            .legacyInterfaces(LegacyInterface.values())
            .onError(error -> {})
            .build();
    try (Window window = Window.fromHtml(PAGE, url, options)) {
      window.evaluate(script);
      window.runUntilIdle();
      return window.evaluate("JSON.stringify(log)", String.class).replace('"', '\'');
    }
  }
}

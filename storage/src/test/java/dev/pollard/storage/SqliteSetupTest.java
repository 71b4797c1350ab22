package dev.pollard.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pollard.storage.internal.sql.SqlDatabase;
import dev.pollard.webidl.DOMException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a program is told when the SQLite driver cannot work. */
class SqliteSetupTest {
  @TempDir Path folder;

  @Test
  void withoutDriverMemoryWorksAndFolderNamesTheDependency() throws Exception {
    try (URLClassLoader loader = loaderWith()) {
      Class<?> store = loader.loadClass(Store.class.getName());
      Object memory = store.getMethod("inMemory").invoke(null);
      Class<?> notes = loader.loadClass(Notes.class.getName());
      var connect = notes.getDeclaredConstructor(store);
      connect.setAccessible(true);

      assertThat(store.getMethod("getStorage", String.class).invoke(memory, "https://a.test"))
          .hasToString("Storage of https://a.test");
      assertThat(connect.newInstance(memory)).extracting("database.version").isEqualTo(1L);
      assertEachOpenFails(loader, "add the dependency org.xerial:sqlite-jdbc");
    }
  }

  @Test
  void oldDriverIsNamedWithTheVersionToUse() throws Exception {
    Path source = folder.resolve("SQLiteConfig.java");
    Files.writeString(source, "package org.sqlite; public class SQLiteConfig {}");
    ToolProvider.findFirst("javac")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "-proc:none",
            "-cp",
            "",
            "-d",
            folder.toString(),
            source.toString());

    try (URLClassLoader loader = loaderWith(folder.toUri().toURL())) {
      assertEachOpenFails(loader, "use org.xerial:sqlite-jdbc 3.46.1.3 or later");
    }
  }

  @Test
  void unusableTemporaryFolderIsNamedAndTheStoreIsNotBlamed() throws Exception {
    Path absent = folder.resolve("absent");
    Path store = folder.resolve("store");
    Process process =
        ChildProcess.of(OpeningTwice.class, absent, store.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();

    String message =
        "Store.open: storage in a folder cannot load SQLite's native library, which the driver"
            + " unpacks into the temporary folder "
            + absent
            + ". There is no such folder. Name a folder that can be written and executed from with"
            + " -Dorg.sqlite.tmpdir=FOLDER";
    assertThat(process.inputReader(StandardCharsets.UTF_8).lines())
        .containsExactly(message, message);
    assertThat(store).doesNotExist();
  }

  @Test
  void everyFileOfAStoreIsPrivate() throws Exception {
    assumeTrue(FileSystems.getDefault().supportedFileAttributeViews().contains("posix"));
    try (Store store = Store.open(folder)) {
      new SqlDatabase(store, "https://a.test", "notes").open("1", Duration.ofSeconds(30));
      new Notes(store).put(1, "Milk");

      try (Stream<Path> paths = Files.walk(folder)) {
        List<Path> files = paths.filter(Files::isRegularFile).toList();
        assertThat(files).filteredOn(file -> file.toString().endsWith(".sqlite")).hasSize(3);
        for (Path file : files) {
          assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
              .as(file.toString())
              .isEqualTo("rw-------");
        }
      }
    }
  }

  /** Prints why a folder does not open, twice. */
  static final class OpeningTwice {
    public static void main(String[] args) {
      for (int i = 0; i < 2; i++) {
        try {
          Store.open(Path.of(args[0])).close();
        } catch (IllegalStateException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  private void assertEachOpenFails(ClassLoader loader, String cure) throws Exception {
    Class<?> store = loader.loadClass(Store.class.getName());
    for (int i = 0; i < 2; i++) {
      assertThatThrownBy(() -> store.getMethod("open", Path.class).invoke(null, folder))
          .cause()
          .isInstanceOf(IllegalStateException.class)
          .hasMessageEndingWith(cure);
    }
  }

  /** Loads Pollard's classes anew, with only the given jars or folders beside them. */
  private static URLClassLoader loaderWith(URL... others) {
    Stream<URL> own =
        Stream.of(Store.class, DOMException.class, Notes.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation());
    URL[] path = Stream.concat(own, Stream.of(others)).toArray(URL[]::new);
    return new URLClassLoader(path, ClassLoader.getPlatformClassLoader());
  }
}

package dev.pollard.storage.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.sqlite.SQLiteJDBCLoader;

/**
 * Finds out whether the optional sqlite-jdbc driver can work. No failure is remembered, so every
 * call gives the whole explanation.
 */
public final class SqliteCheck {
  /** The oldest release that has all that {@link SqliteDriver} calls and needs no other jar. */
  private static final String OLDEST_VERSION = "3.46.1.3";

  private static final String TEMPORARY_FOLDER = "org.sqlite.tmpdir";

  private SqliteCheck() {}

  /**
   * Checks the driver, before any class that names it is loaded.
   *
   * @param feature what needs it, as the subject of a sentence
   * @throws IllegalStateException if it is absent, too old, or cannot load its native library
   */
  public static void require(String feature) {
    try {
      Class.forName("org.sqlite.SQLiteConfig").getMethod("setGetGeneratedKeys", boolean.class);
      Class.forName("org.sqlite.JDBC");
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(
          feature + " needs SQLite: add the dependency org.xerial:sqlite-jdbc", e);
    } catch (NoSuchMethodException | LinkageError e) {
      throw new IllegalStateException(
          feature
              + " needs a newer SQLite driver than the one on the class path: use"
              + " org.xerial:sqlite-jdbc "
              + OLDEST_VERSION
              + " or later",
          e);
    }
    loadNativeLibrary(feature);
  }

  private static void loadNativeLibrary(String feature) {
    try {
      SQLiteJDBCLoader.initialize();
    } catch (Exception | LinkageError e) {
      Path folder =
          Path.of(System.getProperty(TEMPORARY_FOLDER, System.getProperty("java.io.tmpdir")));
      throw new IllegalStateException(
          feature
              + " cannot load SQLite's native library, which the driver unpacks into the temporary"
              + " folder "
              + folder
              + ". "
              + faultOf(folder)
              + ". Name a folder that can be written and executed from with -D"
              + TEMPORARY_FOLDER
              + "=FOLDER",
          e);
    }
  }

  private static String faultOf(Path folder) {
    if (!Files.isDirectory(folder)) {
      return "There is no such folder";
    }
    return Files.isWritable(folder)
        ? "That folder may be full or mounted noexec, unless the driver lacks this platform"
        : "That folder may not be written";
  }
}

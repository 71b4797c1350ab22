package dev.pollard.storage.internal;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;

/** Makes files that only their owner may read. SQLite gives its logs the same permissions. */
public final class PrivateFile {
  /** Gives a new file its first content. */
  public interface Filler {
    void fill(Path draft) throws SQLException;
  }

  private PrivateFile() {}

  /**
   * Makes the file, unless another process does so first. It is built under another name and
   * appears whole.
   */
  public static void create(Path file, Filler filler) throws IOException, SQLException {
    // A temporary file is private on every file system that has permissions.
    Path draft = Files.createTempFile(file.getParent(), file.getFileName().toString(), ".new");
    try {
      filler.fill(draft);
      publish(draft, file);
    } catch (FileAlreadyExistsException lostTheRace) {
      // The winner's file is as good as this one.
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** A link fails if the name is taken, where a rename would replace the other file. */
  private static void publish(Path draft, Path file) throws IOException {
    try {
      Files.createLink(file, draft);
    } catch (UnsupportedOperationException | FileSystemException noLinks) {
      Files.move(draft, file);
    }
  }
}

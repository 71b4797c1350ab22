package dev.pollard.storage;

import dev.pollard.storage.StorageException.Reason;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Turns the failures of SQLite and of the file system into errors that a user can act on. */
final class FileFaults {
  // https://sqlite.org/rescode.html
  private static final int ERROR = 1;
  private static final int PERM = 3;
  private static final int BUSY = 5;
  private static final int READONLY = 8;
  private static final int CORRUPT = 11;
  private static final int FULL = 13;
  private static final int NOTADB = 26;

  private FileFaults() {}

  /** Damage that Pollard found itself, to travel the same way as what SQLite finds. */
  static SQLException damage(String detail) {
    return new SQLException(detail, null, CORRUPT);
  }

  static StorageException of(String operation, Path file, SQLException cause) {
    Reason reason =
        switch (cause.getErrorCode() & 0xff) {
          // The statements are fixed, so one that does not compile has lost its table.
          case CORRUPT, NOTADB, ERROR -> Reason.DAMAGED;
          case READONLY, PERM -> Reason.READ_ONLY;
          case FULL -> Reason.FULL;
          case BUSY -> Reason.LOCKED;
          default -> Reason.INACCESSIBLE;
        };
    return of(operation, file, reason, String.valueOf(cause.getMessage()), cause);
  }

  static StorageException of(String operation, Path file, IOException cause) {
    Reason reason = cause instanceof AccessDeniedException ? Reason.READ_ONLY : Reason.INACCESSIBLE;
    return of(operation, file, reason, cause.toString(), cause);
  }

  static StorageException of(
      String operation, Path file, Reason reason, String detail, @Nullable Throwable cause) {
    String state =
        switch (reason) {
          case DAMAGED -> "is damaged";
          case READ_ONLY -> "is read-only";
          case FULL -> "cannot grow, as its disk is full";
          case NEWER_FORMAT -> "is in a newer format";
          case LOCKED -> "stays locked by another process";
          case INACCESSIBLE -> "cannot be read or written";
        };
    String message = operation + ": " + file + " " + state + " (" + detail + ")";
    return new StorageException(reason, message, cause);
  }
}

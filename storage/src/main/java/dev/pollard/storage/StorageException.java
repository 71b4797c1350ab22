package dev.pollard.storage;

import dev.pollard.webidl.DOMException;
import org.jspecify.annotations.Nullable;

/**
 * A store's file cannot be used. The call that throws this has changed nothing, and the file is
 * never reset or replaced. Script sees a {@code DOMException} named {@code UnknownError}.
 */
public final class StorageException extends DOMException {
  private static final long serialVersionUID = 1L;

  /** What is wrong with the file. */
  public enum Reason {
    /** It is corrupt, cut short, or not Pollard's. */
    DAMAGED,
    /** It or its folder may not be written. */
    READ_ONLY,
    /** Its disk has no room. */
    FULL,
    /** A later Pollard wrote it, in a format that this one does not know. */
    NEWER_FORMAT,
    /** Another process has held its lock for too long. */
    LOCKED,
    /** The operating system refused to read or write it for another reason. */
    INACCESSIBLE
  }

  private final Reason reason;

  StorageException(Reason reason, String message, @Nullable Throwable cause) {
    super(message, UNKNOWN_ERROR, cause);
    this.reason = reason;
  }

  /** What is wrong with the file. */
  public Reason getReason() {
    return reason;
  }
}

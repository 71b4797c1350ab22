package dev.pollard.html.internal.http;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The pieces of a body that wait to be read. Once many wait, further ones are joined: a body that
 * comes byte by byte would otherwise take up a hundred times its size. Any thread may use it.
 */
public final class PieceQueue {
  private static final int MOST_PIECES = 1024;

  private final Queue<byte[]> pieces = new ArrayDeque<>();
  private @Nullable ByteArrayOutputStream joined;

  /** Returns true if there is now one more piece to remove, and false if the last one has grown. */
  public synchronized boolean add(byte[] piece) {
    if (joined != null) {
      joined.writeBytes(piece);
      return false;
    }
    if (pieces.size() < MOST_PIECES) {
      pieces.add(piece);
    } else {
      joined = new ByteArrayOutputStream();
      joined.writeBytes(piece);
    }
    return true;
  }

  public synchronized boolean isEmpty() {
    return pieces.isEmpty() && joined == null;
  }

  /** Takes the oldest piece, which must exist. */
  public synchronized byte[] remove() {
    if (joined == null || !pieces.isEmpty()) {
      return pieces.remove();
    }
    byte[] last = joined.toByteArray();
    joined = null;
    return last;
  }

  /** Takes all the pieces as one. */
  public synchronized byte[] removeAll() {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    while (!isEmpty()) {
      all.writeBytes(remove());
    }
    return all.toByteArray();
  }

  public synchronized void clear() {
    pieces.clear();
    joined = null;
  }
}

package dev.pollard.webapi.streams;

import dev.pollard.html.internal.engine.ScriptBuffer;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;

/** The bytes that a byte stream holds, in the buffers that they came in. */
final class ByteQueue {
  /** A part of an {@code ArrayBuffer} that no script can reach. */
  private record Piece(ScriptBuffer buffer, int offset, int length) {}

  private final ArrayDeque<Piece> pieces = new ArrayDeque<>();
  private long size;

  void add(ScriptBuffer buffer, int offset, int length) {
    pieces.add(new Piece(buffer, offset, length));
    size += length;
  }

  /** Takes the first piece, as a {@code Uint8Array}. */
  ScriptBuffer remove() {
    Piece first = pieces.remove();
    size -= first.length;
    return first.buffer.newView("Uint8Array", first.offset, first.length);
  }

  /** Fills the target, which has room for no more than this holds. */
  void moveTo(ByteBuffer target) {
    size -= target.remaining();
    while (target.hasRemaining()) {
      Piece first = pieces.remove();
      int count = Math.min(first.length, target.remaining());
      target.put(first.buffer.bytes().slice(first.offset, count));
      if (count < first.length) {
        pieces.addFirst(new Piece(first.buffer, first.offset + count, first.length - count));
      }
    }
  }

  long size() {
    return size;
  }

  void clear() {
    pieces.clear();
    size = 0;
  }
}

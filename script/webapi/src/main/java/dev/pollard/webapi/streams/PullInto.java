package dev.pollard.webapi.streams;

import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.ScriptBuffer;
import dev.pollard.webidl.RangeError;

/**
 * A <a href="https://streams.spec.whatwg.org/#pull-into-descriptor">buffer that a read wants
 * filled</a>.
 */
final class PullInto {
  final int length;
  final int elementSize;
  int filled;

  /** Whether its reader has been released, so that what it gets goes to the queue. */
  boolean orphaned;

  private final String viewType;
  private final int offset;
  private final int minimum;
  private ScriptBuffer buffer;
  private final int bufferLength;

  /** Takes the view's buffer away from script. The read ends once it has so many elements. */
  PullInto(ScriptBuffer view, int minimumElements) {
    viewType = view.type();
    offset = view.byteOffset();
    length = view.byteLength();
    elementSize = view.elementSize();
    minimum = minimumElements * elementSize;
    buffer = view.transfer();
    bufferLength = buffer.byteLength();
  }

  boolean isSatisfied() {
    return filled >= minimum;
  }

  /** The bytes at the end that make no whole element. */
  int remainder() {
    return filled % elementSize;
  }

  /** Takes what fits from the queue, and leaves part of an element there if the read can end. */
  void fillFrom(ByteQueue queue) {
    int possible = (int) Math.min(length, filled + queue.size());
    int whole = possible - possible % elementSize;
    int end = whole >= minimum ? whole : possible;
    queue.moveTo(buffer.bytes().slice(offset + filled, end - filled));
    filled = end;
  }

  /** Moves the last bytes that were filled to the queue. */
  void giveBack(int count, ByteQueue queue, Realm realm) {
    if (count > 0) {
      byte[] bytes = new byte[count];
      filled -= count;
      buffer.bytes().get(offset + filled, bytes);
      queue.add(realm.wrapBytes(bytes), 0, count);
    }
  }

  /** The part that the source may write to. */
  ScriptBuffer unfilledView() {
    return buffer.newView("Uint8Array", offset + filled, length - filled);
  }

  /** The result of the read. */
  ScriptBuffer filledView() {
    return buffer.newView(viewType, offset, filled / elementSize);
  }

  /** Detaches the views that the source was given. It throws if the source has detached them. */
  void reclaim() {
    buffer = buffer.transfer();
  }

  /** Goes on with the buffer of a view that stands for the bytes that the source has written. */
  void adopt(ScriptBuffer view) {
    if (view.byteOffset() != offset + filled
        || view.arrayBuffer().byteLength() != bufferLength
        || view.byteLength() > length - filled) {
      throw new RangeError("respondWithNewView: the view is not the start of the one requested");
    }
    buffer = view.transfer();
  }
}

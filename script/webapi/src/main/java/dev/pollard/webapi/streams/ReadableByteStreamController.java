package dev.pollard.webapi.streams;

import dev.pollard.html.internal.engine.ScriptBuffer;
import dev.pollard.webidl.RangeError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://streams.spec.whatwg.org/#rbs-controller-class">Controls a stream of bytes</a>,
 * whose source may write straight into a reader's buffer.
 */
public final class ReadableByteStreamController extends StreamController {
  private final ByteQueue queue = new ByteQueue();

  /** The first may be orphaned. Each of the others belongs to one of the stream's reads. */
  private final ArrayDeque<PullInto> pullIntos = new ArrayDeque<>();

  private final double highWaterMark;
  private final int autoAllocateSize;
  private @Nullable ReadableStreamBYOBRequest request;

  /** With a size other than 0, a default reader's read gets a buffer of that size too. */
  ReadableByteStreamController(
      ReadableStream stream, Source source, double highWaterMark, int autoAllocateSize) {
    super(stream, source);
    this.highWaterMark = highWaterMark;
    this.autoAllocateSize = autoAllocateSize;
  }

  public @Nullable ReadableStreamBYOBRequest getByobRequest() {
    if (request == null && !pullIntos.isEmpty()) {
      request = new ReadableStreamBYOBRequest(this, pullIntos.element().unfilledView());
    }
    return request;
  }

  public void enqueue(ScriptBuffer chunk) {
    int offset = chunk.byteOffset();
    int length = chunk.byteLength();
    if (length == 0) {
      throw new IllegalArgumentException("enqueue: the chunk is empty or detached");
    }
    checkOpen("enqueue");
    ScriptBuffer buffer = chunk.transfer();
    if (!pullIntos.isEmpty()) {
      pullIntos.element().reclaim();
      dropRequest();
      queueOrphan();
    }
    queue.add(buffer, offset, length);
    if (stream.reader instanceof ReadableStreamBYOBReader) {
      deliver(fillFromQueue());
    } else {
      while (!stream.reads.isEmpty() && queue.size() > 0) {
        // The read's own buffer, if it got one, is not needed.
        pullIntos.poll();
        stream.reads.remove().onChunk().accept(queue.remove());
      }
    }
    pullIfNeeded();
  }

  /** Answers a read into the view, now or when there are that many elements. */
  void serveInto(ScriptBuffer view, int minimumElements, ReadRequest read) {
    PullInto pullInto = new PullInto(view, minimumElements);
    if (pullIntos.isEmpty()) {
      if (stream.closed) {
        read.onClose().accept(pullInto.filledView());
        return;
      }
      pullInto.fillFrom(queue);
      if (pullInto.isSatisfied()) {
        afterTaking(queue.size() == 0);
        read.onChunk().accept(pullInto.filledView());
        return;
      } else if (closeRequested) {
        read.onError().accept(failShort());
        return;
      }
    }
    pullIntos.add(pullInto);
    stream.reads.add(read);
    pullIfNeeded();
  }

  /** Takes note that the source has written so many bytes to the request's view. */
  void respond(long count) {
    PullInto first = pullIntos.element();
    checkCount(count);
    if (count > first.length - first.filled) {
      throw new RangeError("respond: " + count + " bytes do not fit in the view");
    }
    first.reclaim();
    responded(first, (int) count);
  }

  void respondWith(ScriptBuffer view) {
    int count = view.byteLength();
    checkCount(count);
    pullIntos.element().adopt(view);
    responded(pullIntos.element(), count);
  }

  private void checkCount(long count) {
    if (stream.closed != (count == 0)) {
      throw new IllegalArgumentException(
          "respond: a closed stream takes no bytes, and an open one needs some");
    }
  }

  private void responded(PullInto first, int count) {
    dropRequest();
    first.filled += count;
    List<PullInto> done = new ArrayList<>();
    if (stream.closed) {
      pullIntos.removeIf(pullInto -> pullInto.orphaned);
      done.addAll(pullIntos);
      pullIntos.clear();
    } else if (first.orphaned || first.isSatisfied()) {
      if (!queueOrphan()) {
        first.giveBack(first.remainder(), queue, stream.environment.realm());
        done.add(pullIntos.remove());
      }
      done.addAll(fillFromQueue());
    }
    deliver(done);
    pullIfNeeded();
  }

  /** If the first buffer has lost its reader, moves its bytes to the queue and drops it. */
  private boolean queueOrphan() {
    PullInto first = pullIntos.element();
    if (first.orphaned) {
      pullIntos.remove().giveBack(first.filled, queue, stream.environment.realm());
    }
    return first.orphaned;
  }

  /** Empties the queue into the waiting buffers, and takes out those that have enough. */
  private List<PullInto> fillFromQueue() {
    List<PullInto> done = new ArrayList<>();
    while (!pullIntos.isEmpty() && queue.size() > 0) {
      pullIntos.element().fillFrom(queue);
      if (pullIntos.element().isSatisfied()) {
        done.add(pullIntos.remove());
      }
    }
    return done;
  }

  /** This comes after all other changes, since ending a read can run script. */
  private void deliver(List<PullInto> done) {
    for (PullInto pullInto : done) {
      ReadRequest read = stream.reads.poll();
      if (read != null) {
        (stream.closed ? read.onClose() : read.onChunk()).accept(pullInto.filledView());
      }
    }
  }

  private void dropRequest() {
    if (request != null) {
      request.invalidate();
      request = null;
    }
  }

  private RuntimeException failShort() {
    RuntimeException error =
        new IllegalArgumentException("The stream ends with too few bytes for the read");
    fail(error);
    return error;
  }

  /** Once the stream has closed, ends the reads that wait with a buffer. */
  void returnBuffers() {
    if (!pullIntos.isEmpty()) {
      respond(0);
    }
  }

  @Override
  void closeIfOpen() {
    if (!isOpen()) {
      return;
    }
    if (queue.size() > 0) {
      closeRequested = true;
    } else if (!pullIntos.isEmpty() && pullIntos.element().remainder() != 0) {
      throw failShort();
    } else {
      finish();
    }
  }

  @Override
  void serve(ReadRequest read) {
    if (queue.size() > 0) {
      ScriptBuffer chunk = queue.remove();
      afterTaking(queue.size() == 0);
      read.onChunk().accept(chunk);
      return;
    }
    if (autoAllocateSize > 0) {
      ScriptBuffer buffer = stream.environment.realm().wrapBytes(new byte[autoAllocateSize]);
      pullIntos.add(new PullInto(buffer.newView("Uint8Array", 0, autoAllocateSize), 1));
    }
    stream.reads.add(read);
    pullIfNeeded();
  }

  /** The source may still be writing to the first buffer, so that one stays. */
  @Override
  void readerReleased() {
    PullInto first = pullIntos.peek();
    if (first != null) {
      first.orphaned = true;
      pullIntos.clear();
      pullIntos.add(first);
    }
  }

  @Override
  double room() {
    return highWaterMark - (double) queue.size();
  }

  @Override
  void clearQueue() {
    dropRequest();
    pullIntos.clear();
    queue.clear();
  }
}

package dev.pollard.webapi.streams;

import dev.pollard.html.internal.engine.ScriptBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://streams.spec.whatwg.org/#readable-stream-tee">Splits a stream</a> in two. The
 * branches of a byte stream are byte streams, and each gets its own copy of the bytes.
 */
final class Tee {
  private final ReadableStream stream;
  private final boolean bytes;
  private final List<ReadableStream> branches = new ArrayList<>();
  private final Map<Integer, @Nullable Object> cancelReasons = new TreeMap<>();
  private final CompletableFuture<@Nullable Void> canceled = new CompletableFuture<>();

  /** The sides that pulled while a read was under way. */
  private final TreeSet<Integer> waiting = new TreeSet<>();

  private boolean reading;

  Tee(ReadableStream stream) {
    this.stream = stream;
    bytes = stream.controller instanceof ReadableByteStreamController;
  }

  List<ReadableStream> branches() {
    forwardErrors(new ReadableStreamDefaultReader(stream));
    branches.add(newBranch(0));
    branches.add(newBranch(1));
    return branches;
  }

  private ReadableStream newBranch(int side) {
    Source source = Source.of(() -> pull(side), reason -> cancel(side, reason));
    return bytes
        ? new ReadableStream(stream.environment, source, 0, 0)
        : new ReadableStream(stream.environment, source, new ChunkQueue(1));
  }

  private void forwardErrors(StreamReader reader) {
    Futures.upon(
        stream.environment,
        reader.getClosed(),
        () -> {},
        error -> {
          if (reader.holdsLock()) {
            branches.forEach(branch -> branch.controller.fail(error));
            ended();
          }
        });
  }

  private void pull(int side) {
    if (reading) {
      waiting.add(side);
      return;
    }
    reading = true;
    ReadableStreamBYOBRequest request = requestOf(side);
    ScriptBuffer view = request == null ? null : request.getView();
    useReader(view != null);
    // The chunk waits for a microtask, so that an error that follows it gets there first.
    ReadRequest read =
        new ReadRequest(
            chunk -> stream.environment.queueMicrotask(() -> share(chunk, side, view != null)),
            last -> close(side, last),
            error -> reading = false);
    if (view == null) {
      stream.read(read);
    } else {
      stream.readInto(view, 1, read);
    }
  }

  /** A branch's own buffer is passed on to the source, which takes a reader of the other kind. */
  private void useReader(boolean byob) {
    StreamReader reader = Objects.requireNonNull(stream.reader);
    if (byob != reader instanceof ReadableStreamBYOBReader) {
      reader.releaseLock();
      forwardErrors(
          byob ? new ReadableStreamBYOBReader(stream) : new ReadableStreamDefaultReader(stream));
    }
  }

  private void share(@Nullable Object chunk, int side, boolean inOwnBuffer) {
    waiting.clear();
    Object copy = bytes && chunk instanceof ScriptBuffer view ? copyOf(view) : chunk;
    if (inOwnBuffer) {
      returnBuffer(side, chunk);
      branches.get(1 - side).offer(copy);
    } else {
      branches.get(0).offer(chunk);
      branches.get(1).offer(copy);
    }
    reading = false;
    if (!waiting.isEmpty()) {
      pull(waiting.first());
    }
  }

  private void close(int side, @Nullable Object last) {
    reading = false;
    if (last instanceof ScriptBuffer) {
      branches.get(side).closeQuietly();
      returnBuffer(side, last);
    }
    branches.forEach(ReadableStream::end);
    ended();
  }

  /** Gives a branch the buffer that was borrowed from its read, unless it has been canceled. */
  private void returnBuffer(int side, @Nullable Object chunk) {
    ReadableStreamBYOBRequest request = requestOf(side);
    if (request != null && chunk instanceof ScriptBuffer view) {
      request.respondWithNewView(view);
    }
  }

  private @Nullable ReadableStreamBYOBRequest requestOf(int side) {
    return branches.get(side).controller instanceof ReadableByteStreamController controller
        ? controller.getByobRequest()
        : null;
  }

  private ScriptBuffer copyOf(ScriptBuffer view) {
    return stream
        .environment
        .realm()
        .newUint8Array(ByteStreams.bytesOf(stream.environment, view, "Uint8Array"));
  }

  private CompletableFuture<?> cancel(int side, @Nullable Object reason) {
    cancelReasons.put(side, reason);
    if (cancelReasons.size() == 2) {
      Futures.upon(
          stream.environment,
          stream.abandon(
              stream.environment.realm().newArray(new ArrayList<>(cancelReasons.values()))),
          () -> canceled.complete(null),
          canceled::completeExceptionally);
    }
    return canceled;
  }

  private void ended() {
    if (cancelReasons.size() < 2) {
      canceled.complete(null);
    }
  }
}

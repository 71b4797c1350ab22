package dev.pollard.webapi.streams;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** <a href="https://streams.spec.whatwg.org/#readable-stream-tee">Splits a stream</a> in two. */
final class Tee {
  private final ReadableStream stream;
  private final List<ReadableStream> branches = new ArrayList<>();
  private final Map<Integer, @Nullable Object> cancelReasons = new TreeMap<>();
  private final CompletableFuture<@Nullable Void> canceled = new CompletableFuture<>();
  private boolean reading;
  private boolean readAgain;

  Tee(ReadableStream stream) {
    this.stream = stream;
  }

  List<ReadableStream> branches() {
    ReadableStreamDefaultReader reader = new ReadableStreamDefaultReader(stream);
    for (int side = 0; side < 2; side++) {
      branches.add(new ReadableStream(stream.environment, new Branch(side), new ChunkQueue(1)));
    }
    Futures.upon(
        stream.environment,
        reader.getClosed(),
        () -> {},
        error -> end(controller -> controller.fail(error)));
    return branches;
  }

  private void read() {
    if (reading) {
      readAgain = true;
      return;
    }
    reading = true;
    stream.read(
        new ReadRequest(
            chunk -> stream.environment.queueMicrotask(() -> share(chunk)),
            () -> end(ReadableStreamDefaultController::closeIfOpen),
            error -> {}));
  }

  private void share(@Nullable Object chunk) {
    readAgain = false;
    for (ReadableStream branch : branches) {
      if (branch.controller.isOpen()) {
        branch.controller.enqueue(chunk);
      }
    }
    reading = false;
    if (readAgain) {
      read();
    }
  }

  private void end(Consumer<ReadableStreamDefaultController> steps) {
    branches.forEach(branch -> steps.accept(branch.controller));
    if (cancelReasons.size() < 2) {
      canceled.complete(null);
    }
  }

  private final class Branch implements Source {
    private final int side;

    Branch(int side) {
      this.side = side;
    }

    @Override
    public CompletableFuture<?> pull(ReadableStreamDefaultController controller) {
      read();
      return Futures.done();
    }

    @Override
    public CompletableFuture<?> cancel(@Nullable Object reason) {
      cancelReasons.put(side, reason);
      if (cancelReasons.size() == 2) {
        Futures.upon(
            stream.environment,
            stream.abandon(new ArrayList<>(cancelReasons.values())),
            () -> canceled.complete(null),
            canceled::completeExceptionally);
      }
      return canceled;
    }
  }
}

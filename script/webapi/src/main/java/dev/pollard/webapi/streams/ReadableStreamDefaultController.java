package dev.pollard.webapi.streams;

import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.RangeError;
import org.jspecify.annotations.Nullable;

/** Queues the chunks of a stream that may hold any values. */
public final class ReadableStreamDefaultController extends StreamController {
  private final ChunkQueue queue;

  ReadableStreamDefaultController(ReadableStream stream, Source source, ChunkQueue queue) {
    super(stream, source);
    this.queue = queue;
  }

  public void enqueue() {
    enqueue(ScriptValue.UNDEFINED);
  }

  public void enqueue(@Nullable Object chunk) {
    checkOpen("enqueue");
    if (stream.reads.isEmpty()) {
      try {
        queue.add(chunk, queue.measure(chunk));
      } catch (ScriptException | RangeError e) {
        fail(e);
        throw e;
      }
    } else {
      stream.reads.remove().onChunk().accept(chunk);
    }
    pullIfNeeded();
  }

  @Override
  double room() {
    return queue.room();
  }

  @Override
  void clearQueue() {
    queue.clear();
  }

  @Override
  void closeIfOpen() {
    if (isOpen()) {
      closeRequested = true;
      if (queue.isEmpty()) {
        finish();
      }
    }
  }

  @Override
  void serve(ReadRequest request) {
    if (queue.isEmpty()) {
      stream.reads.add(request);
      pullIfNeeded();
    } else {
      Object chunk = queue.remove();
      afterTaking(queue.isEmpty());
      request.onChunk().accept(chunk);
    }
  }
}

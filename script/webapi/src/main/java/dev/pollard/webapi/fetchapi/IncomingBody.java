package dev.pollard.webapi.fetchapi;

import dev.pollard.events.AbortSignal;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.http.PieceQueue;
import dev.pollard.webapi.streams.ByteFeed;
import dev.pollard.webapi.streams.ReadableStream;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The body of a response from the network, while it arrives and until it is read. It is read either
 * whole or as a stream.
 */
final class IncomingBody {
  private final Environment environment;
  private final AbortSignal signal;
  private final Runnable cancelFetch;
  private final PieceQueue pieces = new PieceQueue();
  private boolean ended;
  private @Nullable RuntimeException failure;

  /** What to do when there is more to read. */
  private Runnable reader = () -> {};

  private @Nullable ByteFeed feed;

  IncomingBody(Environment environment, AbortSignal signal, Runnable cancelFetch) {
    this.environment = environment;
    this.signal = signal;
    this.cancelFetch = cancelFetch;
  }

  void add(byte[] piece) {
    pieces.add(piece);
    reader.run();
  }

  void end(@Nullable RuntimeException cause) {
    ended = true;
    failure = cause;
    if (feed != null && (pieces.isEmpty() || signal.getAborted())) {
      pull(feed);
    } else {
      reader.run();
    }
  }

  /** Hands over all of the body once it has come. */
  void readAll(Consumer<byte[]> succeeded, Consumer<RuntimeException> failed) {
    reader =
        () -> {
          noteAbort();
          if (failure != null) {
            failed.accept(failure);
          } else if (ended) {
            succeeded.accept(pieces.removeAll());
          }
        };
    reader.run();
  }

  ReadableStream stream() {
    feed =
        new ByteFeed(
            environment, () -> pull(Objects.requireNonNull(feed)), reason -> cancelFetch.run());
    noteAbort();
    if (ended && pieces.isEmpty()) {
      pull(feed);
    }
    return feed.stream();
  }

  private void pull(ByteFeed target) {
    noteAbort();
    reader = () -> {};
    if (!pieces.isEmpty()) {
      target.enqueue(pieces.remove());
      if (ended && failure == null && pieces.isEmpty()) {
        target.close();
      }
    } else if (failure != null) {
      target.fail(failure);
    } else if (ended) {
      target.close();
    } else {
      reader = () -> pull(target);
    }
  }

  /** An abort spoils even a body that has come whole. */
  private void noteAbort() {
    if (signal.getAborted()) {
      pieces.clear();
      ended = true;
      failure = environment.realm().toException(signal.getReason());
    }
  }
}

package dev.pollard.html.net;

import dev.pollard.html.internal.http.ChainedFuture;
import dev.pollard.html.internal.http.TruncatedBodyException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A request in a {@link RequestLog}, and what has become of it. */
public final class Exchange {
  private final ResourceRequest request;
  private final Instant start = Instant.now();
  private final ByteArrayOutputStream streamed = new ByteArrayOutputStream(0);
  private final List<SocketMessage> messages = new ArrayList<>();
  private @Nullable ResourceResponse response;
  private @Nullable Throwable failure;
  private @Nullable Instant end;
  private long kept;

  Exchange(ResourceRequest request) {
    this.request = request;
  }

  public ResourceRequest getRequest() {
    return request;
  }

  /**
   * The response, or null if the request failed or is still under way. For a body that streams, it
   * holds what has come so far, and counts as cut short until that ends.
   */
  public synchronized @Nullable ResourceResponse getResponse() {
    if (response == null || (streamed.size() == 0 && end != null && failure == null)) {
      return response;
    }
    IOException truncation = null;
    if (kept > HttpLoader.DEFAULT_MAX_BYTES) {
      truncation = new IOException("the log keeps no more of it");
    } else if (isOpen()) {
      truncation = new IOException("it had not ended");
    } else if (failure != null) {
      Throwable reason = failure instanceof TruncatedBodyException ? failure.getCause() : failure;
      truncation = reason instanceof IOException io ? io : new IOException(reason);
    }
    return response.withBody(streamed.toByteArray(), truncation);
  }

  /** Why no response came, or that the request was cancelled first; otherwise null. */
  public synchronized @Nullable Throwable getFailure() {
    return response == null ? failure : null;
  }

  /**
   * The messages of a WebSocket so far. Those from the page start with {@code >} and the others
   * with {@code <}, and binary ones are in Base64.
   */
  public List<String> getMessages() {
    return messages().stream().map(SocketMessage::toString).toList();
  }

  /** The request and its outcome, as in {@code GET https://example.com/ -> 200}. */
  @Override
  public synchronized String toString() {
    String unanswered = end != null ? "failed" : "pending";
    return request + " -> " + (response == null ? unanswered : response.getStatus());
  }

  CompletableFuture<ResourceResponse> load(ResourceLoader loader) {
    return watch(loader.loadAsync(request), this::answered);
  }

  CompletableFuture<?> stream(ResourceLoader loader, ResponseListener listener) {
    ResponseListener recorder =
        new ResponseListener() {
          @Override
          public void onHead(ResourceResponse head) {
            answered(head);
            listener.onHead(head);
          }

          @Override
          public void onData(byte[] piece) {
            keep(piece.length, () -> streamed.writeBytes(piece));
            listener.onData(piece);
          }
        };
    return watch(loader.stream(request, recorder), unused -> {});
  }

  CompletableFuture<?> openSocket(ResourceLoader loader, SocketListener page) {
    return watch(loader.openSocket(request, new PageRecorder(page)), unused -> {});
  }

  /** Notes the outcome before the caller hears of it. */
  private <T> CompletableFuture<T> watch(CompletableFuture<T> outcome, Consumer<T> onValue) {
    ChainedFuture<T> result = new ChainedFuture<>();
    CompletableFuture<T> noted =
        outcome.whenComplete(
            (value, thrown) -> {
              if (thrown == null) {
                onValue.accept(value);
              }
              ended(thrown == null ? null : ChainedFuture.unwrap(thrown));
            });
    result.after(noted, result::complete);
    var unused =
        result.whenComplete(
            (value, thrown) -> {
              if (!outcome.isDone()) {
                ended(thrown);
                outcome.cancel(true);
              }
            });
    return result;
  }

  private synchronized void answered(ResourceResponse answer) {
    response = answer;
  }

  private synchronized void ended(@Nullable Throwable thrown) {
    if (end == null) {
      failure = thrown;
      end = Instant.now();
    }
  }

  /** A connection can last for ever, so there is a limit on what the log keeps of it. */
  private synchronized void keep(int size, Runnable store) {
    kept += size;
    if (kept <= HttpLoader.DEFAULT_MAX_BYTES) {
      store.run();
    }
  }

  /** Whether the server had not ended the body when the page left, or has not yet. */
  synchronized boolean isOpen() {
    return end == null || failure instanceof CancellationException;
  }

  synchronized List<SocketMessage> messages() {
    return List.copyOf(messages);
  }

  Instant start() {
    return start;
  }

  synchronized Duration duration() {
    return Duration.between(start, end == null ? Instant.now() : end);
  }

  /** Notes the messages on their way to one side of a WebSocket. */
  private class MessageRecorder implements SocketPeer {
    private static final int BYTES_PER_ENTRY = 100;

    private final SocketPeer next;
    private final boolean fromPage;

    MessageRecorder(SocketPeer next, boolean fromPage) {
      this.next = next;
      this.fromPage = fromPage;
    }

    @Override
    public void send(String text) {
      note(false, text);
      next.send(text);
    }

    @Override
    public void send(byte[] bytes) {
      note(true, Base64.getEncoder().encodeToString(bytes));
      next.send(bytes);
    }

    @Override
    public void close(int code, String reason) {
      next.close(code, reason);
    }

    private void note(boolean binary, String data) {
      keep(
          BYTES_PER_ENTRY + data.length(),
          () -> messages.add(new SocketMessage(fromPage, binary, data, Instant.now())));
    }
  }

  private final class PageRecorder extends MessageRecorder implements SocketListener {
    private final SocketListener page;

    PageRecorder(SocketListener page) {
      super(page, /* fromPage= */ false);
      this.page = page;
    }

    @Override
    public void onOpen(ResourceResponse handshake, SocketPeer server) {
      answered(handshake);
      page.onOpen(handshake, new MessageRecorder(server, /* fromPage= */ true));
    }
  }
}

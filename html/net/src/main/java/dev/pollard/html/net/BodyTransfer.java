package dev.pollard.html.net;

import dev.pollard.html.internal.client.DecodedBody;
import dev.pollard.html.internal.client.Reply;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.http.TruncatedBodyException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Reads a response's body, into one array or for a listener. */
final class BodyTransfer extends Transfer<ResourceResponse> {
  /** A browser does not wait for the body of a redirect. Reading it saves the connection. */
  private static final Duration REDIRECT_PATIENCE = Duration.ofMillis(250);

  private final @Nullable ResponseListener listener;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private volatile @Nullable ResourceResponse head;
  private boolean hasData;
  private boolean unfinished;

  BodyTransfer(
      ResourceRequest request,
      @Nullable ResponseListener listener,
      Duration timeout,
      int maxBytes) {
    super(request, HeaderList.EMPTY, timeout, maxBytes);
    this.listener = listener;
  }

  @Override
  protected void receive(Reply reply) throws IOException {
    ResourceResponse received = headOf(reply);
    if (reply.status() < 200) {
      throw new IOException("the server switched protocols, unasked");
    }
    head = received;
    if (listener != null && !result.isDone()) {
      if (isReadByScript()) {
        stopTimer(); // Script may read such a body for as long as it likes.
      }
      listener.onHead(received);
    }
    if (isRedirect(received)) {
      setTimer(REDIRECT_PATIENCE, () -> result.complete(received));
    }
    try (DecodedBody body = new DecodedBody(reply, maxBytes, isReadByScript())) {
      for (byte[] piece = body.next(); piece != null && !result.isDone(); piece = body.next()) {
        hasData = true;
        if (listener == null) {
          bytes.writeBytes(piece);
        } else {
          listener.onData(piece);
        }
      }
      unfinished = body.isUnfinished();
    }
  }

  @Override
  protected void ended(@Nullable Throwable failure) {
    ResourceResponse received = head;
    if (received != null && failure == null) {
      finish(received, unfinished ? TruncatedBodyException.unfinishedCoding() : null);
    } else if (received != null && isRedirect(received)) {
      result.complete(received);
    } else if (received != null && failure instanceof IOException cut && leavesPartOfBody(cut)) {
      finish(received, cut);
    } else {
      fail(Objects.requireNonNull(failure));
    }
  }

  private boolean isReadByScript() {
    return listener != null && request.getDestination().isEmpty();
  }

  private void finish(ResourceResponse received, @Nullable IOException truncation) {
    if (listener != null && truncation != null) {
      result.completeExceptionally(TruncatedBodyException.of(request, truncation));
    } else {
      result.complete(received.withBody(bytes.toByteArray(), truncation));
    }
  }

  private boolean leavesPartOfBody(IOException failure) {
    return !(failure instanceof DecodedBody.TooLargeException)
        && (hasData || !(failure instanceof ZipException));
  }

  private static boolean isRedirect(ResourceResponse response) {
    return HttpSyntax.isRedirect(response.getStatus()) && response.getHeaders().has("Location");
  }
}

package dev.pollard.html.internal.browsing;

import dev.pollard.html.internal.fetch.FetchListener;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.http.PieceQueue;
import dev.pollard.html.internal.loop.Inbox;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A fetch whose response comes to an environment in tasks: the head, each piece, and the end. */
public abstract class StreamedFetch {
  private @Nullable CompletableFuture<FetchResponse> fetch;
  private boolean cancelled;

  protected abstract void onResponse(FetchResponse head);

  protected abstract void onData(byte[] piece);

  /** The failure is null if the body came whole. There may have been no response before it. */
  protected abstract void onEnd(@Nullable Throwable failure);

  /** Starts the request. A failed wait shows the name of the API before it. */
  public final void start(Environment environment, String api, FetchRequest request) {
    Inbox inbox = environment.loop().openInbox(environment, api + " " + request);
    PieceQueue pieces = new PieceQueue();
    FetchListener listener =
        new FetchListener() {
          @Override
          public void onResponse(FetchResponse head) {
            inbox.post(() -> unlessCancelled(() -> opened(inbox, head)));
          }

          @Override
          public void onData(byte[] piece) {
            if (pieces.add(piece)) {
              inbox.post(() -> unlessCancelled(() -> StreamedFetch.this.onData(pieces.remove())));
            }
          }
        };
    fetch = environment.network().stream(request, environment.fetchClient(), listener);
    inbox.endWith(fetch, (response, failure) -> unlessCancelled(() -> onEnd(failure)));
  }

  /** Aborts the request. None of the three methods is called after this. */
  public final void cancel() {
    cancelled = true;
    if (fetch != null) {
      fetch.cancel(true);
    }
  }

  private void opened(Inbox inbox, FetchResponse head) {
    if (head.isEventStream()) {
      inbox.stayOpen();
    }
    onResponse(head);
  }

  private void unlessCancelled(Runnable steps) {
    if (!cancelled) {
      steps.run();
    }
  }
}

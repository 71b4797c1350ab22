package dev.pollard.html.internal.loop;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Work on another thread that gives an event loop any number of tasks, and then a last one. It
 * starts as a request: the loop is not idle while it lasts, and a virtual clock waits a while for
 * it.
 */
public final class Inbox {
  final TaskOwner owner;
  final String description;
  private final InFlight inFlight;

  /** How long the loop had waited in all when this began. */
  final long startedAt;

  @Nullable CompletableFuture<?> future;
  boolean holdsClock = true;
  boolean background;

  Inbox(InFlight inFlight, TaskOwner owner, String description) {
    this.inFlight = inFlight;
    this.owner = owner;
    this.description = description;
    startedAt = inFlight.waited();
  }

  /** Queues a task. This is the one method that any thread may call. */
  public void post(Runnable steps) {
    inFlight.deliver(this, steps, /* last= */ false);
  }

  /**
   * Ends with a task that takes the future's value or its failure. The future is cancelled if the
   * owner ends first.
   */
  public <T> void endWith(
      CompletableFuture<T> end, BiConsumer<? super @Nullable T, @Nullable Throwable> steps) {
    future = end;
    if (!owner.isActive()) {
      end.cancel(true);
    }
    var unused =
        end.whenComplete(
            (value, failure) ->
                inFlight.deliver(
                    this,
                    () ->
                        steps.accept(
                            value,
                            failure instanceof CompletionException ? failure.getCause() : failure),
                    /* last= */ true));
  }

  /** Makes this work that nobody needs the result of: once it is silent, the loop may be idle. */
  public void moveToBackground() {
    inFlight.moveToBackground(this);
  }

  /** Makes this an open connection, which is in the background and does not hold the clock. */
  public void stayOpen() {
    holdsClock = false;
    moveToBackground();
  }

  /** Notes that the page has sent something, to which an answer may come. */
  public void expectAnswer() {
    inFlight.breakSilence();
  }
}

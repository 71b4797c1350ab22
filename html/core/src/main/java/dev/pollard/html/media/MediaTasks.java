package dev.pollard.html.media;

import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.webidl.DOMException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A media element's tasks and {@code play()} promises. A new load drops the old load's tasks. */
final class MediaTasks {
  private final HTMLMediaElement media;
  private final List<CompletableFuture<Void>> promises = new ArrayList<>();

  /** For each queued task that has taken promises, the steps that settle them. */
  private final Deque<Runnable> settlements = new ArrayDeque<>();

  private int generation;

  MediaTasks(HTMLMediaElement media) {
    this.media = media;
  }

  void queue(Runnable steps) {
    Page page = Page.of(media);
    if (page != null) {
      page.queueTask(unlessDropped(steps));
    }
  }

  void queueEvent(String type) {
    queue(() -> Events.fire(media, type));
  }

  /** Runs the steps once the running script or listener has finished. */
  void awaitStableState(Runnable steps) {
    Page page = Page.of(media);
    if (page != null) {
      page.queueMicrotask(unlessDropped(steps));
    }
  }

  CompletableFuture<Void> newPromise() {
    CompletableFuture<Void> promise = new CompletableFuture<>();
    promises.add(promise);
    return promise;
  }

  /** Takes the pending promises, and settles them after a task: rejected, if there is an error. */
  void queueAndSettle(Runnable steps, @Nullable DOMException error) {
    Runnable settle = takePromises(error);
    settlements.add(settle);
    queue(
        () -> {
          settlements.remove(settle);
          steps.run();
          settle.run();
        });
  }

  /** Takes the pending promises, and gives the steps that settle them. */
  Runnable takePromises(@Nullable DOMException error) {
    List<CompletableFuture<Void>> taken = List.copyOf(promises);
    promises.clear();
    return () -> {
      for (CompletableFuture<Void> promise : taken) {
        if (error == null) {
          promise.complete(null);
        } else {
          promise.completeExceptionally(error);
        }
      }
    };
  }

  /** Drops the queued tasks, though the promises that they took are still settled. */
  void dropAll() {
    generation++;
    while (!settlements.isEmpty()) {
      settlements.remove().run();
    }
  }

  private Runnable unlessDropped(Runnable steps) {
    int queuedIn = generation;
    return () -> {
      if (generation == queuedIn) {
        steps.run();
      }
    };
  }
}

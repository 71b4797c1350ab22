package dev.pollard.wpt;

import dev.pollard.wpt.results.FileResult;
import dev.pollard.wpt.results.PageResult;
import dev.pollard.wpt.results.TestFile;
import dev.pollard.wpt.server.Checkout;
import dev.pollard.wpt.server.TestPages;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Runs files side by side, so that one that hangs or crashes fails alone. */
final class Runner {
  static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(2);
  static final int DEFAULT_THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

  /** What a main thread usually has. */
  private static final long STACK_BYTES = 8L << 20;

  private final Checkout checkout;
  private final Duration timeout;
  private final int threads;

  /** The timeout is the real time that one page may take. */
  Runner(Checkout checkout, Duration timeout, int threads) {
    this.checkout = checkout;
    this.timeout = timeout;
    this.threads = threads;
  }

  /** Gives the results in the files' order, and tells the listener of each in that order too. */
  List<FileResult> run(List<TestFile> files, Consumer<FileResult> listener) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<CompletableFuture<FileResult>> pending =
          files.stream().map(file -> CompletableFuture.supplyAsync(() -> run(file), pool)).toList();
      List<FileResult> results = new ArrayList<>();
      for (CompletableFuture<FileResult> future : pending) {
        results.add(future.join());
        listener.accept(future.join());
      }
      return results;
    } finally {
      pool.shutdownNow();
    }
  }

  FileResult run(TestFile file) {
    return new FileResult(
        file, TestPages.idsOf(checkout, file.path()).stream().map(this::runPage).toList());
  }

  /**
   * The window's own limits end a page whose script hangs. Nothing can end a loop in Java, so each
   * page has a thread that can be left behind.
   */
  private PageResult runPage(String id) {
    PageRun run = new PageRun(checkout, id, timeout);
    FutureTask<PageResult> task = new FutureTask<>(run::run);
    Thread thread = new Thread(null, task, "wpt " + id, STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(timeout.multipliedBy(2).plusSeconds(5).toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      return run.failure(PageResult.Status.TIMEOUT, "stuck" + where(thread.getStackTrace()));
    } catch (ExecutionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      return run.failure(PageResult.Status.CRASH, cause + where(cause.getStackTrace()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return run.failure(PageResult.Status.ERROR, "the run was interrupted");
    } finally {
      task.cancel(true);
    }
  }

  private static String where(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .filter(frame -> frame.getClassName().startsWith("dev.pollard."))
        .limit(4)
        .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
        .collect(Collectors.joining());
  }
}

package dev.pollard.perf;

import dev.pollard.dom.Document;
import dev.pollard.html.Html;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Parses, queries and writes separate documents, on two threads or, as the peer, on one. */
@State(Scope.Thread)
@Warmup(iterations = 24, time = 1)
public class Threading extends Turns {
  private final List<String> pages = Pages.all();

  private final ExecutorService threads = Executors.newFixedThreadPool(2);

  @Override
  public Object pollard() throws InterruptedException, ExecutionException {
    Future<Integer> first = threads.submit(this::batch);
    Future<Integer> second = threads.submit(this::batch);
    return first.get() + second.get();
  }

  @Override
  public Object peer() throws InterruptedException, ExecutionException {
    return threads.submit(() -> batch() + batch()).get();
  }

  @TearDown
  public void close() {
    threads.shutdown();
  }

  /** Long enough that handing it to a thread costs nothing beside it. */
  private int batch() {
    return IntStream.range(0, 5).map(round -> work()).sum();
  }

  private int work() {
    int total = 0;
    for (String page : pages) {
      Document document = Html.parse(page);
      total +=
          document.querySelectorAll("a[href]").getLength()
              + Objects.requireNonNull(document.getDocumentElement()).getOuterHTML().length();
    }
    return total;
  }
}

package dev.pollard.perf;

import dev.pollard.dom.Document;
import dev.pollard.html.Html;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The same work on generated pages of 2 MB and of 20 MB. */
@State(Scope.Thread)
public class LargePages extends Growth {
  @Param({"parse", "select", "inner-text", "clone", "serialize"})
  public String job = "";

  private int seed;

  @Override
  int smallSize() {
    return 2_000_000;
  }

  @Override
  int steps() {
    return job.equals("select") ? Pages.SELECTORS.size() : 1;
  }

  @Override
  Supplier<?> prepare(int size) {
    String page = GeneratedPage.of(size, seed++);
    Document document = Html.parse(page);
    Answers.mustAgree(Pages.counts(document), Pages.counts(Pages.withJsoup(page)));
    return switch (job) {
      case "parse" -> () -> Html.parse(page);
      case "select" -> {
        Iterator<String> selectors =
            IntStream.iterate(0, i -> (i + 1) % steps()).mapToObj(Pages.SELECTORS::get).iterator();
        yield () -> document.querySelectorAll(selectors.next());
      }
      case "inner-text" -> () -> Objects.requireNonNull(document.getBody()).getInnerText();
      case "clone" -> () -> document.cloneNode(true);
      default -> () -> Html.serialize(document);
    };
  }
}

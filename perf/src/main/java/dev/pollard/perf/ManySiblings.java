package dev.pollard.perf;

import dev.pollard.dom.Document;
import dev.pollard.html.Html;
import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Selectors that look along a list of 10,000 siblings, and of 100,000. */
@State(Scope.Thread)
public class ManySiblings extends Growth {
  private static final List<String> SELECTORS =
      List.of(
          "li:nth-child(2n)",
          "li:nth-last-of-type(2n)",
          "li:nth-child(n of .a)",
          "li.a + li",
          "h1 ~ li.a",
          "li.a:has(~ hr)");

  @Override
  int smallSize() {
    return 10_000;
  }

  @Override
  Supplier<Integer> prepare(int size) {
    Document document =
        Html.parse(
            "<!doctype html><h1></h1>" + "<li class=a></li><li></li>".repeat(size / 2) + "<hr>");
    Supplier<Integer> count =
        () ->
            SELECTORS.stream()
                .mapToInt(selector -> document.querySelectorAll(selector).getLength())
                .sum();
    Answers.mustAgree(count.get(), SELECTORS.size() * size / 2);
    return count;
  }
}

package dev.pollard.perf;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.html.Html;
import java.util.Objects;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The loops over live collections that browsers run in quadratic time. */
@State(Scope.Thread)
public class CollectionLoops extends Growth {
  @Param({"forwards", "backwards", "drain", "drain-from-end", "unclass", "append"})
  public String job = "";

  @Override
  int smallSize() {
    return 5000;
  }

  @Override
  boolean usesUpInput() {
    return true;
  }

  @Override
  Supplier<Integer> prepare(int size) {
    Document document =
        Html.parse("<!doctype html><main></main>" + "<p class=x>text</p>\n".repeat(size));
    return () -> loop(document, size);
  }

  /** Returns how many rounds the loop made. */
  private int loop(Document document, int size) {
    HTMLCollection<Element> byClass = document.getElementsByClassName("x");
    HTMLCollection<Element> byTag = document.getElementsByTagName("p");
    int rounds = 0;
    switch (job) {
      case "forwards", "backwards" -> {
        boolean forwards = job.equals("forwards");
        for (; rounds < byClass.getLength(); rounds++) {
          at(byClass, forwards ? rounds : byClass.getLength() - 1 - rounds)
              .setAttribute("title", "seen");
        }
      }
      case "drain", "drain-from-end" -> {
        boolean fromStart = job.equals("drain");
        for (; byTag.getLength() > 0; rounds++) {
          at(byTag, fromStart ? 0 : byTag.getLength() - 1).remove();
        }
      }
      case "unclass" -> {
        for (; byClass.getLength() > 0; rounds++) {
          at(byClass, 0).getClassList().remove("x");
        }
      }
      default -> {
        Element main = at(document.getElementsByTagName("main"), 0);
        for (; main.getChildren().getLength() < size; rounds++) {
          main.appendChild(document.createElement("p"));
        }
      }
    }
    return rounds;
  }

  private static Element at(HTMLCollection<Element> collection, int index) {
    return Objects.requireNonNull(collection.item(index));
  }
}

package dev.pollard.perf;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.html.Html;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The loops over live collections that browsers run in quadratic time. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
public class CollectionLoops extends WarmHeap {
  @Param({"forwards", "backwards", "drain", "drain-from-end", "unclass", "append"})
  public String job = "";

  @Param({"5000", "50000"})
  public int size;

  private Document template = Html.parse("");
  private Document document = template;

  @Setup
  public void prepare() {
    template = Html.parse("<!doctype html><main></main>" + "<p class=x>text</p>\n".repeat(size));
    renew();
    Answers.mustAgree(run(), size);
  }

  @Setup(Level.Invocation)
  public void renew() {
    document = template.cloneNode(true);
  }

  /** Returns how many rounds the loop made. */
  @Benchmark
  public int run() {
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

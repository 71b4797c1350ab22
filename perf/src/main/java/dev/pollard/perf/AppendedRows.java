package dev.pollard.perf;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import dev.pollard.layout.Layout;
import java.util.Objects;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Appends a row and reads its height, 1,000 times and 10,000 times. */
@State(Scope.Thread)
public class AppendedRows extends Growth {
  private static final double LINE_HEIGHT = 18;

  @Param({"blocks", "table"})
  public String job = "";

  @Override
  int smallSize() {
    return 1000;
  }

  @Override
  boolean usesUpInput() {
    return true;
  }

  @Override
  Supplier<Double> prepare(int size) {
    Document document =
        Html.parse(
            "<!doctype html><style>td { padding: 0 }</style><div></div><table><tbody></table>");
    boolean table = job.equals("table");
    Element list = Objects.requireNonNull(document.querySelector(table ? "tbody" : "div"));
    return () -> {
      double total = 0;
      for (int i = 0; i < size; i++) {
        list.insertAdjacentHTML(
            "beforeend", table ? "<tr><td>Row<td>" + i : "<div>Row " + i + "</div>");
        Element row = Objects.requireNonNull(list.getLastElementChild());
        total += Objects.requireNonNull(Layout.boxOf(row)).getHeight();
      }
      Answers.mustAgree(total, size * LINE_HEIGHT);
      return total;
    };
  }
}

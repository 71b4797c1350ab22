package dev.pollard.perf;

import dev.pollard.html.Html;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Reads one cell of each row of a 4 MB table, from bytes, and drops the row. There is no text
 * between the rows, which jsoup would keep.
 */
@State(Scope.Thread)
@Warmup(iterations = 16, time = 1)
public class Streaming extends Turns {
  private final byte[] table =
      IntStream.range(0, 30_000)
          .mapToObj(
              row ->
                  ("<tr class=\"item\"><td>%1$d</td><td><a href=\"/items/%1$d\">Thé nº %1$d</a></td>"
                          + "<td class=\"price\">%2$d.50</td><td>In stock</td>\n</tr>")
                      .formatted(row, row % 97))
          .collect(Collectors.joining("", "<!DOCTYPE html><meta charset=utf-8><table>", "</table>"))
          .getBytes(StandardCharsets.UTF_8);

  @Setup
  public void check() throws IOException {
    Answers.mustAgree(pollard(), peer());
  }

  @Override
  public Object pollard() throws IOException {
    return Html.stream(new ByteArrayInputStream(table), "tr.item")
        .mapToInt(row -> Objects.requireNonNull(row.getFirstElementChild()).text().hashCode())
        .sum();
  }

  @Override
  public Object peer() throws IOException {
    Reader text = new InputStreamReader(new ByteArrayInputStream(table), StandardCharsets.UTF_8);
    org.jsoup.select.Evaluator rows = org.jsoup.select.Selector.evaluatorOf("tr.item");
    int sum = 0;
    try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(text, "")) {
      for (var row = parser.selectNext(rows); row != null; row = parser.selectNext(rows)) {
        sum += row.child(0).text().hashCode();
        row.remove();
      }
    }
    return sum;
  }
}

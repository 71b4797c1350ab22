package dev.pollard.perf;

import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import org.htmlunit.WebClient;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Opens a window on a page whose script sets the title, and closes it. */
@State(Scope.Thread)
@Warmup(iterations = 24, time = 1)
public class Scripts extends Turns {
  private static final String SMALL =
      "document.title = document.querySelector('p').textContent + 6 * 7;";
  private static final String TABLE =
      """
      var body = document.body.appendChild(document.createElement('table')).appendChild(document.createElement('tbody'));
      for (var i = 0; i < 1000; i++) {
        var row = document.createElement('tr');
        row.className = i % 2 ? 'odd' : 'even';
        for (var j = 0; j < 4; j++) {
          var cell = document.createElement('td');
          cell.textContent = i * j;
          row.appendChild(cell);
        }
        body.appendChild(row);
      }
      var cells = document.querySelectorAll('tr.odd > td'), sum = 0;
      for (var k = 0; k < cells.length; k++) sum += Number(cells[k].textContent);
      document.title = sum + ' in ' + document.getElementsByTagName('tr').length;
      """;

  @Param({"window", "table"})
  public String job = "";

  private final WindowOptions options = WindowOptions.builder().scripts(true).build();
  private String page = "";

  @Setup
  public void prepare() {
    page =
        "<!doctype html><title></title><p>Answer: </p><script>"
            + (job.equals("table") ? TABLE : SMALL)
            + "</script>";
    Answers.mustAgree(pollard(), job.equals("table") ? "1500000 in 1000" : "Answer: 42");
    Answers.mustAgree(pollard(), peer());
  }

  @Override
  public String pollard() {
    try (Window window = Window.fromHtml(page, options)) {
      return window.getDocument().getTitle();
    }
  }

  @Override
  public String peer() {
    try (WebClient client = HtmlUnit.client()) {
      return HtmlUnit.load(client, page).getTitleText();
    }
  }
}

package dev.pollard.perf;

import dev.pollard.dom.Element;
import dev.pollard.events.Event;
import dev.pollard.events.EventInit;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.util.Objects;
import org.htmlunit.WebClient;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.HtmlPage;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Dispatches a bubbling event from Java through 20 ancestors to one listener. HtmlUnit's listeners
 * can only be scripts; Pollard's is a lambda in one job, and the same script in the other.
 */
@State(Scope.Thread)
public class Dispatch extends Turns {
  private static final String PAGE =
      "<!doctype html><body>"
          + "<div>".repeat(18)
          + "<p id=target></p>"
          + "<script>var heard = 0; function hear() { heard++; } document.body.addEventListener('ping', hear);</script>";

  @Param({"java", "script"})
  public String job = "";

  private int heard;
  private final Window window =
      Window.fromHtml(PAGE, WindowOptions.builder().scripts(true).build());
  private final Element ours =
      Objects.requireNonNull(window.getDocument().getElementById("target"));
  private final EventInit bubbles = EventInit.builder().bubbles(true).build();
  private final WebClient client = HtmlUnit.client();
  private final HtmlPage page = HtmlUnit.load(client, PAGE);
  private final DomElement theirs = page.getElementById("target");

  @Setup
  public void check() {
    if (job.equals("java")) {
      window.evaluate("document.body.removeEventListener('ping', hear)");
      Objects.requireNonNull(window.getDocument().getBody())
          .addEventListener("ping", event -> heard++);
    }
    pollard();
    peer();
    Answers.mustAgree(heard + window.evaluate("heard", Integer.class), 1);
    Answers.mustAgree("1", page.executeJavaScript("'' + heard").getJavaScriptResult().toString());
  }

  @TearDown
  public void close() {
    window.close();
    client.close();
  }

  @Override
  public Boolean pollard() {
    return ours.dispatchEvent(new Event("ping", bubbles));
  }

  @Override
  public @Nullable Object peer() {
    return theirs.fireEvent("ping");
  }
}

package dev.pollard.examples;

import dev.pollard.html.scripting.ScriptLimits;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.html.user.User;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Embeds a page with scripts: Java gives it a function, acts as its user and calls into it. */
public final class EmbeddedWidget implements AutoCloseable {
  private static final String PAGE =
      """
      <input placeholder=Product><output></output>
      <script type=module>
        const input = document.querySelector('input'), output = document.querySelector('output');
        let pause;
        input.addEventListener('input', () => {
          output.value = '';
          clearTimeout(pause);
          pause = setTimeout(() => {
            const price = priceOf(input.value);
            output.value = price === null ? 'Not in stock' : `$${price.toFixed(2)}`;
          }, 500);
        });
        window.total = async names => names.reduce((sum, name) => sum + priceOf(name), 0);
      </script>
      """;

  private final Window window;

  /** Opens the page, whose only way out is a function that looks in these prices. */
  public EmbeddedWidget(Map<String, Double> prices) {
    WindowOptions options =
        WindowOptions.builder()
            .scripts(true)
            .scriptLimits(ScriptLimits.builder().maxTime(Duration.ofSeconds(10)).build())
            .onNewPage(page -> page.expose("priceOf", arguments -> prices.get(arguments.get(0))))
            .build();
    window = Window.fromHtml(PAGE, options);
  }

  /** Prints a price and a total. */
  public static void main(String[] args) {
    try (EmbeddedWidget widget = new EmbeddedWidget(Map.of("Tea", 2.5, "Milk", 1.25))) {
      System.out.println("Tea: " + widget.lookUp("Tea"));
      System.out.println("Tea and milk: " + widget.total(List.of("Tea", "Milk")));
    }
  }

  /** Enters a name and gives what the page then shows. Its half-second pause takes no real time. */
  public String lookUp(String name) {
    User.fill(window.waitFor("input"), name);
    return window.waitFor("output:not(:empty)").getTextContent();
  }

  /** Calls the page's asynchronous function, and waits for its result. */
  public double total(List<String> names) {
    ScriptValue total = Objects.requireNonNull(window.evaluate("total", ScriptValue.class));
    return (Double) Objects.requireNonNull(window.await(total.call(names)));
  }

  @Override
  public void close() {
    window.close();
  }
}

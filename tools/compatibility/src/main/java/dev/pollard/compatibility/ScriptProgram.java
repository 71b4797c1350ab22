package dev.pollard.compatibility;

import dev.pollard.html.net.Fixtures;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;

/** Runs a page's scripts as a program written for 0.1.0 would. It must never change. */
public final class ScriptProgram {
  private static final String PAGE =
      """
      <body><script>
        setTimeout(async () => {
          document.body.innerHTML = '<p id=price>' + await (await fetch('/price')).json();
        }, 5000);
      </script>
      """;

  private ScriptProgram() {}

  public static void main(String[] args) {
    ResourceLoader shop =
        Fixtures.builder("https://shop.test/").html("/", PAGE).json("/price", "12.5").build();
    WindowOptions options = WindowOptions.builder().scripts(true).loader(shop).build();
    try (Window window = Window.fromUrl("https://shop.test/", options)) {
      System.out.println(window.waitFor("#price").getTextContent());
      System.out.println(window.evaluate("String(price.textContent * 2)"));
    }
  }
}

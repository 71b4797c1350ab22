package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.window.Viewport;

/** Where a document is shown. */
public final class Displays {

  private Displays() {}

  public static Device deviceOf(Document document) {
    return Tree.state(document).global instanceof Environment page
        ? deviceOf(page)
        : device(Viewport.DEFAULT, Tree.state(document).scripting);
  }

  public static Device deviceOf(Environment page) {
    return device(page.viewport(), page.isScriptingEnabled());
  }

  private static Device device(Viewport viewport, boolean scripting) {
    return new Device(
        viewport.getWidth(), viewport.getHeight(), viewport.getPixelRatio(), scripting);
  }
}

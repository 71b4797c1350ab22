package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.DocumentState;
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

  /**
   * Whether the document's elements have styles. One that script made and no window shows has none,
   * as in a browser. One that Java made is styled as if it were shown.
   */
  static boolean isShown(Document document) {
    DocumentState state = Tree.state(document);
    return state.window != null || state.global == null;
  }
}

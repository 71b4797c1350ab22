package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.values.Device;

/** Where a document is shown. */
public final class Displays {
  private static final Device NO_WINDOW = new Device(1024, 768, 1);

  private Displays() {}

  public static Device deviceOf(Document document) {
    return NO_WINDOW;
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

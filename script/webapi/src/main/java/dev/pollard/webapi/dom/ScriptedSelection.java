package dev.pollard.webapi.dom;

import dev.pollard.dom.Document;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.selection.Selection;
import dev.pollard.html.window.Window;
import org.jspecify.annotations.Nullable;

/** Script has a selection only in a document that a window shows. */
public final class ScriptedSelection {
  private ScriptedSelection() {}

  public static @Nullable Selection getSelection(Document document) {
    return Page.of(document) == null ? null : Selection.of(document);
  }

  public static @Nullable Selection getSelection(Window window) {
    return getSelection(window.getDocument());
  }
}

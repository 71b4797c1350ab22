package dev.pollard.html.internal.focus;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.html.internal.browsing.Page;
import org.jspecify.annotations.Nullable;

/** The members through which script sees the focus. */
public final class ScriptedFocus {
  private ScriptedFocus() {}

  public static @Nullable Element getActiveElement(Node root) {
    return Focus.activeElement(root);
  }

  public static void focus(Element element, FocusOptions options) {
    if (options.getPreventScroll()) {
      Focus.focus(element);
    } else {
      Focus.focusAndReveal(element);
    }
  }

  public static boolean hasFocus(Document document) {
    Page page = Page.of(document);
    return page != null && FocusedFrames.hasFocus(page);
  }
}

package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.sheets.AnimationHints;
import dev.pollard.html.internal.css.sheets.ImportRule;
import dev.pollard.html.internal.css.values.Device;
import org.jspecify.annotations.Nullable;

/** What shows a document, as styles see it. */
public interface Display extends AnimationHints.Listener {
  /** The width of a window that was given none, and of a document that has no window. */
  int DEFAULT_WIDTH = 1024;

  /** The height, likewise. */
  int DEFAULT_HEIGHT = 768;

  Device device();

  /** The {@code <iframe>} or {@code <frame>} that the document is in, if any. */
  @Nullable Element frame();

  /**
   * Loads the sheet of an {@code @import} rule that was inserted after its own sheet had loaded.
   */
  void loadImport(ImportRule rule);

  static Device deviceOf(Document document) {
    DocumentState state = Tree.state(document);
    return state.global instanceof Display display
        ? display.device()
        : new Device(DEFAULT_WIDTH, DEFAULT_HEIGHT, 1, state.scripting);
  }
}

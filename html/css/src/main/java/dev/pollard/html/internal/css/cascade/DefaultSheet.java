package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.internal.DocumentState;
import dev.pollard.html.internal.css.sheets.Sheet;
import dev.pollard.html.internal.css.values.DataFile;
import dev.pollard.html.internal.css.values.Device;
import java.util.List;

/** The styles that elements have before a page's own. All threads share them, read-only. */
final class DefaultSheet {
  private static final Sheet STANDARD = load("default.css");
  private static final RuleIndex INDEX = new RuleIndex(List.of(STANDARD), Device.NONE);

  /** Loaded only for a document that needs it. */
  private static final class Quirks {
    static final RuleIndex INDEX =
        new RuleIndex(List.of(STANDARD, load("quirks.css")), Device.NONE);
  }

  private DefaultSheet() {}

  static RuleIndex indexFor(DocumentState.Mode mode) {
    return mode == DocumentState.Mode.QUIRKS ? Quirks.INDEX : INDEX;
  }

  private static Sheet load(String name) {
    Sheet sheet =
        new Sheet(
            new Sheet.Source(null, null, false, true), DataFile.read(DefaultSheet.class, name));
    // Parsed now, since parsing on first use is not safe once the sheet is shared.
    sheet.rules();
    return sheet;
  }
}

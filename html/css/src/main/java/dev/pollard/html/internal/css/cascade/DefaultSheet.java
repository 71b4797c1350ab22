package dev.pollard.html.internal.css.cascade;

import dev.pollard.html.internal.css.sheets.Rule;
import dev.pollard.html.internal.css.sheets.Sheet;
import dev.pollard.html.internal.css.sheets.StyleRule;
import dev.pollard.html.internal.css.values.DataFile;
import dev.pollard.html.internal.css.values.Device;
import java.util.List;

/** The styles that elements have before a page's own. All threads share them, read-only. */
final class DefaultSheet {
  static final RuleIndex INDEX = load();

  private DefaultSheet() {}

  private static RuleIndex load() {
    Sheet sheet =
        new Sheet(
            new Sheet.Source(null, null, false, true),
            DataFile.read(DefaultSheet.class, "default.css"));
    for (Rule rule : sheet.rules().all()) {
      if (rule instanceof StyleRule style) {
        // Parsed now, since parsing on first use is not safe once the sheet is shared.
        style.block();
      }
    }
    return new RuleIndex(List.of(sheet), Device.NONE);
  }
}

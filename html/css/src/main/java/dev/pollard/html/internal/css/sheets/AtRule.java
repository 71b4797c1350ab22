package dev.pollard.html.internal.css.sheets;

import dev.pollard.webidl.internal.Ascii;

/** The at-rules that hold descriptors or declarations, and no other rules. */
public enum AtRule {
  FONT_FACE,
  PROPERTY,
  PAGE,
  COUNTER_STYLE;

  String keyword() {
    return "@" + Ascii.toLower(name()).replace('_', '-');
  }
}

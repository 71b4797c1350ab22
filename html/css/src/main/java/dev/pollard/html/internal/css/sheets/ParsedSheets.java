package dev.pollard.html.internal.css.sheets;

import dev.pollard.dom.Document;
import dev.pollard.html.internal.css.values.LruCache;

/**
 * The rules of the sheets that were used last, for all documents and threads. The pages of a site
 * share their sheets, and so do the instances of a component. Each sheet gets copies of the rules,
 * so these are never changed.
 */
final class ParsedSheets {
  private static final int MAX_CHARACTERS = 1 << 21;

  /** What a sheet counts for, beside its characters. */
  private static final int SHEET_WEIGHT = 256;

  private static final LruCache<String, RuleList> BY_TEXT =
      new LruCache<>(MAX_CHARACTERS, text -> SHEET_WEIGHT + text.length());

  private ParsedSheets() {}

  static RuleList rulesOf(String text) {
    RuleList rules;
    synchronized (BY_TEXT) {
      rules = BY_TEXT.find(text);
    }
    if (rules == null) {
      rules = new Sheet((Document) null, null).rules();
      RuleParser.parseSheet(text, rules);
      if (text.length() < MAX_CHARACTERS / 2) {
        synchronized (BY_TEXT) {
          BY_TEXT.put(text, rules);
        }
      }
    }
    return rules;
  }
}

package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.ImportRule;
import org.jspecify.annotations.Nullable;

/** {@code @import}. */
public final class CSSImportRule extends CSSRule {
  private final ImportRule rule;
  private final MediaList media;

  CSSImportRule(ImportRule rule) {
    super(rule, IMPORT_RULE);
    this.rule = rule;
    media = new MediaList(rule::media, rule::changed);
  }

  /** The address as it was written. */
  public String getHref() {
    return rule.href();
  }

  public MediaList getMedia() {
    return media;
  }

  /** The imported sheet, or null until it has loaded. */
  public @Nullable CSSStyleSheet getStyleSheet() {
    return CSSStyleSheet.of(rule.imported());
  }

  /** The name of the layer, empty for an anonymous one, or null for none. */
  public @Nullable String getLayerName() {
    return rule.layer();
  }

  /** The condition inside {@code supports(…)}, or null if there is none. */
  public @Nullable String getSupportsText() {
    return rule.supportsText();
  }
}

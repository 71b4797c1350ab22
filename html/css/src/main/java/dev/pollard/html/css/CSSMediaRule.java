package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.MediaRule;

/** {@code @media}. */
public final class CSSMediaRule extends CSSConditionRule {
  private final MediaList media;

  CSSMediaRule(MediaRule rule) {
    super(rule, MEDIA_RULE);
    media = new MediaList(rule::media, rule::changed);
  }

  public MediaList getMedia() {
    return media;
  }
}

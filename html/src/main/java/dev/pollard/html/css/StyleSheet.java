package dev.pollard.html.css;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.css.sheets.Sheet;
import dev.pollard.webidl.internal.PlatformObject;
import org.jspecify.annotations.Nullable;

/** What every kind of style sheet has. CSS is the only kind. */
public abstract class StyleSheet extends PlatformObject {
  private final Sheet sheet;
  private final MediaList media;

  StyleSheet(Sheet sheet) {
    this.sheet = sheet;
    media = new MediaList(sheet::media, sheet::changed);
  }

  final Sheet sheet() {
    return sheet;
  }

  public final String getType() {
    return "text/css";
  }

  /** The address of a linked or imported sheet, or null. */
  public final @Nullable String getHref() {
    return sheet.source().href();
  }

  public final @Nullable Element getOwnerNode() {
    return sheet.ownerNode();
  }

  public final @Nullable CSSStyleSheet getParentStyleSheet() {
    return CSSStyleSheet.of(sheet.parent());
  }

  public final @Nullable String getTitle() {
    return sheet.title();
  }

  public final MediaList getMedia() {
    return media;
  }

  public final boolean getDisabled() {
    return sheet.isDisabled();
  }

  public final void setDisabled(boolean disabled) {
    sheet.setDisabled(disabled);
  }
}

package dev.pollard.html.css;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.css.sheets.Sheet;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Objects;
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

  /** The {@code <style>} or {@code <link>} that gives this sheet, or null. */
  public final @Nullable Element getOwnerNode() {
    return sheet.ownerNode();
  }

  /** The sheet that imports this one, or null. */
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

  @Override
  public String toString() {
    return "StyleSheet[" + Objects.requireNonNullElse(getHref(), "inline") + "]";
  }
}

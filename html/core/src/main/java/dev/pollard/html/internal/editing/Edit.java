package dev.pollard.html.internal.editing;

import dev.pollard.html.internal.transfer.DataTransfer;
import org.jspecify.annotations.Nullable;

/**
 * A change to make at the selection.
 *
 * @param value the text, markup, URL or element name that the kind needs
 * @param pasted all the formats of what is pasted
 */
public record Edit(EditKind kind, String value, @Nullable DataTransfer pasted) {
  public Edit(EditKind kind, String value) {
    this(kind, value, null);
  }

  public Edit(EditKind kind) {
    this(kind, "");
  }
}

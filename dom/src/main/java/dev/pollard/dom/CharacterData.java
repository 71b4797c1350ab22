package dev.pollard.dom;

import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.webidl.DOMException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A node that holds a string. Offsets and counts are in UTF-16 code units; a count that is negative
 * or too large reaches to the end, and an offset out of range is an {@code IndexSizeError}.
 */
public abstract non-sealed class CharacterData extends Node implements ChildNode {
  String data;

  CharacterData(Document document, String data) {
    super(document);
    this.data = Objects.requireNonNull(data, "data");
  }

  public final String getData() {
    return data;
  }

  public final void setData(String data) {
    replace(0, getLength(), data);
  }

  public final int getLength() {
    return data.length();
  }

  /** A part of the data. */
  public final String substringData(int offset, int count) {
    return data.substring(offset, offset + clamp("substringData", offset, count));
  }

  /** Adds text at the end. */
  public final void appendData(String text) {
    replace(getLength(), 0, text);
  }

  /** Adds text before the offset. */
  public final void insertData(int offset, String text) {
    replace(offset, clamp("insertData", offset, 0), text);
  }

  /** Removes a part of the data. */
  public final void deleteData(int offset, int count) {
    replace(offset, clamp("deleteData", offset, count), "");
  }

  /** Puts text in the place of a part of the data. Ranges that point into it follow. */
  public final void replaceData(int offset, int count, String text) {
    replace(offset, clamp("replaceData", offset, count), text);
  }

  public final @Nullable Element getPreviousElementSibling() {
    return Siblings.elementBackFrom(previous);
  }

  public final @Nullable Element getNextElementSibling() {
    return Siblings.elementFrom(next);
  }

  @Override
  public final String getNodeValue() {
    return data;
  }

  @Override
  public final void setNodeValue(@Nullable String value) {
    setData(value == null ? "" : value);
  }

  @Override
  public final String getTextContent() {
    return data;
  }

  /** Checks the offset, and returns as much of the count as there is data for. */
  final int clamp(String operation, int offset, int count) {
    if (offset < 0 || offset > getLength()) {
      throw new DOMException(
          operation
              + ": offset "
              + offset
              + " is outside the "
              + getLength()
              + " code units of "
              + this,
          DOMException.INDEX_SIZE_ERROR);
    }
    int rest = getLength() - offset;
    return count < 0 ? rest : Math.min(count, rest);
  }

  /**
   * <a href="https://dom.spec.whatwg.org/#concept-cd-replace">Replace data</a>: the one way that it
   * changes.
   */
  private void replace(int offset, int count, String text) {
    Objects.requireNonNull(text, "data");
    String old = data;
    data =
        count == old.length()
            ? text
            : old.substring(0, offset).concat(text).concat(old.substring(offset + count));
    for (TreeObserver observer : document.state.observers()) {
      observer.dataReplaced(this, offset, count, text.length(), old);
    }
    Mutation.childrenChanged(parent);
  }
}

package dev.pollard.dom;

import dev.pollard.dom.internal.Name;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The options of {@link MutationObserver#observe}, checked and with what they imply filled in. */
record Interest(MutationObserverInit options, boolean attributes, boolean characterData) {
  static Interest of(MutationObserverInit options) {
    boolean attributes =
        Objects.requireNonNullElse(
            options.getAttributes(),
            options.getAttributeOldValue() != null || options.getAttributeFilter() != null);
    boolean characterData =
        Objects.requireNonNullElse(
            options.getCharacterData(), options.getCharacterDataOldValue() != null);
    Interest interest = new Interest(options, attributes, characterData);
    require(
        attributes || characterData || options.getChildList(),
        "one of childList, attributes and characterData must be true");
    require(
        attributes || !interest.wantsOldValue(MutationRecord.ATTRIBUTES),
        "attributeOldValue needs attributes");
    require(attributes || options.getAttributeFilter() == null, "attributeFilter needs attributes");
    require(
        characterData || !interest.wantsOldValue(MutationRecord.CHARACTER_DATA),
        "characterDataOldValue needs characterData");
    return interest;
  }

  boolean wants(String type, @Nullable Name attribute) {
    if (attribute == null) {
      return type.equals(MutationRecord.CHILD_LIST) ? options.getChildList() : characterData;
    }
    List<String> filter = options.getAttributeFilter();
    return attributes
        && (filter == null
            || (attribute.namespace == null && filter.contains(attribute.localName)));
  }

  boolean wantsOldValue(String type) {
    return Boolean.TRUE.equals(
        type.equals(MutationRecord.ATTRIBUTES)
            ? options.getAttributeOldValue()
            : options.getCharacterDataOldValue());
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalArgumentException("observe: " + rule);
    }
  }
}

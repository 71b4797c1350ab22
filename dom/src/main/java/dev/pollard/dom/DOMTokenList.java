package dev.pollard.dom;

import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A live view of an attribute as a set of words, such as {@link Element#getClassList}. Methods that
 * change it refuse an empty token ({@code SyntaxError}) and one with white space ({@code
 * InvalidCharacterError}). Iteration sees the tokens that there were when it began.
 */
public final class DOMTokenList extends PlatformObject implements Iterable<String> {
  private final Element element;
  private final String attribute;
  private final @Nullable Set<String> supported;

  // The tokens hold for as long as the attribute's value is this very string.
  private String parsedValue = "";
  private List<String> tokens = List.of();

  DOMTokenList(Element element, String attribute, @Nullable Set<String> supported) {
    this.element = element;
    this.attribute = attribute.intern();
    this.supported = supported;
  }

  public int getLength() {
    return toList().size();
  }

  /** The token at the index, or null if there is none. */
  public @Nullable String item(int index) {
    return index >= 0 && index < getLength() ? toList().get(index) : null;
  }

  /** Whether the token is there, in this very case. */
  public boolean contains(String token) {
    return toList().contains(token);
  }

  /** Adds the tokens that are not there yet. If one is invalid, none is added. */
  public void add(String... added) {
    validate("add", added);
    Set<String> set = new LinkedHashSet<>(toList());
    Collections.addAll(set, added);
    update(set);
  }

  /** Removes those of the tokens that are there. If one is invalid, none is removed. */
  public void remove(String... removed) {
    validate("remove", removed);
    Set<String> set = new LinkedHashSet<>(toList());
    for (String token : removed) {
      set.remove(token);
    }
    update(set);
  }

  /** Removes the token or adds it. Returns whether it is there now. */
  public boolean toggle(String token) {
    return toggle(token, !contains(token));
  }

  /** Makes the token present or absent, and returns {@code force}. */
  public boolean toggle(String token, boolean force) {
    validate("toggle", token);
    if (force && !contains(token)) {
      add(token);
    } else if (!force && contains(token)) {
      remove(token);
    }
    return force;
  }

  /**
   * Puts a new token in another's place. Returns false, and changes nothing, if that one is absent.
   */
  public boolean replace(String token, String newToken) {
    if (token.isEmpty() || newToken.isEmpty()) {
      throw emptyToken("replace");
    }
    validate("replace", token, newToken);
    if (!contains(token)) {
      return false;
    }
    Set<String> set = new LinkedHashSet<>();
    toList().forEach(old -> set.add(old.equals(token) ? newToken : old));
    update(set);
    return true;
  }

  /**
   * Whether the token means something in this attribute.
   *
   * @throws IllegalArgumentException if any token will do, as in {@code class}
   */
  public boolean supports(String token) {
    if (supported == null) {
      throw new IllegalArgumentException(
          "supports: \"" + attribute + "\" has no list of supported tokens");
    }
    return supported.contains(Ascii.toLower(token));
  }

  /** The attribute as written, or the empty string. */
  public String getValue() {
    return Attributes.valueOrEmpty(element, attribute);
  }

  public void setValue(String value) {
    Attributes.set(element, Name.of(attribute), value);
  }

  /** The present tokens, each once, in a list that never changes. */
  public List<String> toList() {
    String value = getValue();
    if (value != parsedValue) {
      tokens = List.copyOf(new LinkedHashSet<>(Ascii.split(value)));
      parsedValue = value;
    }
    return tokens;
  }

  public Stream<String> stream() {
    return toList().stream();
  }

  @Override
  public Iterator<String> iterator() {
    return toList().iterator();
  }

  @Override
  public String toString() {
    return getValue();
  }

  private void update(Set<String> set) {
    if (!set.isEmpty() || Tree.hasAttribute(element, attribute)) {
      setValue(String.join(" ", set));
    }
  }

  private static void validate(String operation, String... tokens) {
    for (String token : tokens) {
      if (token.isEmpty()) {
        throw emptyToken(operation);
      }
      for (int i = 0; i < token.length(); i++) {
        if (Ascii.isWhitespace(token.charAt(i))) {
          throw new DOMException(
              operation + ": the token \"" + token + "\" holds white space",
              DOMException.INVALID_CHARACTER_ERROR);
        }
      }
    }
  }

  private static DOMException emptyToken(String operation) {
    return new DOMException(operation + ": the token is empty", DOMException.SYNTAX_ERROR);
  }
}

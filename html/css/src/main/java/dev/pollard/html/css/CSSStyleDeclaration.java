package dev.pollard.html.css;

import dev.pollard.html.internal.css.sheets.Declarations;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of a {@code style} attribute or a rule, or an element's computed style.
 * Properties have their CSS names, such as {@code background-color}. Iterating gives the names of
 * the longhands and custom properties that have a value.
 *
 * <p>Changing one property of a {@code style} attribute keeps the declarations in it that Pollard
 * does not know, which a browser would drop. Changing a computed style throws a {@code
 * NoModificationAllowedError}.
 */
public final class CSSStyleDeclaration extends PlatformObject implements Iterable<String> {
  private final Declarations declarations;

  CSSStyleDeclaration(Declarations declarations) {
    this.declarations = declarations;
    Declarations.BEHIND.set(this, declarations);
  }

  /** All the declarations as text. It is empty for a computed style. */
  public String getCssText() {
    return declarations.block().toString();
  }

  /** Replaces all the declarations with the valid ones in the text. */
  public void setCssText(String text) {
    declarations.edit(
        "cssText",
        block -> {
          block.replaceWith(DeclarationBlock.parse(text, declarations.quirks()));
          return true;
        });
  }

  /** The number of properties, in which a shorthand counts as its longhands. */
  public int getLength() {
    return declarations.names().size();
  }

  /** The name at the index, or the empty string past the end. */
  public String item(int index) {
    List<String> names = declarations.names();
    return index >= 0 && index < names.size() ? names.get(index) : "";
  }

  /** The value in canonical form, or the empty string if there is none. */
  public String getPropertyValue(String property) {
    return declarations.valueOf(property);
  }

  /** {@code "important"} or the empty string. */
  public String getPropertyPriority(String property) {
    return declarations.block().isImportant(property) ? "important" : "";
  }

  /** Sets a property. As in a browser, an unknown property or invalid value changes nothing. */
  public void setProperty(String property, String value) {
    setProperty(property, value, "");
  }

  /**
   * Sets a property, or removes it if the value is empty.
   *
   * @param priority {@code "important"} or the empty string
   */
  public void setProperty(String property, String value, String priority) {
    declarations.editKeepingUnknown(
        "setProperty", property, declarations.setting(property, value, priority));
  }

  /** Removes a property and gives the value that it had. */
  public String removeProperty(String property) {
    String value = getPropertyValue(property);
    declarations.editKeepingUnknown("removeProperty", property, block -> block.remove(property));
    return value;
  }

  public @Nullable CSSRule getParentRule() {
    return CSSRule.of(declarations.rule());
  }

  @Override
  public Iterator<String> iterator() {
    return declarations.names().iterator();
  }

  public Stream<String> stream() {
    return declarations.names().stream();
  }

  @Override
  public String toString() {
    return getCssText();
  }
}

package dev.pollard.dom.internal;

import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** <a href="https://dom.spec.whatwg.org/#namespaces">Which names are valid</a>. */
public final class NameRules {
  private static final Set<String> RESERVED =
      Set.of(
          "annotation-xml",
          "color-profile",
          "font-face",
          "font-face-src",
          "font-face-uri",
          "font-face-format",
          "font-face-name",
          "missing-glyph");

  private NameRules() {}

  public static void checkElementName(String operation, String name) {
    require(isElementName(name), operation, name, "an element name");
  }

  public static void checkAttributeName(String operation, String name) {
    require(!name.isEmpty() && lacks(name, "/=>"), operation, name, "an attribute name");
  }

  public static void checkDoctypeName(String operation, String name) {
    require(lacks(name, ">"), operation, name, "a doctype name");
  }

  /** Checks XML's {@code Name} production. */
  public static void checkXmlName(String operation, String name) {
    require(isXmlName(name), operation, name, "an XML name");
  }

  /**
   * <a href="https://dom.spec.whatwg.org/#validate-and-extract">Validates and splits</a> a name.
   */
  public static Name elementName(
      String operation, @Nullable String namespace, String qualifiedName) {
    Name name = split(operation, namespace, qualifiedName);
    checkElementName(operation, name.localName);
    return checkNamespace(operation, name);
  }

  /** As {@link #elementName}, for an attribute. */
  public static Name attributeName(
      String operation, @Nullable String namespace, String qualifiedName) {
    Name name = split(operation, namespace, qualifiedName);
    checkAttributeName(operation, name.localName);
    return checkNamespace(operation, name);
  }

  /**
   * Whether a <a href="https://html.spec.whatwg.org/#valid-custom-element-name">custom element</a>
   * may have the name.
   */
  public static boolean isCustomElementName(String name) {
    return name.indexOf('-') > 0
        && Ascii.isLower(name.charAt(0))
        && Ascii.toLower(name).equals(name)
        && isElementName(name)
        && !RESERVED.contains(name);
  }

  public static boolean isXmlName(String name) {
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int c = name.codePointAt(i);
      if (!startsXmlName(c) && (i == 0 || !continuesXmlName(c))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  /** Whether the code point may stand in an XML name, if not as its first. */
  public static boolean isXmlNamePart(int c) {
    return startsXmlName(c) || continuesXmlName(c);
  }

  public static boolean startsXmlName(int c) {
    return Ascii.isAlpha(c)
        || c == ':'
        || c == '_'
        || (c >= 0xC0 && c <= 0x2FF && c != 0xD7 && c != 0xF7)
        || (c >= 0x370 && c <= 0x1FFF && c != 0x37E)
        || c == 0x200C
        || c == 0x200D
        || (c >= 0x2070 && c <= 0x218F)
        || (c >= 0x2C00 && c <= 0x2FEF)
        || (c >= 0x3001 && c <= 0xD7FF)
        || (c >= 0xF900 && c <= 0xFDCF)
        || (c >= 0xFDF0 && c <= 0xFFFD)
        || (c >= 0x10000 && c <= 0xEFFFF);
  }

  private static boolean continuesXmlName(int c) {
    return Ascii.isDigit(c)
        || c == '-'
        || c == '.'
        || c == 0xB7
        || (c >= 0x300 && c <= 0x36F)
        || c == 0x203F
        || c == 0x2040;
  }

  private static boolean isElementName(String name) {
    if (!name.isEmpty() && Ascii.isAlpha(name.charAt(0))) {
      return lacks(name, "/>");
    }
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean anywhere = c == ':' || c == '_' || c >= 0x80;
      if (!anywhere && (i == 0 || !(Ascii.isAlphanumeric(c) || c == '-' || c == '.'))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  /** Whether the name has no white space, no NUL and none of the given characters. */
  private static boolean lacks(String name, String forbidden) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c <= '>' && (c == 0 || Ascii.isWhitespace(c) || forbidden.indexOf(c) >= 0)) {
        return false;
      }
    }
    return true;
  }

  private static Name split(String operation, @Nullable String namespace, String qualifiedName) {
    int colon = qualifiedName.indexOf(':');
    if (colon < 0) {
      return Name.of(namespace, null, qualifiedName);
    }
    String prefix = qualifiedName.substring(0, colon);
    require(colon > 0 && lacks(prefix, "/>"), operation, prefix, "a prefix");
    return Name.of(namespace, prefix, qualifiedName.substring(colon + 1));
  }

  private static Name checkNamespace(String operation, Name name) {
    boolean declares = name.prefix == "xmlns" || name.qualifiedName == "xmlns";
    if ((name.prefix != null && name.namespace == null)
        || (name.prefix == "xml" && name.namespace != Namespaces.XML)
        || declares != (name.namespace == Namespaces.XMLNS)) {
      String place = name.namespace == null ? "no namespace" : "the namespace " + name.namespace;
      throw new DOMException(
          operation + ": \"" + name + "\" cannot be in " + place, DOMException.NAMESPACE_ERROR);
    }
    return name;
  }

  private static void require(boolean valid, String operation, String name, String what) {
    if (!valid) {
      throw new DOMException(
          operation + ": \"" + name + "\" is not " + what, DOMException.INVALID_CHARACTER_ERROR);
    }
  }
}

package dev.pollard.html.internal.reflect;

import dev.pollard.dom.DOMTokenList;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.microsyntax.Numbers;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Require;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#reflect">Reflection</a>, by type. Attribute names must be
 * interned, as literals are. An {@code unsigned long} above 2<sup>31</sup> − 1 arrives negative.
 */
public final class Reflect {
  private static final SparseField<Element, Map<String, DOMTokenList>> TOKEN_LISTS =
      new SparseField<>();

  private Reflect() {}

  public static String getString(Element element, String name) {
    return Objects.requireNonNullElse(Tree.attribute(element, name), "");
  }

  public static void setString(Element element, String name, String value) {
    Tree.setAttribute(element, name, Objects.requireNonNull(value, name));
  }

  public static @Nullable String getNullableString(Element element, String name) {
    return Tree.attribute(element, name);
  }

  public static void setNullableString(Element element, String name, @Nullable String value) {
    Tree.setAttribute(element, name, value);
  }

  public static String getUrl(Element element, String name) {
    UrlRecord url = parseUrl(element, name);
    return url == null ? getString(element, name) : url.href();
  }

  /** The attribute as an absolute URL, or null if it is absent or does not parse. */
  public static @Nullable UrlRecord parseUrl(Element element, String name) {
    String value = Tree.attribute(element, name);
    return value == null ? null : DocumentURLs.parse(element, value);
  }

  public static String getKeyword(Element element, String name, Keywords keywords) {
    return Objects.requireNonNullElse(getNullableKeyword(element, name, keywords), "");
  }

  public static @Nullable String getNullableKeyword(
      Element element, String name, Keywords keywords) {
    return keywords.match(Tree.attribute(element, name));
  }

  public static boolean getBoolean(Element element, String name) {
    return Tree.hasAttribute(element, name);
  }

  public static void setBoolean(Element element, String name, boolean value) {
    Tree.setAttribute(element, name, value ? "" : null);
  }

  public static int getLong(Element element, String name, int fallback) {
    return Numbers.parseInteger(Tree.attribute(element, name)).orElse(fallback);
  }

  public static void setLong(Element element, String name, int value) {
    Tree.setAttribute(element, name, Integer.toString(value));
  }

  public static int getNonNegative(Element element, String name, int fallback) {
    return Numbers.parseNonNegative(Tree.attribute(element, name)).orElse(fallback);
  }

  public static void setNonNegative(Element element, String name, int value) {
    if (value < 0) {
      throw new DOMException(name + ": " + value + " is negative", DOMException.INDEX_SIZE_ERROR);
    }
    setLong(element, name, value);
  }

  public static void setUnsigned(Element element, String name, int value, int fallback) {
    setLong(element, name, value < 0 ? fallback : value);
  }

  public static int getClamped(Element element, String name, int fallback, int min, int max) {
    return Numbers.parseClamped(Tree.attribute(element, name), fallback, min, max);
  }

  public static int getPositive(Element element, String name, int fallback) {
    int value = getLong(element, name, fallback);
    return value > 0 ? value : fallback;
  }

  public static void setPositive(Element element, String name, int value, int fallback) {
    if (value == 0) {
      throw new DOMException(name + ": 0 is not positive", DOMException.INDEX_SIZE_ERROR);
    }
    setUnsigned(element, name, value, fallback);
  }

  public static void setPositiveWithFallback(
      Element element, String name, int value, int fallback) {
    setLong(element, name, value > 0 ? value : fallback);
  }

  public static double getDouble(Element element, String name, double fallback) {
    return Numbers.parseFloat(Tree.attribute(element, name)).orElse(fallback);
  }

  public static void setDouble(Element element, String name, double value) {
    Tree.setAttribute(element, name, Numbers.toString(Require.finite(name, value)));
  }

  public static double getPositiveDouble(Element element, String name, double fallback) {
    double value = getDouble(element, name, fallback);
    return value > 0 ? value : fallback;
  }

  public static void setPositiveDouble(Element element, String name, double value) {
    if (Require.finite(name, value) > 0) {
      setDouble(element, name, value);
    }
  }

  public static DOMTokenList getTokenList(
      Element element, String name, @Nullable Set<String> supported) {
    return TOKEN_LISTS
        .getOrCreate(element, e -> new HashMap<>(2))
        .computeIfAbsent(name, n -> Tree.ACCESS.tokenList(element, name, supported));
  }

  public static @Nullable Element getElement(Element element, String name) {
    return ElementReferences.first(element, name);
  }

  public static void setElement(Element element, String name, @Nullable Element value) {
    ElementReferences.set(element, name, value == null ? null : List.of(value));
  }

  public static @Nullable List<Element> getElements(Element element, String name) {
    return ElementReferences.all(element, name);
  }

  public static void setElements(Element element, String name, @Nullable List<Element> value) {
    ElementReferences.set(element, name, value);
  }
}

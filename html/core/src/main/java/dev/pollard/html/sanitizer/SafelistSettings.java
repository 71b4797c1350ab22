package dev.pollard.html.sanitizer;

import dev.pollard.html.internal.url.UrlRecord;
import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a {@link Safelist.Builder} has been told, with every name checked and in lower case. */
final class SafelistSettings implements Serializable {
  private static final long serialVersionUID = 1;

  /** In place of an element's name, stands for every allowed element. */
  static final String ANY = "*";

  private static final Set<String> TABLE_PARTS =
      Set.of("caption", "col", "colgroup", "tbody", "td", "tfoot", "th", "thead", "tr");

  final HashSet<String> elements = new HashSet<>();
  private final HashMap<String, Set<String>> attributes = new HashMap<>();
  private final HashMap<String, Map<String, String>> forced = new HashMap<>();
  final HashSet<String> schemes = new HashSet<>(Set.of("http", "https", "mailto", "tel"));

  /** The schemes of single attributes, under an element's name, a space and the attribute's. */
  final HashMap<String, Set<String>> ownSchemes = new HashMap<>();

  /** By element, the attributes that it lacks although they are allowed or forced on all. */
  private final HashMap<String, Set<String>> exceptions = new HashMap<>();

  boolean relativeUrls = true;
  @Nullable String baseUrl;

  /** The rule of each allowed element. */
  Map<String, ElementRule> toRules() {
    Map<String, ElementRule> rules = new HashMap<>();
    UrlRecord base = baseUrl == null ? null : UrlRecord.parse(baseUrl);
    for (String element : allowedElements()) {
      Set<String> excepted = exceptions.getOrDefault(element, Set.of());
      Set<String> names = new HashSet<>(attributesOf(ANY));
      names.removeAll(excepted);
      names.addAll(attributesOf(element));
      Map<String, UrlRule> urls = new HashMap<>();
      for (String name : names) {
        Set<String> allowed = schemesOf(element, name);
        if (allowed != null) {
          urls.put(name, new UrlRule(allowed, relativeUrls, base));
        }
      }
      Map<String, String> values = new TreeMap<>(forced.getOrDefault(ANY, Map.of()));
      values.keySet().removeAll(excepted);
      values.putAll(forced.getOrDefault(element, Map.of()));
      rules.put(element, new ElementRule(names, urls, values));
    }
    return rules;
  }

  void allowAttribute(String element, String name) {
    attributes.computeIfAbsent(element, key -> new HashSet<>()).add(name);
    endExceptions(element, name);
  }

  void forceAttribute(String element, String name, String value) {
    forced.computeIfAbsent(element, key -> new HashMap<>()).put(name, value);
    endExceptions(element, name);
  }

  private void endExceptions(String element, String name) {
    if (element.equals(ANY)) {
      exceptions.values().forEach(names -> names.remove(name));
    }
  }

  void removeAttributes(String element, Set<String> gone) {
    if (element.equals(ANY)) {
      attributes.values().forEach(names -> names.removeAll(gone));
      forced.values().forEach(values -> values.keySet().removeAll(gone));
    } else {
      attributes.getOrDefault(element, new HashSet<>()).removeAll(gone);
      forced.getOrDefault(element, new HashMap<>()).keySet().removeAll(gone);
      exceptions.computeIfAbsent(element, key -> new HashSet<>()).addAll(gone);
    }
  }

  SafelistSettings copy() {
    SafelistSettings copy = new SafelistSettings();
    copy.elements.addAll(elements);
    attributes.forEach((owner, names) -> copy.attributes.put(owner, new HashSet<>(names)));
    forced.forEach((owner, values) -> copy.forced.put(owner, new HashMap<>(values)));
    exceptions.forEach((owner, names) -> copy.exceptions.put(owner, new HashSet<>(names)));
    copy.schemes.clear();
    copy.schemes.addAll(schemes);
    copy.ownSchemes.putAll(ownSchemes);
    copy.relativeUrls = relativeUrls;
    copy.baseUrl = baseUrl;
    return copy;
  }

  /** The listed elements, with the parts of a table as the parser would drop or imply them. */
  private Set<String> allowedElements() {
    Set<String> allowed = new HashSet<>(elements);
    if (!allowed.contains("table")) {
      allowed.removeAll(TABLE_PARTS);
    }
    if (allowed.contains("td") || allowed.contains("th")) {
      allowed.add("tr");
    }
    if (allowed.contains("tr")) {
      allowed.add("tbody");
    }
    if (allowed.contains("col")) {
      allowed.add("colgroup");
    }
    return allowed;
  }

  private Set<String> attributesOf(String element) {
    return attributes.getOrDefault(element, Set.of());
  }

  /** Null if the attribute holds no URL. */
  private @Nullable Set<String> schemesOf(String element, String attribute) {
    Set<String> own =
        ownSchemes.getOrDefault(element + " " + attribute, ownSchemes.get(ANY + " " + attribute));
    return own == null && UrlRule.ATTRIBUTES.contains(attribute) ? schemes : own;
  }
}

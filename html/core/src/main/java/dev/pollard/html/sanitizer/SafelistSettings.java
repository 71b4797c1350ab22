package dev.pollard.html.sanitizer;

import dev.pollard.html.internal.url.UrlRecord;
import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a {@link Safelist.Builder} has been told, with every name checked and in lower case. */
final class SafelistSettings implements Serializable {
  private static final long serialVersionUID = 1;

  /** In place of an element's name, stands for every allowed element. */
  static final String ANY = "*";

  final HashSet<String> elements = new HashSet<>();
  final HashMap<String, Set<String>> attributes = new HashMap<>();
  final HashMap<String, Map<String, String>> forced = new HashMap<>();
  final HashSet<String> schemes = new HashSet<>(Set.of("http", "https", "mailto", "tel"));

  /** The schemes of single attributes, under an element's name, a space and the attribute's. */
  final HashMap<String, Set<String>> ownSchemes = new HashMap<>();

  boolean relativeUrls = true;
  @Nullable String baseUrl;

  /** The rule of each allowed element. */
  Map<String, ElementRule> toRules() {
    Map<String, ElementRule> rules = new HashMap<>();
    allowImpliedTableParts();
    UrlRecord base = baseUrl == null ? null : UrlRecord.parse(baseUrl);
    for (String element : elements) {
      Set<String> names = new HashSet<>(attributesOf(element));
      names.addAll(attributesOf(ANY));
      Map<String, UrlRule> urls = new HashMap<>();
      for (String name : names) {
        Set<String> allowed = schemesOf(element, name);
        if (allowed != null) {
          urls.put(name, new UrlRule(allowed, relativeUrls, base));
        }
      }
      Map<String, String> values = new TreeMap<>(forced.getOrDefault(ANY, Map.of()));
      values.putAll(forced.getOrDefault(element, Map.of()));
      rules.put(element, new ElementRule(names, urls, values));
    }
    return rules;
  }

  void removeAttributes(String element, Set<String> gone) {
    Predicate<String> affected = owner -> element.equals(ANY) || owner.equalsIgnoreCase(element);
    for (String owner : elements) {
      // What was allowed on all elements stays allowed on the others.
      attributesOf(ANY).stream()
          .filter(gone::contains)
          .forEach(name -> attributes.computeIfAbsent(owner, key -> new HashSet<>()).add(name));
    }
    attributes.forEach(
        (owner, allowed) ->
            allowed.removeIf(
                name -> gone.contains(name) && (owner.equals(ANY) || affected.test(owner))));
    forced.forEach(
        (owner, values) ->
            values.keySet().removeIf(name -> gone.contains(name) && affected.test(owner)));
  }

  SafelistSettings copy() {
    SafelistSettings copy = new SafelistSettings();
    copy.elements.addAll(elements);
    attributes.forEach((owner, names) -> copy.attributes.put(owner, new HashSet<>(names)));
    forced.forEach((owner, values) -> copy.forced.put(owner, new HashMap<>(values)));
    copy.schemes.clear();
    copy.schemes.addAll(schemes);
    copy.ownSchemes.putAll(ownSchemes);
    copy.relativeUrls = relativeUrls;
    copy.baseUrl = baseUrl;
    return copy;
  }

  /** The parser would put these back around the parts that need them. */
  private void allowImpliedTableParts() {
    if (elements.contains("td") || elements.contains("th")) {
      elements.add("tr");
    }
    if (elements.contains("tr")) {
      elements.add("tbody");
    }
    if (elements.contains("col")) {
      elements.add("colgroup");
    }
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

package dev.pollard.script.module;

import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.url.URL;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A window's merged <a href="https://html.spec.whatwg.org/#import-maps">import maps</a>. */
final class ImportMap {
  /** In each map, longer keys come before their prefixes. An empty value blocks its specifier. */
  private final Map<String, Optional<String>> imports = sorted();

  private final Map<String, Map<String, Optional<String>>> scopes = sorted();

  /** What each specifier has already meant, by base URL. A later map cannot change that. */
  private final Map<List<String>, String> resolved = new HashMap<>();

  /** Merges a parsed map in. Where both have a rule, the earlier one stays. */
  void register(@Nullable Object json, String baseUrl) {
    Map<String, @Nullable Object> map = members(json, "the top level");
    Map<String, Optional<String>> newImports = rules(map, "imports", baseUrl);
    Map<String, Map<String, Optional<String>>> newScopes = new HashMap<>();
    if (map.containsKey("scopes")) {
      Map<String, @Nullable Object> declared = members(map.get("scopes"), "scopes");
      for (String prefix : declared.keySet()) {
        Map<String, Optional<String>> rules = rules(declared, prefix, baseUrl);
        URL url = URL.parse(prefix, baseUrl);
        if (url != null) {
          newScopes.put(url.getHref(), rules);
        }
      }
    }
    newImports.forEach(imports::putIfAbsent);
    newScopes.forEach(
        (prefix, rules) ->
            rules.forEach(scopes.computeIfAbsent(prefix, p -> sorted())::putIfAbsent));
  }

  /**
   * <a href="https://html.spec.whatwg.org/#resolve-a-module-specifier">Resolves a specifier</a>.
   */
  String resolve(String specifier, String baseUrl) {
    return resolved.computeIfAbsent(List.of(specifier, baseUrl), key -> lookUp(specifier, baseUrl));
  }

  private String lookUp(String specifier, String baseUrl) {
    String url = asUrl(specifier, baseUrl);
    List<Map<String, Optional<String>>> candidates = new ArrayList<>();
    scopes.forEach(
        (prefix, rules) -> {
          if (matches(prefix, baseUrl)) {
            candidates.add(rules);
          }
        });
    candidates.add(imports);
    String normalized = url == null ? specifier : url;
    boolean byPrefix = url == null || url.matches("(https?|wss?|ftp|file):.*");
    for (Map<String, Optional<String>> rules : candidates) {
      for (Map.Entry<String, Optional<String>> rule : rules.entrySet()) {
        if (byPrefix ? matches(rule.getKey(), normalized) : rule.getKey().equals(normalized)) {
          return apply(rule, normalized);
        }
      }
    }
    if (url == null) {
      throw failure(
          specifier, "it is not a URL, does not start with /, ./ or ../, and is in no import map");
    }
    return url;
  }

  private static String apply(Map.Entry<String, Optional<String>> rule, String specifier) {
    String target =
        rule.getValue().orElseThrow(() -> failure(specifier, "the import map blocks it"));
    if (rule.getKey().equals(specifier)) {
      return target;
    }
    URL url = URL.parse(specifier.substring(rule.getKey().length()), target);
    if (url == null || !url.getHref().startsWith(target)) {
      throw failure(specifier, "it leads out of " + target);
    }
    return url.getHref();
  }

  private static Map<String, Optional<String>> rules(
      Map<String, @Nullable Object> holder, String name, String baseUrl) {
    Map<String, Optional<String>> rules = new HashMap<>();
    if (holder.containsKey(name)) {
      members(holder.get(name), name)
          .forEach(
              (key, value) -> {
                String url = value instanceof String address ? asUrl(address, baseUrl) : null;
                boolean valid = url != null && (!key.endsWith("/") || url.endsWith("/"));
                rules.put(
                    Objects.requireNonNullElse(asUrl(key, baseUrl), key),
                    Optional.ofNullable(valid ? url : null));
              });
      rules.remove("");
    }
    return rules;
  }

  private static Map<String, @Nullable Object> members(@Nullable Object json, String place) {
    if (!(json instanceof ScriptObject object) || object.isArray()) {
      throw new IllegalArgumentException("Import map: " + place + " is not a JSON object");
    }
    return object.toMap();
  }

  private static @Nullable String asUrl(String specifier, String baseUrl) {
    boolean relative =
        specifier.startsWith("/") || specifier.startsWith("./") || specifier.startsWith("../");
    URL url = relative ? URL.parse(specifier, baseUrl) : URL.parse(specifier);
    return url == null ? null : url.getHref();
  }

  private static boolean matches(String key, String text) {
    return key.endsWith("/") ? text.startsWith(key) : text.equals(key);
  }

  private static <T> Map<String, T> sorted() {
    return new TreeMap<>(Comparator.reverseOrder());
  }

  private static IllegalArgumentException failure(String specifier, String cause) {
    return new IllegalArgumentException("Cannot import \"" + specifier + "\": " + cause);
  }
}

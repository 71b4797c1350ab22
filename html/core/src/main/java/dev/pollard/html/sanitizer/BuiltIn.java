package dev.pollard.html.sanitizer;

import dev.pollard.dom.internal.Namespaces;
import dev.pollard.webidl.internal.Ascii;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The standard's default configuration, and what it counts as unsafe. */
final class BuiltIn {
  private static final Map<String, List<String>> LISTS = read();

  static final Set<FullName> UNSAFE_ELEMENTS = names("unsafe-elements", BuiltIn::element);
  static final Set<FullName> UNSAFE_ATTRIBUTES = names("unsafe-attributes", FullName::ofAttribute);

  static final SanitizerConfig DEFAULT =
      SanitizerConfig.builder()
          .elements(list("elements").stream().map(BuiltIn::withAttributes).toList())
          .attributes(List.copyOf(list("attributes")))
          .processingInstructions(List.of())
          .comments(false)
          .dataAttributes(false)
          .build();

  private BuiltIn() {}

  private static List<String> list(String key) {
    return Objects.requireNonNull(LISTS.get(key), key);
  }

  private static Set<FullName> names(String key, Function<String, FullName> name) {
    return list(key).stream().map(name).collect(Collectors.toUnmodifiableSet());
  }

  private static FullName element(String key) {
    String namespace =
        key.startsWith("svg:")
            ? Namespaces.SVG
            : key.startsWith("math:") ? Namespaces.MATHML : Namespaces.HTML;
    return new FullName(namespace, key.substring(key.indexOf(':') + 1));
  }

  private static Object withAttributes(String key) {
    FullName name = element(key);
    return SanitizerElementNamespaceWithAttributes.builder()
        .name(name.name())
        .namespace(name.namespace())
        .attributes(List.copyOf(LISTS.getOrDefault(key, List.of())))
        .build();
  }

  private static Map<String, List<String>> read() {
    Map<String, List<String>> lists = new HashMap<>();
    try (InputStream in = BuiltIn.class.getResourceAsStream("built-in.txt")) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(Ascii::split)
          .forEach(
              words ->
                  lists
                      .computeIfAbsent(words.get(0), key -> new ArrayList<>())
                      .addAll(words.subList(1, words.size())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return lists;
  }
}

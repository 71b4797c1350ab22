package dev.pollard.structure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Keeps packages out of circles, other than those that docs/contributing/architecture.md explains.
 */
class LayersTest {
  /** Lowest first: each may import only those before it. */
  private static final List<String> BELOW_THE_TREE =
      List.of(
          "internal.microsyntax",
          "internal.encoding",
          "internal.url",
          "url",
          "internal.http",
          "internal.cookie",
          "internal.client",
          "file",
          "net",
          "internal.fetch",
          "scripting",
          "internal.engine",
          "internal.loop",
          "internal.transfer");

  private static final String IN_CIRCLES =
      """
      events events.internal

      dom dom.internal dom.internal.range dom.internal.selectors dom.internal.xml dom.undo dom.xml
      dom.xpath

      html.css html.internal.css.cascade

      html html.custom html.datagrid html.elements html.events html.forms html.media
      html.selection html.window html.internal.animation html.internal.browsing html.internal.css
      html.internal.custom html.internal.fonts
      html.internal.elements html.internal.focus html.internal.forms html.internal.handlers
      html.internal.images html.internal.media html.internal.messaging html.internal.parser
      html.internal.scripts html.internal.serializer html.internal.svg
      """;

  private static final Pattern PACKAGE = Pattern.compile("package dev\\.pollard\\.([a-z.]+);");
  private static final Pattern IMPORT =
      Pattern.compile("import (?:static )?dev\\.pollard\\.([a-z.]+)\\.[A-Z]");

  /** For each package, the others that it imports. */
  private static final Map<String, Set<String>> IMPORTS = new TreeMap<>();

  @BeforeAll
  static void readImports() throws IOException {
    for (Path file :
        Checkout.files(
            "{webidl,events,dom,storage,html,script,integrations,cli,wpt}/**main/**.java")) {
      String source = Files.readString(file);
      Matcher name = PACKAGE.matcher(source);
      if (name.find()) {
        Set<String> imported = IMPORTS.computeIfAbsent(name.group(1), key -> new TreeSet<>());
        IMPORT.matcher(source).results().forEach(match -> imported.add(match.group(1)));
        imported.remove(name.group(1));
      }
    }
  }

  @Test
  void lowPackagesImportOnlyLowerOnes() {
    Set<String> lower = new HashSet<>();
    for (String name : BELOW_THE_TREE) {
      assertThat(IMPORTS.get("html." + name))
          .as(name)
          .filteredOn(imported -> imported.startsWith("html") || imported.startsWith("dom"))
          .isSubsetOf(lower);
      lower.add("html." + name);
    }
  }

  @Test
  void onlyTheKnownPackagesAreInCircles() {
    assertThat(IMPORTS.keySet())
        .filteredOn(name -> reachedFrom(name).contains(name))
        .containsExactlyInAnyOrder(IN_CIRCLES.strip().split("\\s+"));
  }

  private static Set<String> reachedFrom(String start) {
    Set<String> reached = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      IMPORTS.getOrDefault(pending.pop(), Set.of()).stream()
          .filter(reached::add)
          .forEach(pending::push);
    }
    return reached;
  }
}

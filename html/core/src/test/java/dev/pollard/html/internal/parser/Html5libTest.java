package dev.pollard.html.internal.parser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.Html;
import dev.pollard.html.ParseOptions;
import dev.pollard.testing.SharedData;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The tree-construction and encoding cases of html5lib-tests. */
class Html5libTest {
  private static final Pattern HEADING =
      Pattern.compile(
          "(?m)^#(data|errors|new-errors|document-fragment|script-on|script-off|document|encoding)\n");

  private record Case(String name, Map<String, String> sections) {
    String data() {
      String data = sections.get("data");
      return data.substring(0, Math.max(0, data.length() - 1));
    }
  }

  @Test
  void treesAreThoseExpected() throws IOException {
    List<Case> cases = read("tree-construction", StandardCharsets.UTF_8);
    Map<String, String> failures = new TreeMap<>();
    for (Case c : cases) {
      String tree = TreeDump.of(parse(c)).stripTrailing();
      if (!tree.equals(c.sections.get("document").stripTrailing())) {
        failures.put(c.name, c.data() + "\n" + tree);
      }
    }

    assertThat(cases).hasSize(1709);
    assertThat(failures).isEmpty();
  }

  @Test
  void encodingsAreThoseExpected() throws IOException {
    List<Case> cases = read("encoding", StandardCharsets.ISO_8859_1);

    assertThat(cases)
        .hasSize(82)
        .allSatisfy(
            c ->
                assertThat(
                        Html.parse(c.data().getBytes(StandardCharsets.ISO_8859_1))
                            .getCharacterSet())
                    .as(c.name)
                    .isEqualToIgnoringCase(c.sections.get("encoding").strip()));
  }

  private static Node parse(Case c) {
    Document document = HtmlSupport.get().createHtmlDocument();
    Tree.state(document).scripting = c.sections.containsKey("script-on");
    String context = c.sections.get("document-fragment");
    if (context == null) {
      new HtmlParser(document, ParseOptions.DEFAULT).parseAll(c.data());
      return document;
    }
    String[] words = context.strip().split(" ", 2);
    String namespace =
        words.length == 1
            ? Namespaces.HTML
            : words[0].equals("svg") ? Namespaces.SVG : Namespaces.MATHML;
    return FragmentParser.parse(
        document.createElementNS(namespace, words[words.length - 1]), document, c.data(), false);
  }

  private static List<Case> read(String folder, Charset charset) throws IOException {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(SharedData.path("html5lib/" + folder))) {
      for (Path file : files.sorted().toList()) {
        String text = new String(Files.readAllBytes(file), charset);
        List<MatchResult> headings = HEADING.matcher(text).results().toList();
        int number = 0;
        for (int i = 0; i < headings.size(); i++) {
          String heading = headings.get(i).group(1);
          if (heading.equals("data")) {
            cases.add(new Case(file.getFileName() + " " + ++number, new HashMap<>()));
          }
          int end = i + 1 < headings.size() ? headings.get(i + 1).start() : text.length();
          cases
              .get(cases.size() - 1)
              .sections
              .put(heading, text.substring(headings.get(i).end(), end));
        }
      }
    }
    return cases;
  }
}

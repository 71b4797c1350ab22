package dev.pollard.examples.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown file: its Java samples, its links and the anchors of its headings. */
record Page(Path file, String text) {
  private static final Pattern FENCE = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```$");
  private static final Pattern PROMPT = Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ ).*\n)*)");
  private static final Pattern CODE_SPAN = Pattern.compile("`[^`]*`");
  private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  static Page read(Path file) throws IOException {
    return new Page(file, Files.readString(file).replace("\r\n", "\n"));
  }

  List<Sample> samples() {
    return blocks("java")
        .map(fence -> new Sample(name(), lineAt(fence.start(2)), fence.group(2)))
        .toList();
  }

  /** The commands of the page's {@code console} blocks, each with the output that follows it. */
  List<Transcript> transcripts() {
    return blocks("console")
        .flatMap(fence -> PROMPT.matcher(fence.group(2)).results())
        .map(prompt -> new Transcript(prompt.group(1), prompt.group(2)))
        .toList();
  }

  /** The relative links whose file or heading is missing. */
  List<String> brokenLinks() throws IOException {
    List<String> broken = new ArrayList<>();
    Matcher link = LINK.matcher(CODE_SPAN.matcher(prose()).replaceAll(""));
    while (link.find()) {
      String[] parts = link.group(1).split("#", 2);
      Path target = parts[0].isEmpty() ? file : file.resolveSibling(parts[0]);
      if (!Files.exists(target) || (parts.length > 1 && !read(target).hasAnchor(parts[1]))) {
        broken.add(link.group(1));
      }
    }
    return broken;
  }

  String name() {
    return file.getFileName().toString();
  }

  private Stream<MatchResult> blocks(String language) {
    return FENCE.matcher(text).results().filter(fence -> fence.group(1).equals(language));
  }

  private boolean hasAnchor(String anchor) {
    return HEADING
        .matcher(prose())
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .anyMatch(title -> title.replaceAll("[^\\w -]", "").replace(' ', '-').equals(anchor));
  }

  private String prose() {
    return FENCE.matcher(text).replaceAll("");
  }

  private int lineAt(int offset) {
    return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }
}

package dev.pollard.cli;

import dev.pollard.dom.Document;
import dev.pollard.html.sanitizer.CleanReport;
import dev.pollard.html.sanitizer.Safelist;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code pollard clean}: prints what a safelist leaves of untrusted HTML. */
final class Clean {
  private static final String SEPARATORS = "[\\s,]+";

  /** An element's name, and perhaps its attributes in brackets. */
  private static final Pattern ALLOWED =
      Pattern.compile("\\G[\\s,]*([^\\s,\\[\\]]+)(?:\\[[\\s,]*([^\\]]+)])?[\\s,]*");

  private Clean() {}

  static boolean run(Arguments arguments, Streams streams) throws IOException {
    Safelist safelist = safelist(arguments);
    try (Page page = Page.open(arguments.onlySource(), arguments, streams, false)) {
      Document document = page.document();
      if (document.getURL().startsWith("http")) {
        safelist = safelist.toBuilder().baseUrl(document.getBaseURI()).build();
      }
      CleanReport report = safelist.cleanAndReport(document);
      streams.printWhole(report.getHtml());
      if (arguments.has(Flag.REPORT)) {
        // The names are untrusted too, and must not steer a terminal.
        report
            .getRemovals()
            .forEach(each -> streams.complain(("removed " + each).replaceAll("\\p{Cc}", "?")));
      }
      return true;
    }
  }

  private static Safelist safelist(Arguments arguments) {
    String preset = Objects.requireNonNullElse(arguments.value(Flag.PRESET), "basic");
    Safelist.Builder builder =
        switch (preset) {
          case "text" -> Safelist.TEXT.toBuilder();
          case "basic" -> Safelist.BASIC.toBuilder();
          case "rich" -> Safelist.RICH.toBuilder();
          default -> throw new Failure("--preset is text, basic or rich, not \"" + preset + "\"");
        };
    String schemes = arguments.value(Flag.SCHEMES);
    try {
      allow(Objects.requireNonNullElse(arguments.value(Flag.ALLOW), ""), builder);
      return (schemes == null ? builder : builder.urlSchemes(schemes.split(SEPARATORS))).build();
    } catch (IllegalArgumentException e) {
      // The Java method means nothing to the user of a command.
      throw new Failure(Failure.describe(e).replaceFirst("^\\w+", "clean"));
    }
  }

  private static void allow(String list, Safelist.Builder builder) {
    int end = 0;
    for (Matcher element = ALLOWED.matcher(list); element.find(); end = element.end()) {
      String attributes = element.group(2);
      builder.allowAttributes(
          element.group(1), attributes == null ? new String[0] : attributes.split(SEPARATORS));
    }
    if (end < list.length()) {
      throw new Failure("--allow takes a list such as 'h1 img[src alt]', not \"" + list + "\"");
    }
  }
}

package dev.pollard.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The things that the command does. */
enum Subcommand {
  QUERY(
      "SELECTOR [FILE|URL...]",
      "Print the outer HTML of each element that matches a CSS selector.",
      """
      pollard query 'li.product' examples/samples/shop.html --text
      pollard query 'a[href]' page.html --attr href --url https://example.com/
      pollard query 'tr:contains(Tea) > td:eq(1)' huge.html.gz --stream --text
      curl -s https://example.com/ | pollard query --xpath '//h1/text()'
      """),
  TREE("[FILE|URL]", "Print the node tree.", "echo '<table><td>x' | pollard tree"),
  RENDER(
      "[FILE|URL]",
      "Print the page's HTML.",
      """
      pollard render examples/samples/shop.html --scripts
      pollard render https://example.com/ --scripts --wait-for '#results li' --pretty
      """),
  CLEAN(
      "[FILE|URL]",
      "Print untrusted HTML without all that is unsafe or not allowed.",
      "echo '<b onclick=\"steal()\">Hi</b>' | pollard clean --preset rich --report"),
  INLINE_STYLES(
      "[FILE|URL]",
      "Print the page with its style sheets moved into style attributes, for e-mail.",
      "pollard inline-styles newsletter.html --css brand.css"),
  EVAL(
      "EXPRESSION [FILE|URL]",
      "Evaluate JavaScript in the page and print the value as JSON.",
      "pollard eval '[...document.links].map(a => a.text)' examples/samples/shop.html"),
  MICRODATA(
      "[FILE|URL]",
      "Print the page's microdata as JSON.",
      "pollard microdata examples/samples/shop.html"),
  OUTLINE(
      "[FILE|URL]",
      "Print the outline of the page's headings and sections.",
      "pollard outline examples/samples/shop.html"),
  WEBDRIVER(
      "",
      "Serve the W3C WebDriver protocol on 127.0.0.1, for Selenium in any language.",
      "pollard webdriver --port 4444");

  final String operands;
  final String summary;
  final String examples;

  Subcommand(String operands, String summary, String examples) {
    this.operands = operands;
    this.summary = summary;
    this.examples = examples;
  }

  static Subcommand named(String word) {
    for (Subcommand command : values()) {
      if (command.toString().equals(word)) {
        return command;
      }
    }
    throw new Failure("there is no command \"" + word + "\"; see pollard --help");
  }

  List<Flag> flags() {
    if (this == WEBDRIVER) {
      return WebDriverCommand.FLAGS;
    }
    List<Flag> flags =
        new ArrayList<>(
            switch (this) {
              case QUERY ->
                  List.of(
                      Flag.TEXT,
                      Flag.INNER_TEXT,
                      Flag.ATTR,
                      Flag.COUNT,
                      Flag.JSON,
                      Flag.BOXES,
                      Flag.PRETTY,
                      Flag.XPATH,
                      Flag.STREAM,
                      Flag.LIMIT);
              case CLEAN -> List.of(Flag.PRESET, Flag.ALLOW, Flag.SCHEMES, Flag.REPORT);
              case INLINE_STYLES -> List.of(Flag.CSS);
              case RENDER -> List.of(Flag.EVAL, Flag.PRETTY);
              default -> List.of();
            });
    flags.addAll(Flag.COMMON);
    return flags;
  }

  /** Whether the output is HTML whatever the input is, so that the input is read as HTML too. */
  boolean writesHtml() {
    return this == CLEAN || this == INLINE_STYLES;
  }

  /** Returns false if there was nothing to find. */
  boolean run(Arguments arguments, Streams streams) throws IOException {
    if (this == QUERY) {
      return new Query(arguments, streams).run();
    }
    if (this == WEBDRIVER) {
      return WebDriverCommand.run(arguments, streams);
    }
    if (this == CLEAN) {
      return Clean.run(arguments, streams);
    }
    String code = this == EVAL ? arguments.takeOperand("EXPRESSION") : arguments.value(Flag.EVAL);
    try (Page page = Page.open(arguments.onlySource(), arguments, streams, code != null)) {
      Object value = code == null ? null : page.evaluate(code);
      return switch (this) {
        case EVAL -> Reports.value(page, value, streams);
        case RENDER -> Reports.html(page, arguments, streams);
        case INLINE_STYLES -> InlineStyles.run(page.document(), arguments, streams);
        case MICRODATA -> Reports.microdata(page, streams);
        case OUTLINE -> Reports.outline(page, streams);
        default -> TreeListing.print(page.document(), streams);
      };
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

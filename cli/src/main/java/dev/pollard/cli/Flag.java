package dev.pollard.cli;

import dev.pollard.html.url.URL;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of all subcommands. */
enum Flag {
  TEXT("text", null, "print each match's textContent"),
  INNER_TEXT("inner-text", null, "print each match's text as a browser shows it"),
  ATTR("attr", "NAME", "print an attribute; URLs are resolved if the page has a web URL"),
  COUNT("count", null, "print the number of matches"),
  JSON("json", null, "print the matches as a JSON array"),
  BOXES("boxes", null, "with --json, add each match's box and whether it is visible"),
  XPATH("xpath", null, "read SELECTOR as XPath 1.0"),
  STREAM("stream", null, "read input of any size, keeping only one match at a time"),
  LIMIT("limit", "N", "stop after N matches"),
  PRESET("preset", "NAME", "what to keep: text, basic (the default) or rich"),
  ALLOW("allow", "LIST", "also keep these, as in 'h1 h2 img[src alt]'"),
  SCHEMES("schemes", "LIST", "the URL schemes to keep, in place of http,https,mailto,tel"),
  REPORT("report", null, "list what was removed on standard error"),
  CSS("css", "FILE", "also inline this style sheet, after the page's own"),
  PRETTY("pretty", null, "indent the HTML, without changing what it shows"),
  EVAL("eval", "CODE", "run JavaScript in the page first"),
  PORT("port", "N", "the port to listen on (4444); 0 takes any free one"),
  MAX_SESSIONS("max-sessions", "N", "how many sessions may be open at once (16)"),
  URL("url", "URL", "the URL that a file or standard input stands for"),
  CHARSET("charset", "NAME", "the input's encoding, if it does not declare the right one"),
  XML("xml", null, "read the input as XML, whatever it looks like"),
  HTML("html", null, "read the input as HTML, whatever it looks like"),
  LENIENT("lenient", null, "forgive sloppy XML: HTML entities, bare &, control characters"),
  SCRIPTS("scripts", null, "run the page's scripts, until they are idle"),
  WAIT_FOR("wait-for", "SELECTOR", "wait until an element matches, instead of until idle"),
  REAL_CLOCK("real-clock", null, "let timers take real time"),
  STORAGE("storage", "DIR", "keep localStorage in this folder"),
  OFFLINE("offline", null, "never use the network"),
  PROXY("proxy", "URL", "go through a proxy: http://name:password@host:port or socks5://..."),
  HEADER("header", "LINE", "add a header such as 'Cookie: a=1'; may be repeated"),
  USER_AGENT("user-agent", "TEXT", "the browser to claim to be"),
  TIMEOUT("timeout", "SECONDS", "how long a request or a wait may take (30)"),
  RECORD("record", "FILE", "write the requests and their responses to a HAR file"),
  REPLAY("replay", "FILE", "answer requests from a HAR file, and never use the network"),
  CONSOLE("console", null, "copy the page's console to standard error"),
  HELP("help", null, "show this help");

  /** Those that every subcommand takes which reads a page. */
  static final List<Flag> COMMON =
      List.of(
          URL,
          CHARSET,
          XML,
          HTML,
          LENIENT,
          SCRIPTS,
          WAIT_FOR,
          REAL_CLOCK,
          STORAGE,
          OFFLINE,
          PROXY,
          HEADER,
          USER_AGENT,
          TIMEOUT,
          RECORD,
          REPLAY,
          CONSOLE,
          HELP);

  final String word;
  final @Nullable String value;
  final String description;

  Flag(String word, @Nullable String value, String description) {
    this.word = word;
    this.value = value;
    this.description = description;
  }

  @Override
  public String toString() {
    return "--".concat(word);
  }
}

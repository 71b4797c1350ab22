package dev.pollard.wpt.server;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The page that runs an {@code .any.js} or {@code .window.js} test, made from its META lines. */
final class ScriptWrapper {
  private static final Pattern META = Pattern.compile("//\\s*META:\\s*(\\w+)=(.*)");
  private static final String GLOBAL =
      """
      <script>
      self.GLOBAL = { isWindow: () => true, isWorker: () => false, isShadowRealm: () => false };
      </script>
      """;

  private ScriptWrapper() {}

  static boolean isScriptTest(String path) {
    return path.endsWith(".any.js") || path.endsWith(".window.js") || path.endsWith(".worker.js");
  }

  static String pageOf(String script) {
    return script.replaceFirst("\\.js$", ".html");
  }

  /** The script test that the page would wrap, if it has a wrapper's name. */
  static Optional<String> scriptOf(String page) {
    return Optional.of(page)
        .filter(name -> name.endsWith(".html"))
        .map(name -> name.replaceFirst("\\.html$", ".js"))
        .filter(ScriptWrapper::isScriptTest);
  }

  /** The values of one kind of META line. Only the comments at the top of a script count. */
  static List<String> meta(String source, String kind) {
    return source
        .lines()
        .takeWhile(line -> line.startsWith("//"))
        .map(META::matcher)
        .filter(line -> line.matches() && line.group(1).equals(kind))
        .map(line -> line.group(2).strip())
        .toList();
  }

  static String head(String source) {
    StringBuilder page = new StringBuilder("<!doctype html>\n<meta charset=utf-8>\n");
    meta(source, "title").forEach(title -> page.append("<title>" + escape(title) + "</title>\n"));
    if (meta(source, "timeout").contains("long")) {
      page.append("<meta name=timeout content=long>\n");
    }
    return page.toString();
  }

  static String wrap(String path, String source) {
    StringBuilder page = new StringBuilder(head(source));
    page.append(path.endsWith(".any.js") ? GLOBAL : "")
        .append(script("/resources/testharness.js"))
        .append(script("/resources/testharnessreport.js"));
    meta(source, "script").forEach(url -> page.append(script(url)));
    return page.append("<div id=log></div>\n").append(script("/" + path)).toString();
  }

  private static String script(String url) {
    return "<script src=\"" + escape(url) + "\"></script>\n";
  }

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}

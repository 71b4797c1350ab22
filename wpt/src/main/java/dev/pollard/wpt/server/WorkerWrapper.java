package dev.pollard.wpt.server;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The page and the script that run a {@code .worker.js} or {@code .any.js} test in a worker. */
final class WorkerWrapper {
  private static final String PAGE = ".worker.html";
  private static final String ANY_SCRIPT = ".any.worker.js";

  private WorkerWrapper() {}

  /** The file behind a path. {@code a.any.worker.js} names {@code a.any.js}, run in a worker. */
  static String fileOf(String path) {
    return path.endsWith(ANY_SCRIPT) ? path.replace(ANY_SCRIPT, ".any.js") : path;
  }

  /** What WPT's server makes up for the path, if it has the name of such a page or script. */
  static Optional<Reply> generate(Checkout checkout, String path) {
    String test = fileOf(path.replaceFirst("\\.html$", ".js"));
    if (path.endsWith(PAGE)) {
      return checkout
          .readText(test)
          .map(source -> Reply.text(200, "text/html", page(path, source)));
    } else if (path.endsWith(ANY_SCRIPT)) {
      return checkout
          .readText(test)
          .map(source -> Reply.text(200, "text/javascript", script(test, source)));
    }
    return Optional.empty();
  }

  private static String page(String path, String source) {
    return ScriptWrapper.head(source)
        + """
        <script src="/resources/testharness.js"></script>
        <script src="/resources/testharnessreport.js"></script>
        <script>
        fetch_tests_from_worker(new Worker("/%s" + location.search));
        </script>
        """
            .formatted(path.replaceFirst("\\.html$", ".js"));
  }

  private static String script(String test, String source) {
    StringBuilder script =
        new StringBuilder(
            "self.GLOBAL = { isWindow: () => false, isWorker: () => true, isShadowRealm: () => false };\n");
    Stream.of(
            List.of("/resources/testharness.js"),
            ScriptWrapper.meta(source, "script"),
            List.of("/" + test))
        .flatMap(List::stream)
        .forEach(url -> script.append("importScripts(\"" + url + "\");\n"));
    return script.append("done();\n").toString();
  }
}

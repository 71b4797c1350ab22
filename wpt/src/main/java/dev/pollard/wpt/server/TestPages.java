package dev.pollard.wpt.server;

import java.util.List;
import java.util.regex.Pattern;

/** The URLs at which a test file runs. */
public final class TestPages {
  private static final Pattern VARIANT =
      Pattern.compile("<meta\\s+name=[\"']?variant[\"']?\\s+content=(?:\"([^\"]*)\"|'([^']*)')");

  private TestPages() {}

  /** The file's test ids, one for each variant: {@code /dom/a.any.html?1-100} and the like. */
  public static List<String> idsOf(Checkout checkout, String path) {
    String text = checkout.readText(WorkerWrapper.fileOf(path)).orElse("");
    boolean script = ScriptWrapper.isScriptTest(path);
    String page = "/" + (script ? ScriptWrapper.pageOf(path) : path);
    List<String> variants =
        script
            ? ScriptWrapper.meta(text, "variant")
            : VARIANT
                .matcher(text)
                .results()
                .map(match -> match.group(match.group(1) != null ? 1 : 2).replace("&amp;", "&"))
                .toList();
    return variants.isEmpty() ? List.of(page) : variants.stream().map(page::concat).toList();
  }

  /** The absolute URL of a test id. */
  public static String urlOf(String id) {
    return Hosts.origin(id.contains(".https.") ? "https" : "http") + id;
  }
}

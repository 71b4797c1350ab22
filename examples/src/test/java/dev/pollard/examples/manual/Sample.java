package dev.pollard.examples.manual;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A block of Java statements that starts at a line of a page. */
record Sample(String page, int line, String code) {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;");

  /** A statement on one line, with its result after it or on the next line. */
  private static final Pattern RESULT = Pattern.compile("(?m)^(.*);(\\s*)// → (throws )?(.*)$");

  String className() {
    return page.replaceAll("\\W", "_") + "_" + line;
  }

  int statedResults() {
    return (int) code.lines().filter(text -> text.contains("// →")).count();
  }

  /** A class that runs the sample, laid out so that its line numbers are the page's. */
  String toSource(String imports) {
    String ownImports =
        IMPORT.matcher(code).results().map(MatchResult::group).collect(Collectors.joining());
    String body =
        RESULT
            .matcher(IMPORT.matcher(code).replaceAll(""))
            .replaceAll(result -> Matcher.quoteReplacement(toCheck(result)));
    return imports
        + ownImports
        + ("public class " + className() + " { public static void run(")
        + (Results.class.getName() + " $results) throws Exception {")
        + "\n".repeat(line - 1)
        + body
        + "}}";
  }

  private static String toCheck(MatchResult result) {
    String stated = result.group(4).replace("\\", "\\\\").replace("\"", "\\\"");
    String call =
        result.group(3) == null ? "$results.expectValue(" : "$results.expectFailure(() -> ";
    return call
        + result.group(1)
        + ", \""
        + stated
        + "\", "
        + result.start()
        + ");"
        + result.group(2);
  }

  @Override
  public String toString() {
    return page + ":" + line;
  }
}

package dev.pollard.wpt.server;

import dev.pollard.html.url.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The steps that a URL's {@code pipe} parameter asks for, such as {@code status(404)|sub}. */
final class Pipes {
  private static final Pattern STEP = Pattern.compile("(\\w+)(?:\\(((?:\\\\.|[^\\\\)])*)\\))?");

  private Pipes() {}

  static void apply(URL url, Reply reply) {
    for (String pipeline : url.getSearchParams().getAll("pipe")) {
      Matcher step = STEP.matcher(pipeline);
      while (step.find()) {
        List<String> arguments =
            Arrays.stream(Objects.requireNonNullElse(step.group(2), "").split("(?<!\\\\),", -1))
                .map(argument -> argument.replaceAll("\\\\(.)", "$1").strip())
                .toList();
        apply(step.group(1), arguments, url, reply);
      }
    }
  }

  private static void apply(String step, List<String> arguments, URL url, Reply reply) {
    switch (step) {
      case "sub" ->
          reply.body = new Substitution(url).apply(reply.body, !arguments.contains("none"));
      case "status" -> reply.status = Integer.parseInt(arguments.get(0));
      case "header" -> {
        if (arguments.size() < 3 || !arguments.get(2).equalsIgnoreCase("true")) {
          reply.removeHeader(arguments.get(0));
        }
        reply.addHeader(arguments.get(0), arguments.get(1));
      }
      case "slice" -> {
        int end = bound(arguments, 1, reply.body.length, reply.body.length);
        reply.body = Arrays.copyOfRange(reply.body, bound(arguments, 0, 0, end), end);
      }
      // Both change only how the bytes travel. A loader hands over a whole, decoded body.
      case "trickle", "gzip" -> {}
      default -> throw new UnsupportedOperationException("the pipe " + step);
    }
  }

  private static int bound(List<String> arguments, int index, int absent, int most) {
    boolean given = index < arguments.size() && !arguments.get(index).equals("null");
    return given ? Math.min(Integer.parseInt(arguments.get(index)), most) : absent;
  }
}

package dev.pollard.html.internal.svg;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Follows <a href="https://www.w3.org/TR/SVG2/paths.html#PathData">path data</a> up to its first
 * fault.
 */
final class PathData {
  private static final Pattern COMMAND = Pattern.compile("\\s*+([A-Za-z])");
  private static final Pattern FLAG = Pattern.compile("\\s*+([01])\\s*+,?");

  /** Each command's arguments: a coordinate on the x or the y axis, a number, or a flag. */
  private static final Map<Character, String> ARGUMENTS =
      Map.of(
          'm', "xy", 'l', "xy", 'h', "x", 'v', "y", 'c', "xyxyxy", 's', "xyxy", 'q', "xyxy", 't',
          "xy", 'a', "nnnffxy", 'z', "");

  private final String text;
  private final Polyline line = new Polyline();
  private int position;
  private char previous;
  private Polyline.Point subpathStart = line.end();
  private double controlX;
  private double controlY;

  private PathData(String text) {
    this.text = text;
  }

  static Polyline trace(String text) {
    PathData data = new PathData(text);
    String command = data.take(COMMAND);
    while (command != null && data.follow(command.charAt(0))) {
      String next = data.take(COMMAND);
      command = next == null ? implied(command) : next;
    }
    return data.line;
  }

  /** The command for numbers that follow a complete one. */
  private static @Nullable String implied(String command) {
    return switch (command) {
      case "M" -> "L";
      case "m" -> "l";
      case "Z", "z" -> null;
      default -> command;
    };
  }

  private boolean follow(char letter) {
    char command = Character.toLowerCase(letter);
    String kinds = ARGUMENTS.get(command);
    if (kinds == null || (line.isEmpty() && command != 'm')) {
      return false;
    }
    double[] arguments = new double[kinds.length()];
    for (int i = 0; i < arguments.length; i++) {
      char kind = kinds.charAt(i);
      String number = take(kind == 'f' ? FLAG : SvgSyntax.NUMBER);
      if (number == null) {
        return false;
      }
      double origin = kind == 'x' ? line.end().x() : kind == 'y' ? line.end().y() : 0;
      arguments[i] = Double.parseDouble(number) + (letter == command ? origin : 0);
    }
    draw(command, arguments);
    previous = command;
    return true;
  }

  private void draw(char command, double[] n) {
    Polyline.Point from = line.end();
    boolean smooth = (command == 's' ? "cs" : "qt").indexOf(previous) >= 0;
    double mirrorX = smooth ? 2 * from.x() - controlX : from.x();
    double mirrorY = smooth ? 2 * from.y() - controlY : from.y();
    switch (command) {
      case 'm' -> {
        line.moveTo(n[0], n[1]);
        subpathStart = line.end();
      }
      case 'l' -> line.lineTo(n[0], n[1]);
      case 'h' -> line.lineTo(n[0], from.y());
      case 'v' -> line.lineTo(from.x(), n[0]);
      case 'c' -> cubic(n[0], n[1], n[2], n[3], n[4], n[5]);
      case 's' -> cubic(mirrorX, mirrorY, n[0], n[1], n[2], n[3]);
      case 'q' -> quadratic(n[0], n[1], n[2], n[3]);
      case 't' -> quadratic(mirrorX, mirrorY, n[0], n[1]);
      case 'a' ->
          line.arcTo(Math.abs(n[0]), Math.abs(n[1]), n[2], n[3] == 1, n[4] == 1, n[5], n[6]);
      default -> line.lineTo(subpathStart.x(), subpathStart.y());
    }
  }

  private void cubic(double x1, double y1, double x2, double y2, double x, double y) {
    line.curveTo(x1, y1, x2, y2, x, y);
    controlX = x2;
    controlY = y2;
  }

  private void quadratic(double x1, double y1, double x, double y) {
    Polyline.Point from = line.end();
    line.curveTo(
        (from.x() + 2 * x1) / 3, (from.y() + 2 * y1) / 3, (x + 2 * x1) / 3, (y + 2 * y1) / 3, x, y);
    controlX = x1;
    controlY = y1;
  }

  private @Nullable String take(Pattern syntax) {
    Matcher match = syntax.matcher(text).region(position, text.length());
    if (!match.lookingAt()) {
      return null;
    }
    position = match.end();
    return match.group(1);
  }
}

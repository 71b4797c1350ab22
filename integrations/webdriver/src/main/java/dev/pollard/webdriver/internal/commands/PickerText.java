package dev.pollard.webdriver.internal.commands;

import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.user.User;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Enters text in an input that has a picker in place of a text field. It takes the value as HTML
 * writes it, or what a user of an American Chromium would type: {@code 12/31/2030} or {@code
 * 12312030} for a date, and {@code 11:30PM} for a time.
 */
final class PickerText {
  private static final Set<String> TYPES =
      Set.of("color", "date", "datetime-local", "month", "time", "week");
  private static final String DATE = "(?<month>\\d\\d?)\\W?(?<day>\\d\\d?)\\W?(?<year>\\d{4})";
  private static final String TIME = "(?<hour>\\d\\d?)\\W?(?<minute>\\d\\d)\\W*(?<half>[ap])m?";

  /** The value, and the special keys that follow it. */
  private static final Pattern PARTS = Pattern.compile("(?s)(.*?)([\\t\\n\\ue000-\\ue05d]*)");

  private PickerText() {}

  static boolean applies(HTMLInputElement input) {
    return TYPES.contains(input.getType());
  }

  /** Gives the input its value, and returns the keys that are left to press, such as Enter. */
  static String enter(HTMLInputElement input, String text) {
    Matcher parts = PARTS.matcher(text);
    if (!parts.matches() || parts.group(1).isEmpty() || input.getReadOnly()) {
      return text;
    }
    // Tab and the arrows move from one part of the value to the next.
    String typed = parts.group(1).replaceAll("[\\t\\ue004\\ue014]", " ");
    try {
      User.fill(input, toValue(input.getType(), typed));
    } catch (IllegalArgumentException e) {
      // As in a browser, text that is no such value is not taken.
    }
    return parts.group(2);
  }

  private static String toValue(String type, String typed) {
    String pattern =
        switch (type) {
          case "date" -> DATE;
          case "time" -> TIME;
          case "month", "week" -> "(?<number>\\d\\d)\\W?(?<year>\\d{4})";
          default -> DATE + "\\W*" + TIME;
        };
    Matcher parts = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(typed);
    if (!parts.matches()) {
      return type.equals("time") ? typed.replaceFirst("^(\\d\\d)(\\d\\d)$", "$1:$2") : typed;
    }
    return switch (type) {
      case "date" -> date(parts);
      case "time" -> time(parts);
      case "month" -> parts.group("year") + "-" + parts.group("number");
      case "week" -> parts.group("year") + "-W" + parts.group("number");
      default -> date(parts) + "T" + time(parts);
    };
  }

  private static String date(Matcher parts) {
    return String.format(
        Locale.ROOT,
        "%s-%02d-%02d",
        parts.group("year"),
        Integer.parseInt(parts.group("month")),
        Integer.parseInt(parts.group("day")));
  }

  private static String time(Matcher parts) {
    int hour = Integer.parseInt(parts.group("hour")) % 12;
    boolean afternoon = parts.group("half").equalsIgnoreCase("p");
    return String.format(
        Locale.ROOT, "%02d:%s", afternoon ? hour + 12 : hour, parts.group("minute"));
  }
}

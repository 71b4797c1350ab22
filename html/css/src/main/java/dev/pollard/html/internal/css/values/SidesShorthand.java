package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A shorthand such as {@code margin} or {@code gap}, where an omitted value repeats an earlier. */
final class SidesShorthand extends Shorthand {
  SidesShorthand(String name, List<Longhand> sides) {
    super(
        name,
        sides.stream().map(side -> "<'" + side.name() + "'>?").collect(Collectors.joining(" ")),
        sides);
  }

  @Override
  public @Nullable List<String> expand(List<Token> tokens) {
    Map<String, String> mentioned = mentioned(tokens);
    if (mentioned == null) {
      return null;
    }
    List<String> values = new ArrayList<>();
    for (Longhand side : longhands().subList(0, mentioned.size())) {
      values.add(mentioned.get(side.name()));
    }
    return values.contains(null) ? null : fill(values, longhands().size());
  }

  @Override
  public String serialize(List<String> values, boolean computed) {
    return shortest(values);
  }

  static List<String> fill(List<String> given, int sides) {
    List<String> values = new ArrayList<>(given);
    while (values.size() < sides) {
      values.add(values.get(opposite(values.size())));
    }
    return values;
  }

  static String shortest(List<String> values) {
    int count = values.size();
    while (count > 1 && values.get(count - 1).equals(values.get(opposite(count - 1)))) {
      count--;
    }
    return String.join(" ", values.subList(0, count));
  }

  private static int opposite(int side) {
    return Math.max(0, side - 2);
  }
}

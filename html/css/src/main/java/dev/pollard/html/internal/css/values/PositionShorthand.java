package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code background-position}: a position for each layer, which two longhands hold by axis. */
final class PositionShorthand extends Shorthand {
  PositionShorthand(String name, List<Longhand> axes) {
    super(name, "<bg-position>#", axes);
  }

  @Override
  public @Nullable List<String> expand(List<Token> tokens) {
    Grammar.Match match = grammar().matchAll(tokens, null);
    if (match == null) {
      return null;
    }
    StringJoiner across = new StringJoiner(", ");
    StringJoiner down = new StringJoiner(", ");
    for (Value layer : new Value(match.text()).items()) {
      List<List<String>> axes = Positions.axes(layer.parts().stream().map(Value::text).toList());
      across.add(String.join(" ", axes.get(0)));
      down.add(String.join(" ", axes.get(1)));
    }
    return List.of(across.toString(), down.toString());
  }

  @Override
  public String serialize(List<String> values, boolean computed) {
    List<Value> across = new Value(values.get(0)).items();
    List<Value> down = new Value(values.get(1)).items();
    return IntStream.range(0, Math.max(across.size(), down.size()))
        .mapToObj(i -> across.get(i % across.size()) + " " + down.get(i % down.size()))
        .collect(Collectors.joining(", "));
  }
}

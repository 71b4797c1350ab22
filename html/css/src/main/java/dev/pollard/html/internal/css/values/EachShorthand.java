package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A shorthand such as {@code border}, which gives its value to each of several others. */
final class EachShorthand extends Shorthand {
  private final Shorthand first;
  private final int count;

  /** As in browsers, all the widths come first, then the styles, and then the colours. */
  EachShorthand(String name, List<Shorthand> members) {
    super(
        name,
        "",
        IntStream.range(0, members.get(0).longhands().size())
            .boxed()
            .flatMap(part -> members.stream().map(member -> member.longhands().get(part)))
            .toList());
    first = members.get(0);
    count = members.size();
  }

  @Override
  public @Nullable List<String> expand(List<Token> tokens) {
    List<String> one = first.expand(tokens);
    return one == null ? null : repeated(one);
  }

  @Override
  public String serialize(List<String> values, boolean computed) {
    List<String> one =
        IntStream.range(0, values.size() / count)
            .mapToObj(part -> values.get(part * count))
            .toList();
    return repeated(one).equals(values) ? first.serialize(one, computed) : "";
  }

  private List<String> repeated(List<String> one) {
    return one.stream().flatMap(value -> Collections.nCopies(count, value).stream()).toList();
  }
}

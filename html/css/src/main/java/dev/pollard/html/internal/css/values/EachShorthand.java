package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A shorthand such as {@code border}, which gives its value to each of several others. */
final class EachShorthand extends Shorthand {
  private final Shorthand first;
  private final int count;

  EachShorthand(String name, List<Shorthand> members) {
    super(name, "", members.stream().flatMap(member -> member.longhands().stream()).toList());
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
    List<String> one = values.subList(0, values.size() / count);
    return repeated(one).equals(values) ? first.serialize(one, computed) : "";
  }

  private List<String> repeated(List<String> one) {
    return Collections.nCopies(count, one).stream().flatMap(List::stream).toList();
  }
}

package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A shorthand such as {@code font}, which also resets longhands that its value cannot mention. */
final class ResettingShorthand extends Shorthand {
  private final Shorthand written;
  private final List<String> initials;

  ResettingShorthand(Shorthand written, List<Longhand> reset) {
    super(written.name(), "", Stream.concat(written.longhands().stream(), reset.stream()).toList());
    this.written = written;
    initials = reset.stream().map(Longhand::initial).toList();
  }

  @Override
  public @Nullable List<String> expand(List<Token> tokens) {
    List<String> values = written.expand(tokens);
    return values == null ? null : Stream.concat(values.stream(), initials.stream()).toList();
  }

  @Override
  public String serialize(List<String> values, boolean computed) {
    int count = written.longhands().size();
    return computed || values.subList(count, values.size()).equals(initials)
        ? written.serialize(values.subList(0, count), computed)
        : "";
  }
}

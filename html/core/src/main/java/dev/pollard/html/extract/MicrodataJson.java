package dev.pollard.html.extract;

import dev.pollard.webidl.QuotaExceededError;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Writes items as JSON, keeping its own stack because items nest as deep as elements do. */
final class MicrodataJson {
  private final StringBuilder out = new StringBuilder();
  private final Deque<Runnable> pending = new ArrayDeque<>();
  private final Set<MicrodataItem> enclosing = new HashSet<>();
  private final int maxLength;

  MicrodataJson(int maxLength) {
    this.maxLength = maxLength;
  }

  String write(List<MicrodataItem> items) {
    out.append('{');
    pending.push(() -> out.append('}'));
    array("items", items.iterator());
    while (!pending.isEmpty()) {
      pending.pop().run();
      if (out.length() > maxLength) {
        throw new QuotaExceededError(
            "toJson: the microdata needs more than the limit of " + maxLength + " characters",
            (double) maxLength,
            null);
      }
    }
    return out.toString();
  }

  private void array(String name, Iterator<? extends MicrodataValue> values) {
    key(name);
    out.append('[');
    pending.push(() -> out.append(']'));
    each(values, this::value);
  }

  private <T> void each(Iterator<? extends T> rest, Consumer<T> write) {
    if (rest.hasNext()) {
      T next = rest.next();
      pending.push(() -> each(rest, write));
      pending.push(() -> write.accept(next));
    }
  }

  private void value(MicrodataValue value) {
    if (!(value instanceof MicrodataItem item)) {
      string(value.toString());
    } else if (enclosing.add(item)) {
      item(item);
    } else {
      string("ERROR");
    }
  }

  private void item(MicrodataItem item) {
    separate();
    out.append('{');
    if (!item.getTypes().isEmpty()) {
      key("type");
      out.append('[');
      item.getTypes().forEach(this::string);
      out.append(']');
    }
    String id = item.getId();
    if (id != null) {
      key("id");
      string(id);
    }
    key("properties");
    out.append('{');
    pending.push(
        () -> {
          out.append("}}");
          enclosing.remove(item);
        });
    each(
        item.getProperties().entrySet().iterator(),
        property -> array(property.getKey(), property.getValue().iterator()));
  }

  private void key(String name) {
    string(name);
    out.append(':');
  }

  private void separate() {
    if ("[{:".indexOf(out.charAt(out.length() - 1)) < 0) {
      out.append(',');
    }
  }

  private void string(String text) {
    separate();
    out.append('"');
    text.codePoints().forEach(this::character);
    out.append('"');
  }

  private void character(int c) {
    int shortForm = "\"\\\b\f\n\r\t".indexOf(c);
    if (shortForm >= 0) {
      out.append('\\').append("\"\\bfnrt".charAt(shortForm));
    } else if (c < ' ' || Character.getType(c) == Character.SURROGATE) {
      out.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits((char) c));
    } else {
      out.appendCodePoint(c);
    }
  }
}

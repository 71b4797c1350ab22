package dev.pollard.webapi.dom;

import dev.pollard.webidl.internal.PlatformObject;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://html.spec.whatwg.org/#domstringlist">list of strings</a> that never changes.
 */
public final class DOMStringList extends PlatformObject {
  private final List<String> strings;

  public DOMStringList(Collection<String> strings) {
    this.strings = List.copyOf(strings);
  }

  public int getLength() {
    return strings.size();
  }

  public @Nullable String item(int index) {
    return index >= 0 && index < strings.size() ? strings.get(index) : null;
  }

  public boolean contains(String string) {
    return strings.contains(string);
  }
}

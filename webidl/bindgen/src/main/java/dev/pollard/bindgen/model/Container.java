package dev.pollard.bindgen.model;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A definition that has members. */
public record Container(
    Header header, Kind kind, boolean partial, @Nullable String parent, List<Member> members)
    implements Definition {
  /** The keywords that start the definition. */
  public enum Kind {
    INTERFACE,
    MIXIN,
    CALLBACK_INTERFACE,
    NAMESPACE,
    DICTIONARY;

    /** The kind in words, for messages. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  public Container {
    members = List.copyOf(members);
  }

  /** The members of one sort, in order. */
  public <M extends Member> List<M> members(Class<M> sort) {
    return members.stream().filter(sort::isInstance).map(sort::cast).toList();
  }
}

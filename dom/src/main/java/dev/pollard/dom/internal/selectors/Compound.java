package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Simple selectors that one element must all match: {@code a.external[href]}. */
public final class Compound {
  private final @Nullable TypeSelector type;
  private final List<SimpleSelector> written;
  private final SimpleSelector[] conditions;
  private final boolean seesHost;

  Compound(@Nullable TypeSelector type, List<SimpleSelector> written) {
    this.type = type;
    this.written = written;
    this.conditions = cheapestFirst(written);
    boolean sees = !written.isEmpty() && (type == null || type.isImplied());
    for (SimpleSelector condition : conditions) {
      sees &= condition.seesHost();
    }
    this.seesHost = sees;
  }

  private static SimpleSelector[] cheapestFirst(List<SimpleSelector> written) {
    SimpleSelector[] sorted = new SimpleSelector[written.size()];
    int front = 0;
    int back = sorted.length;
    for (SimpleSelector condition : written) {
      boolean cheap =
          condition instanceof IdSelector
              || condition instanceof ClassSelector
              || condition instanceof AttributeSelector;
      sorted[cheap ? front++ : --back] = condition;
    }
    return sorted;
  }

  boolean matches(Element element, MatchContext context) {
    if (element == context.host ? !seesHost : type != null && !type.matches(element, context)) {
      return false;
    }
    for (SimpleSelector condition : conditions) {
      if (!condition.matches(element, context)) {
        return false;
      }
    }
    return true;
  }

  /** An ID that every match has, if there is one. */
  public @Nullable String id() {
    for (SimpleSelector condition : conditions) {
      if (condition instanceof IdSelector selector) {
        return selector.id;
      }
    }
    return null;
  }

  /** A class that every match has, if there is one. */
  public @Nullable String className() {
    for (SimpleSelector condition : conditions) {
      if (condition instanceof ClassSelector selector) {
        return selector.name;
      }
    }
    return null;
  }

  /** The local name that every match has, in lower case, if there is one. */
  public @Nullable String lowerName() {
    return type == null ? null : type.lowerName();
  }

  /** The name of an attribute that every match has, in lower case, if there is one. */
  public @Nullable String attributeName() {
    for (SimpleSelector condition : conditions) {
      if (condition instanceof AttributeSelector selector) {
        return selector.lowerName();
      }
    }
    return null;
  }

  void describe(Dependencies into, Reach reach) {
    for (SimpleSelector condition : conditions) {
      condition.describe(into, reach);
    }
    String name = lowerName();
    if (reach.leadsUp() && id() == null && className() == null && attributeName() == null) {
      if (name == null) {
        into.noteAnyElement(reach);
      } else {
        into.note(Dependencies.key('<', name), reach);
      }
    }
  }

  boolean seesHost() {
    return seesHost;
  }

  int specificity() {
    int sum = type == null ? 0 : type.specificity();
    for (SimpleSelector condition : conditions) {
      sum = Specificity.add(sum, condition.specificity());
    }
    return sum;
  }

  String serialize(String ifEmpty) {
    StringBuilder out = new StringBuilder();
    if (type != null && !type.isImplied()) {
      out.append(type);
    }
    for (SimpleSelector condition : written) {
      out.append(condition);
    }
    return out.isEmpty() && written.isEmpty() ? ifEmpty : out.toString();
  }

  @Override
  public String toString() {
    return serialize("*");
  }
}

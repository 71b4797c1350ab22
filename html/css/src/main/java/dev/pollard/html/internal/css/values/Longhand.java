package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.Tokenizer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A property that has a value of its own. */
public final class Longhand extends Property {
  /** The most values that are remembered, and the most characters in one. */
  private static final int MAX_REMEMBERED = 256;

  private static final Pattern SIDE = Pattern.compile("top|right|bottom|left");

  private final Map<String, Value> computed = new ConcurrentHashMap<>();
  private final String initial;
  private final boolean inherited;
  private final boolean keywordsOnly;
  private final boolean logical;

  /** The physical name without its side or axis. */
  private final String group;

  Longhand(String name, String definition, String initial, boolean inherited) {
    super(name, definition);
    this.initial = initial;
    this.inherited = inherited;
    String physical = physicalName(false);
    logical = !physical.equals(name);
    group = SIDE.matcher(physical).replaceAll("*").replace("height", "width");
    keywordsOnly = !definition.contains("<") && !definition.contains("(");
  }

  @Override
  public String initial() {
    return initial;
  }

  public boolean isInherited() {
    return inherited;
  }

  @Override
  public List<Longhand> longhands() {
    return List.of(this);
  }

  @Override
  public @Nullable List<String> expand(List<Token> tokens) {
    Grammar.Match match = grammar().matchAll(tokens, null);
    return match == null ? null : List.of(match.text());
  }

  /** Whether every value is made of keywords, and so has nothing to be made absolute. */
  public boolean takesKeywordsOnly() {
    return keywordsOnly;
  }

  /** The specified value with its lengths, colours and URLs made absolute. */
  public String absolutize(String specified, Surroundings surroundings) {
    Grammar.Match match = grammar().matchAll(Tokenizer.tokenize(specified), surroundings);
    return match == null ? specified : match.text();
  }

  /** What the specified value computes to on every element, if that is known. */
  public @Nullable Value computedAnywhere(String specified) {
    return computed.get(specified);
  }

  /** Notes a computed value that depended on nothing but the specified one. */
  public void rememberComputed(String specified, Value value) {
    if (computed.size() >= MAX_REMEMBERED) {
      computed.clear();
    }
    if (specified.length() <= MAX_REMEMBERED) {
      computed.put(specified, value);
    }
  }

  /** The physical property that this stands for in horizontal text, which may be itself. */
  public String physicalName(boolean rtl) {
    String start = rtl ? "right" : "left";
    String end = rtl ? "left" : "right";
    return name()
        .replace("inset-", "")
        .replace("inline-size", "width")
        .replace("block-size", "height")
        .replace("block-start", "top")
        .replace("block-end", "bottom")
        .replace("inline-start", start)
        .replace("inline-end", end)
        .replace("border-start-", "border-top-")
        .replace("border-end-", "border-bottom-")
        .replace("-start-radius", "-" + start + "-radius")
        .replace("-end-radius", "-" + end + "-radius");
  }

  /**
   * Whether one of the two is logical and the other physical, and both set sides or sizes of the
   * same thing.
   */
  boolean competesWith(Longhand other) {
    return logical != other.logical && group.equals(other.group);
  }
}

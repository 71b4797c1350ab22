package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.html.internal.css.values.Condition.Truth;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://drafts.csswg.org/css-conditional-5/#container-rule">condition</a> of
 * {@code @container}.
 */
public final class ContainerQuery {
  private static final Set<String> RESERVED = Set.of("none", "and", "not", "or", "default");
  private static final Pattern WIDTH =
      Pattern.compile("width|inline-size|aspect-ratio|orientation");
  private static final Pattern HEIGHT =
      Pattern.compile("height|block-size|aspect-ratio|orientation");

  private final String name;
  private final List<Token> condition;
  private final boolean needsWidth;
  private final boolean needsHeight;

  private ContainerQuery(String name, List<Token> condition) {
    this.name = name;
    this.condition = condition;
    String features = Ascii.toLower(CssText.source(condition)).replaceAll("--[\\w-]*+", "");
    needsWidth = WIDTH.matcher(features).find();
    needsHeight = HEIGHT.matcher(features).find();
  }

  /** The query, or null if the tokens are none. */
  public static @Nullable ContainerQuery parse(List<Token> tokens) {
    TokenStream in = new TokenStream(tokens);
    Token first = in.peek();
    boolean named =
        first.is(TokenType.IDENT)
            && !RESERVED.contains(first.lowerValue())
            && !Declaration.isWideKeyword(first.lowerValue());
    String name = named ? in.next().value() : "";
    List<Token> condition = TokenStream.trim(in.takeRest());
    boolean valid =
        condition.isEmpty() ? named : Condition.evaluate(condition, token -> Truth.UNKNOWN) != null;
    return valid ? new ContainerQuery(name, List.copyOf(condition)) : null;
  }

  /** The name that the container must have, or nothing. */
  public String name() {
    return name;
  }

  public String condition() {
    return MediaQuery.conditionText(condition);
  }

  public boolean needsWidth() {
    return needsWidth;
  }

  public boolean needsHeight() {
    return needsHeight;
  }

  /**
   * Whether a container meets the condition.
   *
   * @param box the container's size, as if it were a viewport
   * @param variables gives the container's custom properties
   */
  public boolean matches(
      Device box, Surroundings surroundings, Function<String, @Nullable String> variables) {
    MediaFeature features = MediaFeature.ofContainer(box, surroundings);
    Function<Token, Truth> test =
        token ->
            token.isFunction("style")
                ? hasStyle(token.children(), variables)
                : features.test(token);
    return condition.isEmpty() || Condition.evaluate(condition, test) == Truth.TRUE;
  }

  private static Truth hasStyle(List<Token> tokens, Function<String, @Nullable String> variables) {
    Truth combined = Condition.evaluate(tokens, token -> hasStyle(token.children(), variables));
    if (combined != null) {
      return combined;
    }
    List<List<Token>> sides = TokenStream.split(tokens, ':');
    String property = CssText.source(sides.get(0));
    if (!Declaration.isCustom(property) || sides.size() > 2) {
      return Truth.UNKNOWN;
    }
    String actual = variables.apply(property);
    return Truth.of(
        actual != null
            && (sides.size() == 1
                || actual.equals(Variables.substitute(CssText.source(sides.get(1)), variables))));
  }

  @Override
  public String toString() {
    return ((name.isEmpty() ? "" : CssText.identifier(name)) + " " + condition()).strip();
  }
}

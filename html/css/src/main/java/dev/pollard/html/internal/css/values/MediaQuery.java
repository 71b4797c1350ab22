package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.html.internal.css.values.Condition.Truth;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One <a href="https://drafts.csswg.org/mediaqueries/#media">media query</a>. An invalid one is
 * {@code not all}.
 */
public final class MediaQuery {
  private static final MediaQuery NOT_ALL = new MediaQuery("not", "all", List.of());
  private static final Set<String> RESERVED = Set.of("not", "only", "and", "or", "layer");

  private final String modifier;
  private final String type;
  private final List<Token> condition;

  private MediaQuery(String modifier, String type, List<Token> condition) {
    this.modifier = modifier;
    this.type = type;
    this.condition = condition;
  }

  /** The queries between the commas, in a list that the caller may change. */
  public static List<MediaQuery> parseList(List<Token> tokens) {
    List<MediaQuery> queries = new ArrayList<>();
    if (!TokenStream.trim(tokens).isEmpty()) {
      TokenStream.split(tokens, ',')
          .forEach(run -> queries.add(parse(TokenStream.withoutWhitespace(run))));
    }
    return queries;
  }

  /** Whether the list is empty or one of its queries matches. */
  public static boolean anyMatches(List<MediaQuery> queries, Device device) {
    return queries.isEmpty() || queries.stream().anyMatch(query -> query.matches(device));
  }

  public static String serialize(List<MediaQuery> queries) {
    return queries.stream().map(MediaQuery::toString).collect(Collectors.joining(", "));
  }

  private static MediaQuery parse(List<Token> tokens) {
    if (isCondition(tokens)) {
      return new MediaQuery("", "all", tokens);
    }
    TokenStream in = new TokenStream(tokens);
    String modifier =
        in.peek().isIdent("not") || in.peek().isIdent("only") ? in.next().lowerValue() : "";
    Token type = in.next();
    boolean hasCondition = in.skipIdent("and");
    List<Token> rest = in.takeRest();
    boolean valid =
        type.is(TokenType.IDENT)
            && !RESERVED.contains(type.lowerValue())
            && (hasCondition
                ? isCondition(rest) && rest.stream().noneMatch(token -> token.isIdent("or"))
                : rest.isEmpty());
    return valid ? new MediaQuery(modifier, type.lowerValue(), rest) : NOT_ALL;
  }

  private static boolean isCondition(List<Token> tokens) {
    return Condition.evaluate(tokens, token -> Truth.UNKNOWN) != null;
  }

  private boolean matches(Device device) {
    Truth truth = Truth.of(type.equals("all") || type.equals("screen"));
    if (truth == Truth.TRUE && !condition.isEmpty()) {
      truth = Condition.evaluate(condition, new MediaFeature(device)::test);
    }
    return truth == Truth.of(!modifier.equals("not"));
  }

  @Override
  public String toString() {
    String start = (modifier + " " + CssText.identifier(type)).strip();
    if (condition.isEmpty()) {
      return start;
    }
    String features = conditionText(condition);
    return start.equals("all") ? features : start + " and " + features;
  }

  /** The canonical text of a condition. Custom properties keep their case. */
  static String conditionText(List<Token> condition) {
    String text = ValueText.of(condition, null);
    return (text.contains("--") ? text : Ascii.toLower(text))
        .replace(" :", ":")
        .replace("< =", "<=")
        .replace("> =", ">=");
  }
}

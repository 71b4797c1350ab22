package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A term of the <a href="https://drafts.csswg.org/css-values/#value-defs">value definition
 * syntax</a>. A term takes as many tokens as it can and never gives any back, so matching is linear
 * in the length of the value.
 */
interface Grammar {
  /** What the term makes of the tokens from {@code start} on, or null if they do not fit. */
  @Nullable Match match(Input input, int start);

  /** The match of all the tokens, or null. */
  default @Nullable Match matchAll(List<Token> tokens, @Nullable Surroundings surroundings) {
    Input input = new Input(TokenStream.withoutWhitespace(tokens), surroundings);
    Match match = match(input, 0);
    return match != null && match.end() > 0 && match.end() == input.tokens().size() ? match : null;
  }

  /** A value without its white space, and the surroundings if it is to be computed. */
  record Input(List<Token> tokens, @Nullable Surroundings surroundings) {}

  /** Canonical text, and the longhand that it is for if it is part of a shorthand's value. */
  record Piece(String text, @Nullable String longhand) {}

  /** What a term made of the tokens before {@code end}. */
  record Match(List<Piece> pieces, int end) {
    static Match of(String text, int end) {
      return new Match(List.of(new Piece(text, null)), end);
    }

    String text() {
      return ValueText.join(pieces.stream().map(Piece::text).toList());
    }
  }

  /** A keyword, comma or slash. */
  record Literal(String text) implements Grammar {
    @Override
    public @Nullable Match match(Input input, int start) {
      if (start == input.tokens().size()) {
        return null;
      }
      Token token = input.tokens().get(start);
      return token.isIdent(text) || (text.length() == 1 && token.isDelim(text.charAt(0)))
          ? Match.of(text, start + 1)
          : null;
    }
  }

  /** A function whose arguments follow a grammar. */
  record Call(String name, Grammar arguments) implements Grammar {
    @Override
    public @Nullable Match match(Input input, int start) {
      boolean named = start < input.tokens().size() && input.tokens().get(start).isFunction(name);
      Match match =
          named
              ? arguments.matchAll(input.tokens().get(start).children(), input.surroundings())
              : null;
      return match == null ? null : Match.of(name + "(" + match.text() + ")", start + 1);
    }
  }

  /** The value of another property, or only its keywords. */
  record Reference(Property property, boolean keywordsOnly) implements Grammar {
    @Override
    public @Nullable Match match(Input input, int start) {
      Match match = property.grammar().match(input, start);
      return match == null || (keywordsOnly && !input.tokens().get(start).is(TokenType.IDENT))
          ? null
          : new Match(List.of(new Piece(match.text(), property.name())), match.end());
    }
  }

  /** Terms one after another. */
  record Sequence(List<Grammar> terms) implements Grammar {
    @Override
    public @Nullable Match match(Input input, int start) {
      List<Piece> pieces = new ArrayList<>();
      int end = start;
      for (Grammar term : terms) {
        Match match = term.match(input, end);
        if (match == null) {
          return null;
        }
        pieces.addAll(match.pieces());
        end = match.end();
      }
      return new Match(pieces, end);
    }
  }

  /** {@code a | b}: the first of those that take the most. */
  record OneOf(List<Grammar> terms) implements Grammar {
    @Override
    public @Nullable Match match(Input input, int start) {
      Match best = null;
      for (Grammar term : terms) {
        Match match = term.match(input, start);
        if (match != null && (best == null || match.end() > best.end())) {
          best = match;
        }
      }
      return best;
    }
  }

  /** {@code a || b} and {@code a && b}: some or all in any order, written out in the grammar's. */
  record AnyOf(List<Grammar> terms, boolean needsAll) implements Grammar {
    @Override
    public @Nullable Match match(Input input, int start) {
      Match match = longest(input, start, new Match[terms.size()]);
      return match != null && match.end() > start ? match : null;
    }

    private @Nullable Match longest(Input input, int start, @Nullable Match[] taken) {
      Match best = null;
      for (int i = 0;
          i < taken.length && (best == null ? start : best.end()) < input.tokens().size();
          i++) {
        Match match = taken[i] == null ? terms.get(i).match(input, start) : null;
        if (match != null && match.end() > start) {
          taken[i] = match;
          Match whole = longest(input, match.end(), taken);
          taken[i] = null;
          best = whole != null && (best == null || whole.end() > best.end()) ? whole : best;
        }
      }
      return best != null ? best : asTaken(input, start, taken);
    }

    /** The match that ends here, or null if it lacks a term that it needs. */
    private @Nullable Match asTaken(Input input, int end, @Nullable Match[] taken) {
      List<Piece> pieces = new ArrayList<>();
      for (int i = 0; i < taken.length; i++) {
        Match match = taken[i];
        if (match != null) {
          pieces.addAll(match.pieces());
        } else if (needsAll && terms.get(i).match(input, input.tokens().size()) == null) {
          return null;
        }
      }
      return new Match(pieces, end);
    }
  }

  /** A term several times. */
  record Repeat(Grammar term, int least, int most) implements Grammar {
    @Override
    public @Nullable Match match(Input input, int start) {
      List<Piece> pieces = new ArrayList<>();
      int end = start;
      int count = 0;
      for (Match match; count < most && (match = term.match(input, end)) != null; count++) {
        pieces.addAll(match.pieces());
        end = match.end();
      }
      return count < least ? null : new Match(pieces, end);
    }
  }
}

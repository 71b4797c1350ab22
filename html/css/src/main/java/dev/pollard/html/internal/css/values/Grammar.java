package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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

  /** The value of a longhand. */
  record Reference(Longhand longhand) implements Grammar {
    @Override
    public @Nullable Match match(Input input, int start) {
      Match match = longhand.grammar().match(input, start);
      return match == null
          ? null
          : new Match(List.of(new Piece(match.text(), longhand.name())), match.end());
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

  /** {@code a || b}: one or more in any order, written out in the grammar's. */
  record AnyOf(List<Grammar> terms) implements Grammar {
    @Override
    public @Nullable Match match(Input input, int start) {
      Match match = longest(input, start, new Match[terms.size()]);
      return match.end() > start ? match : null;
    }

    private Match longest(Input input, int start, @Nullable Match[] taken) {
      Match best =
          new Match(
              Arrays.stream(taken)
                  .filter(Objects::nonNull)
                  .flatMap(match -> match.pieces().stream())
                  .toList(),
              start);
      for (int i = 0; i < taken.length && best.end() < input.tokens().size(); i++) {
        Match match = taken[i] == null ? terms.get(i).match(input, start) : null;
        if (match != null) {
          taken[i] = match;
          Match whole = longest(input, match.end(), taken);
          taken[i] = null;
          best = whole.end() > best.end() ? whole : best;
        }
      }
      return best;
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

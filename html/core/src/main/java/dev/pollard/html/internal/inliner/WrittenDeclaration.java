package dev.pollard.html.internal.inliner;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.ValueText;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** One declaration, as its author wrote it. */
final class WrittenDeclaration {
  /** The name and the value, without any {@code !important}. */
  final String text;

  /** The offset after the value. */
  final int end;

  final boolean important;

  /** The longhands that it sets. A property that Pollard does not know stands for itself. */
  final Set<String> longhands;

  /** False if Pollard knows the property and not the value, which then may be ignored. */
  final boolean effective;

  /** Whether it must become important, to go on winning where it won. */
  boolean promoted;

  private WrittenDeclaration(List<Token> run, int valueEnd, boolean quirks) {
    List<Token> written = TokenStream.trim(run.subList(0, valueEnd));
    text = CssText.source(written);
    end = written.get(written.size() - 1).end();
    important = valueEnd < run.size();
    Token first = run.get(0);
    String name = Declaration.isCustom(first.value()) ? first.value() : first.lowerValue();
    List<Declaration> parsed = DeclarationBlock.parseDeclaration(run, quirks);
    effective = !parsed.isEmpty() || PropertyTable.find(name) == null;
    longhands =
        parsed.isEmpty()
            ? Set.of(name)
            : parsed.stream().map(Declaration::name).collect(Collectors.toSet());
  }

  /** The declaration that the tokens between two semicolons make, if they make one. */
  static Optional<WrittenDeclaration> of(List<Token> tokens, boolean quirks) {
    List<Token> run = TokenStream.trim(tokens);
    List<Token> words = TokenStream.withoutWhitespace(run);
    if (words.size() < 2 || !words.get(0).is(TokenType.IDENT) || !words.get(1).isDelim(':')) {
      return Optional.empty();
    }
    Token mark = words.get(words.size() - 2);
    boolean important = mark.isDelim('!') && words.get(words.size() - 1).isIdent("important");
    int valueEnd = important ? run.indexOf(mark) : run.size();
    return ValueText.isWellFormed(run.subList(0, valueEnd))
        ? Optional.of(new WrittenDeclaration(run, valueEnd, quirks))
        : Optional.empty();
  }

  boolean setsAnyOf(Set<String> others) {
    return longhands.stream().anyMatch(others::contains);
  }
}

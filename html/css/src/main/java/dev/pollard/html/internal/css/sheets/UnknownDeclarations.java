package dev.pollard.html.internal.css.sheets;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.DeclarationBlock;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * The declarations of a {@code style} attribute that Pollard cannot parse, such as {@code mso-hide:
 * all}. A browser drops them at the first change. A program that edits an e-mail or a template
 * wants them left where they are.
 */
final class UnknownDeclarations {
  /** One of them, and the longhands that were declared between it and the one before. */
  private record Unknown(List<String> earlier, String property, String text) {}

  private final List<Unknown> unknown = new ArrayList<>();

  UnknownDeclarations(String attribute, boolean quirks) {
    List<String> earlier = new ArrayList<>();
    for (List<Token> run : TokenStream.split(Tokenizer.tokenize(attribute), ';')) {
      List<Declaration> parsed = DeclarationBlock.parseDeclaration(run, quirks);
      for (Declaration declaration : parsed) {
        earlier.add(declaration.name());
      }
      // Text that is cut off would swallow whatever is written after it.
      if (parsed.isEmpty()
          && !run.isEmpty()
          && Tokenizer.tokenize(CssText.source(run) + ";").stream()
              .anyMatch(token -> token.isDelim(';'))) {
        unknown.add(
            new Unknown(
                earlier,
                Ascii.toLower(CssText.source(new TokenStream(run).takeUntil(':'))),
                CssText.source(run)));
        earlier = new ArrayList<>();
      }
    }
  }

  boolean has(String property) {
    return unknown.stream().anyMatch(each -> Ascii.equalsIgnoreCase(each.property, property));
  }

  /**
   * The text of the block with these in their old places, but for those of the property that was
   * changed.
   */
  String around(DeclarationBlock block, String changed) {
    StringJoiner out = new StringJoiner(" ");
    DeclarationBlock rest = block.copy();
    for (Unknown each : unknown) {
      DeclarationBlock before = new DeclarationBlock();
      before.append(each.earlier.stream().map(rest::get).filter(Objects::nonNull).toList());
      before.names().forEach(rest::remove);
      add(out, before.toString());
      add(out, Ascii.equalsIgnoreCase(each.property, changed) ? "" : each.text + ";");
    }
    add(out, rest.toString());
    return out.toString();
  }

  private static void add(StringJoiner out, String text) {
    if (!text.isEmpty()) {
      out.add(text);
    }
  }
}

package dev.pollard.html.internal.css.sheets;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.webidl.DOMException;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** {@code @keyframes}. */
public final class KeyframesRule extends GroupRule {
  private String name;

  KeyframesRule(RuleList home, String name) {
    super(home, "keyframes");
    this.name = name;
  }

  /** The canonical text of a keyframe's offsets, or null if the tokens are none. */
  static @Nullable String keyText(List<Token> tokens) {
    StringJoiner keys = new StringJoiner(", ");
    for (List<Token> run : TokenStream.split(tokens, ',')) {
      Token key = new TokenStream(run).peek();
      double percent =
          key.isIdent("from")
              ? 0
              : key.isIdent("to") ? 100 : key.is(TokenType.PERCENTAGE) ? key.number() : -1;
      if (run.size() != 1 || percent < 0 || percent > 100) {
        return null;
      }
      keys.add(CssText.number(percent) + "%");
    }
    return keys.toString();
  }

  /** Sets a keyframe's offsets. */
  public static void setKeyText(DeclarationsRule keyframe, String text) {
    String keys = keyText(Tokenizer.tokenize(text));
    if (keys == null) {
      throw new DOMException(
          "keyText: \"" + text + "\" is not a list of percentages from 0 to 100",
          DOMException.SYNTAX_ERROR);
    }
    keyframe.setName(keys);
  }

  public String name() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
    changed();
  }

  /** Adds a keyframe, if the text is one. */
  public void append(String text) {
    children().append(RuleParser.parseOne(text, children()));
    changed();
  }

  /** The index of the last keyframe with these offsets, or -1. */
  public int indexOf(String keys) {
    List<String> all =
        children().ofType(DeclarationsRule.class).stream().map(DeclarationsRule::prelude).toList();
    String wanted = keyText(Tokenizer.tokenize(keys));
    return wanted == null ? -1 : all.lastIndexOf(wanted);
  }

  @Override
  public String prelude() {
    return CssText.identifier(name);
  }

  @Override
  public boolean applies(Device device) {
    return false;
  }

  @Override
  Rule copyFor(RuleList list) {
    return new KeyframesRule(list, name);
  }
}

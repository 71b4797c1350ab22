package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@code :lang()}. */
final class LangSelector extends SimpleSelector {
  private static final Predicate<Element> HAS_LANGUAGE = LangSelector::hasLanguage;

  private final List<Token> ranges;

  /** Each range is an identifier or a string. */
  LangSelector(List<Token> ranges) {
    this.ranges = ranges;
  }

  @Override
  boolean matches(Element element, MatchContext context) {
    Element source = context.nearest(element, HAS_LANGUAGE);
    String language =
        source == null ? context.states().defaultLanguage(context) : ownLanguage(source);
    for (Token range : ranges) {
      if (language != null && isInRange(Ascii.toLower(language), range.lowerValue())) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasLanguage(Element element) {
    return ownLanguage(element) != null;
  }

  private static @Nullable String ownLanguage(Element element) {
    String language = element.getAttributeNS(Namespaces.XML, "lang");
    String namespace = element.getNamespaceURI();
    boolean hasLang = Namespaces.HTML.equals(namespace) || Namespaces.SVG.equals(namespace);
    return language == null && hasLang ? Tree.attribute(element, "lang") : language;
  }

  /** <a href="https://www.rfc-editor.org/rfc/rfc4647#section-3.3.2">Extended filtering</a>. */
  private static boolean isInRange(String language, String range) {
    if (language.isEmpty() || range.isEmpty()) {
      return language.equals(range);
    }
    String[] tags = language.split("-", -1);
    String[] wanted = range.split("-", -1);
    if (!wanted[0].equals("*") && !wanted[0].equals(tags[0])) {
      return false;
    }
    int next = 1;
    for (int i = 1; i < wanted.length; i++) {
      if (wanted[i].equals("*")) {
        continue;
      }
      while (next < tags.length && tags[next].length() > 1 && !tags[next].equals(wanted[i])) {
        next++;
      }
      if (next == tags.length || !tags[next++].equals(wanted[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public String toString() {
    StringJoiner out = new StringJoiner(", ", ":lang(", ")");
    for (Token range : ranges) {
      String value = range.value();
      out.add(range.is(TokenType.STRING) ? CssText.string(value) : CssText.identifier(value));
    }
    return out.toString();
  }

  @Override
  void describe(Dependencies into, Reach reach) {
    into.note(Dependencies.key('[', "lang"), reach.and(Reach.SUBTREE));
  }
}

package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.css.CssText;
import dev.pollard.webidl.internal.Ascii;

/** {@code [href]} or {@code [href^="http" i]}. */
final class AttributeSelector extends SimpleSelector {
  /** The operator of a selector that only asks whether the attribute is there. */
  static final char PRESENT = 0;

  /** <a href="https://html.spec.whatwg.org/#case-sensitivity-of-selectors">HTML's list</a>. */
  private static final String CASELESS_VALUES =
      "accept accept-charset align alink axis bgcolor charset checked clear codetype color compact"
          + " declare defer dir direction disabled enctype face frame hreflang http-equiv lang"
          + " language link media method multiple nohref noresize noshade nowrap readonly rel rev"
          + " rules scope scrolling selected shape target text type valign valuetype vlink";

  private final NamespacePrefix prefix;
  private final String name;
  private final String lowerName;
  private final char operator;
  private final String value;
  private final String lowerValue;
  private final String flag;
  private final boolean caseless;
  private final boolean caselessInHtml;
  private final boolean inNoNamespace;
  private final boolean possible;

  /**
   * Makes a selector from its parts.
   *
   * @param operator the operator's first character
   * @param flag "i", "s" or nothing
   */
  AttributeSelector(NamespacePrefix prefix, String name, char operator, String value, String flag) {
    this.prefix = prefix;
    this.name = name.intern();
    this.lowerName = Ascii.toLower(name).intern();
    this.operator = operator;
    this.value = value;
    this.lowerValue = Ascii.toLower(value);
    this.flag = flag;
    inNoNamespace = "".equals(prefix.uri());
    caseless = flag.equals("i");
    caselessInHtml =
        flag.isEmpty() && inNoNamespace && Ascii.containsToken(CASELESS_VALUES, lowerName);
    possible =
        switch (operator) {
          case '~' -> isOneWord(value);
          case '^', '$', '*' -> !value.isEmpty();
          default -> true;
        };
  }

  static boolean isOneWord(String text) {
    return Ascii.split(text).contains(text);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Names are interned.
  boolean matches(Element element, MatchContext context) {
    String wanted = name == lowerName || context.foldsCase(element) ? lowerName : name;
    if (inNoNamespace) {
      String actual = Tree.attribute(element, wanted);
      return actual != null && accepts(actual, element, context);
    }
    for (int i = 0; i < Tree.attributeNames(element).length; i++) {
      Name attribute = Tree.attributeNames(element)[i];
      if (attribute.localName == wanted
          && prefix.accepts(attribute.namespace)
          && accepts(Tree.attributeValues(element)[i], element, context)) {
        return true;
      }
    }
    return false;
  }

  private boolean accepts(String actual, Element element, MatchContext context) {
    if (operator == PRESENT || !possible) {
      return possible;
    }
    return (caseless || (caselessInHtml && context.foldsCase(element)))
        ? compare(Ascii.toLower(actual), lowerValue)
        : compare(actual, value);
  }

  private boolean compare(String actual, String wanted) {
    return switch (operator) {
      case '~' -> Ascii.containsToken(actual, wanted);
      case '^' -> actual.startsWith(wanted);
      case '$' -> actual.endsWith(wanted);
      case '*' -> actual.contains(wanted);
      case '|' ->
          actual.startsWith(wanted)
              && (actual.length() == wanted.length() || actual.charAt(wanted.length()) == '-');
      default -> actual.equals(wanted);
    };
  }

  @Override
  public String toString() {
    StringBuilder out =
        new StringBuilder("[").append(prefix.text()).append(CssText.identifier(name));
    if (operator != PRESENT) {
      out.append(operator).append(operator == '=' ? "" : "=").append(CssText.string(value));
    }
    return out.append(flag.isEmpty() ? "" : " ").append(flag).append(']').toString();
  }

  @Override
  void describe(Dependencies into, Reach reach) {
    into.note(Dependencies.key('[', name), reach);
  }

  String lowerName() {
    return lowerName;
  }
}

package dev.pollard.html.internal.forms.pattern;

import dev.pollard.webidl.internal.Ascii;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JavaScript's names for the Unicode properties that Java can match too. */
final class UnicodeProperties {
  private static final Map<String, String> CATEGORIES =
      table(
          """
          L=Letter LC=Cased_Letter Lu=Uppercase_Letter Ll=Lowercase_Letter Lt=Titlecase_Letter
          Lm=Modifier_Letter Lo=Other_Letter M=Mark=Combining_Mark Mn=Nonspacing_Mark
          Mc=Spacing_Mark Me=Enclosing_Mark N=Number Nd=Decimal_Number=digit Nl=Letter_Number
          No=Other_Number P=Punctuation=punct Pc=Connector_Punctuation Pd=Dash_Punctuation
          Ps=Open_Punctuation Pe=Close_Punctuation Pi=Initial_Punctuation Pf=Final_Punctuation
          Po=Other_Punctuation S=Symbol Sm=Math_Symbol Sc=Currency_Symbol Sk=Modifier_Symbol
          So=Other_Symbol Z=Separator Zs=Space_Separator Zl=Line_Separator Zp=Paragraph_Separator
          C=Other Cc=Control=cntrl Cf=Format Cs=Surrogate Co=Private_Use Cn=Unassigned""");

  // Java knows the emoji properties from version 21 on, and refuses the pattern before that.
  private static final Map<String, String> BINARY =
      table(
          """
          Alphabetic=Alpha Lowercase=Lower Uppercase=Upper White_Space=space Ideographic=Ideo
          Assigned Join_Control=Join_C Noncharacter_Code_Point=NChar Emoji Emoji_Presentation=EPres
          Emoji_Modifier=EMod Emoji_Modifier_Base=EBase Emoji_Component=EComp
          Extended_Pictographic=ExtPict""");

  private UnicodeProperties() {}

  /** The contents of a Java class for the text in the braces of {@code \p}, or null. */
  static @Nullable String toJava(String property) {
    int equals = property.indexOf('=');
    String value = property.substring(equals + 1);
    return switch (property.substring(0, equals + 1)) {
      case "gc=", "General_Category=" -> category(value);
      case "sc=", "Script=", "scx=", "Script_Extensions=" -> "\\p{sc=" + value + "}";
      case "" -> lone(value);
      default -> null;
    };
  }

  private static @Nullable String lone(String name) {
    return switch (name) {
      case "Any" -> "\\x{0}-\\x{10ffff}";
      case "ASCII" -> "\\p{ASCII}";
      case "ASCII_Hex_Digit", "AHex" -> "\\p{XDigit}";
      default -> BINARY.containsKey(name) ? "\\p{Is" + BINARY.get(name) + "}" : category(name);
    };
  }

  private static @Nullable String category(String name) {
    return CATEGORIES.containsKey(name) ? "\\p{gc=" + CATEGORIES.get(name) + "}" : null;
  }

  /** Maps every name in each run of synonyms to the first, which is the one that Java knows. */
  private static Map<String, String> table(String synonyms) {
    Map<String, String> table = new HashMap<>();
    for (String run : Ascii.split(synonyms)) {
      String[] names = run.split("=", -1);
      for (String name : names) {
        table.put(name, names[0]);
      }
    }
    return table;
  }
}

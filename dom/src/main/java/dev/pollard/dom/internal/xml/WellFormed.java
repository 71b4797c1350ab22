package dev.pollard.dom.internal.xml;

import dev.pollard.dom.CDATASection;
import dev.pollard.dom.CharacterData;
import dev.pollard.dom.Comment;
import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentType;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ProcessingInstruction;
import dev.pollard.dom.internal.NameRules;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.webidl.internal.Ascii;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What <a href="https://www.w3.org/TR/xml/">XML</a> can represent. */
final class WellFormed {
  private static final Pattern PUBLIC_ID = Pattern.compile("[-'()+,./:=?;!*#@$_% \r\na-zA-Z0-9]*");

  private WellFormed() {}

  /** Why the node cannot be written so that it parses to the same again, or null if it can. */
  static @Nullable String fault(Node node) {
    if (node instanceof Element element) {
      return elementFault(element);
    }
    if (node instanceof CharacterData text) {
      return isText(text.getData()) ? dataFault(text) : "holds a character that XML does not allow";
    }
    if (node instanceof DocumentType doctype) {
      String systemId = doctype.getSystemId();
      boolean quotable = !systemId.contains("\"") || !systemId.contains("'");
      return isPublicId(doctype.getPublicId()) && isText(systemId) && quotable
          ? null
          : "has an identifier that cannot be quoted";
    }
    return node instanceof Document document && document.getDocumentElement() == null
        ? "has no element"
        : null;
  }

  private static @Nullable String dataFault(CharacterData node) {
    String data = node.getData();
    if (node instanceof Comment && (data.contains("--") || data.endsWith("-"))) {
      return "holds \"--\" or ends in \"-\"";
    }
    if (node instanceof CDATASection && data.contains("]]>")) {
      return "holds \"]]>\"";
    }
    if (node instanceof ProcessingInstruction instruction) {
      String target = instruction.getTarget();
      if (target.contains(":") || Ascii.equalsIgnoreCase(target, "xml")) {
        return "has a reserved target";
      }
      return data.contains("?>") ? "holds \"?>\"" : null;
    }
    return null;
  }

  private static @Nullable String elementFault(Element element) {
    if (!isLocalName(element.getLocalName()) || "xmlns".equals(element.getPrefix())) {
      return "has a name that XML does not allow";
    }
    for (Attribute attr : Attribute.of(element)) {
      if (!isWritable(attr)) {
        return "has an attribute \"" + attr.name().qualifiedName + "\" that XML does not allow";
      }
    }
    return null;
  }

  private static boolean isWritable(Attribute attr) {
    String value = attr.value();
    if (Namespaces.XMLNS.equals(attr.name().namespace)
        && (value.equals(Namespaces.XMLNS) || (value.isEmpty() && attr.name().prefix != null))) {
      return false;
    }
    return isLocalName(attr.name().localName) && isText(value);
  }

  private static boolean isLocalName(String name) {
    return !name.contains(":") && NameRules.isXmlName(name);
  }

  private static boolean isText(String text) {
    return text.codePoints().allMatch(WellFormed::isCharacter);
  }

  static String describeForbidden(int c) {
    return String.format(Locale.ROOT, "there is U+%04X, a character that XML does not allow", c);
  }

  static boolean isPublicId(String text) {
    return PUBLIC_ID.matcher(text).matches();
  }

  static boolean isCharacter(int c) {
    return c < 0x20
        ? c == '\t' || c == '\n' || c == '\r'
        : c < 0xD800
            || (c >= 0xE000 && c != 0xFFFE && c != 0xFFFF && c <= Character.MAX_CODE_POINT);
  }
}

package dev.pollard.dom.internal.xml;

import dev.pollard.dom.xml.XmlLimits;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a <a href="https://www.w3.org/TR/xml/#sec-prolog-dtd">doctype</a> for its entities and the
 * defaults of its attributes. It validates nothing, and reads nothing external.
 */
final class DoctypeReader {
  /** A doctype's name and identifiers, which are empty if they are absent. */
  record Doctype(String name, String publicId, String systemId) {}

  /**
   * An attribute's declaration. The value of one that is a list of tokens has its spaces tidied.
   */
  private record Declared(boolean tokens, @Nullable String byDefault) {}

  private static final String INSIDE = "the doctype";

  private final XmlInput in;
  private final Entities entities;
  private final XmlLimits limits;
  private final Map<String, Map<String, Declared>> attributesByElement = new HashMap<>();

  DoctypeReader(XmlInput in, Entities entities, XmlLimits limits) {
    this.in = in;
    this.entities = entities;
    this.limits = limits;
  }

  /** Applies what is declared for the element to the attributes of its start tag. */
  void complete(String element, Map<String, String> attributes) {
    if (attributesByElement.isEmpty()) {
      return;
    }
    attributesByElement
        .getOrDefault(element, Map.of())
        .forEach(
            (name, declared) -> {
              String given = attributes.get(name);
              String value = given == null ? declared.byDefault : tidied(given, declared.tokens);
              if (value != null) {
                attributes.put(name, value);
              }
            });
  }

  /** Reads what follows {@code <!DOCTYPE}. */
  Doctype read() {
    in.expectSpace();
    String name = in.name();
    in.skipSpace();
    Doctype doctype = identifiers(name);
    if (XhtmlEntities.areDeclaredBy(doctype.publicId)) {
      entities.declareThoseOfHtml();
    }
    in.skipSpace();
    if (in.skip("[")) {
      while (in.entityDepth() > 0 || !in.skip("]")) {
        declaration();
      }
    }
    endDeclaration();
    return doctype;
  }

  private Doctype identifiers(String name) {
    String publicId = "";
    if (in.skip("PUBLIC")) {
      in.expectSpace();
      publicId = in.quoted(INSIDE);
      if (!WellFormed.isPublicId(publicId)) {
        throw in.error("the public identifier has a character that XML does not allow there");
      }
      if (!in.skipSpace() && in.peek() == '>') {
        in.forgive("the doctype has no system identifier");
        return new Doctype(name, publicId, "");
      }
    } else if (in.skip("SYSTEM")) {
      in.expectSpace();
    } else {
      return new Doctype(name, "", "");
    }
    return new Doctype(name, publicId, in.quoted(INSIDE));
  }

  private void declaration() {
    if (in.skipSpace()) {
      return;
    }
    if (in.peek() == XmlInput.END && in.entityDepth() > 0) {
      in.leaveEntity();
    } else if (in.skip("%")) {
      String name = in.name();
      in.expect(";");
      entities.expand("%" + name);
    } else if (in.skip("<!--")) {
      in.until("-->", INSIDE);
    } else if (in.skip("<?")) {
      in.until("?>", INSIDE);
    } else if (in.skip("<!ENTITY")) {
      entity();
    } else if (in.skip("<!ATTLIST")) {
      attributeList();
    } else if (in.skip("<!ELEMENT") || in.skip("<!NOTATION")) {
      skipDeclaration();
    } else {
      throw missing("a declaration");
    }
  }

  private void entity() {
    in.expectSpace();
    boolean parameter = in.skip("%");
    if (parameter) {
      in.expectSpace();
    }
    String name = (parameter ? "%" : "") + in.name();
    in.expectSpace();
    if (in.startsWith("SYSTEM") || in.startsWith("PUBLIC")) {
      entities.declare(name, null);
      skipDeclaration();
    } else {
      entities.declare(name, entityText());
      endDeclaration();
    }
  }

  /** Character references are replaced now, and references to entities when this one is used. */
  private String entityText() {
    if (!isAtQuote()) {
      throw missing("a quoted value");
    }
    StringBuilder text = new StringBuilder();
    for (char quote = in.next(); in.peek() != quote; ) {
      if (in.peek() == XmlInput.END || in.peek() == '%') {
        throw missing("the rest of the entity's value");
      }
      if (in.peek() == '&') {
        if (entities.characterReference(text)) {
          continue;
        }
        entities.referredName();
      }
      text.append(in.next());
    }
    in.next();
    return text.toString();
  }

  private void attributeList() {
    in.expectSpace();
    String element = in.name();
    Map<String, Declared> attributes =
        attributesByElement.computeIfAbsent(element, unused -> new LinkedHashMap<>());
    while (in.skipSpace() && in.peek() != '>') {
      attributes.putIfAbsent(in.name(), attribute());
      if (attributes.size() > limits.getMaxDeclaredAttributes()) {
        throw in.pastLimit(
            "more attributes are declared for <" + element + ">",
            limits.getMaxDeclaredAttributes(),
            "");
      }
    }
    endDeclaration();
  }

  private Declared attribute() {
    in.expectSpace();
    String type = in.peek() == '(' ? "" : in.name();
    in.skipSpace();
    if (in.skip("(")) {
      in.until(")", INSIDE);
      in.expectSpace();
    }
    boolean tokens = !type.equals("CDATA");
    if (in.skip("#REQUIRED") || in.skip("#IMPLIED")) {
      return new Declared(tokens, null);
    }
    if (in.skip("#FIXED")) {
      in.expectSpace();
    }
    if (!isAtQuote()) {
      throw missing("an attribute's default");
    }
    return new Declared(tokens, tidied(entities.attributeValue(), tokens));
  }

  private static String tidied(String value, boolean tokens) {
    return tokens ? Ascii.stripAndCollapse(value) : value;
  }

  private void skipDeclaration() {
    while (in.peek() != '>' && in.peek() != '<' && in.peek() != XmlInput.END) {
      if (isAtQuote()) {
        in.quoted(INSIDE);
      } else {
        in.next();
      }
    }
    endDeclaration();
  }

  private void endDeclaration() {
    in.skipSpace();
    if (!in.skip(">")) {
      throw missing("\">\"");
    }
  }

  private boolean isAtQuote() {
    return in.peek() == '"' || in.peek() == '\'';
  }

  private DOMException missing(String what) {
    return in.peek() == XmlInput.END
        ? in.error("the input ends inside " + INSIDE)
        : in.missing(what);
  }
}

package dev.pollard.dom.internal.xml;

import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.dom.internal.NameRules;
import dev.pollard.dom.xml.XmlLimits;
import dev.pollard.webidl.internal.Ascii;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The entities that a document declares, and the reading of references to them. */
final class Entities {
  private static final Pattern ENTITY_REFERENCE = Pattern.compile("[&%][^#]");
  private static final Pattern NUMBER = Pattern.compile("0*([0-9]{1,7})|x0*([0-9a-fA-F]{1,6})");
  private static final Map<String, String> PREDEFINED =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

  private final XmlInput in;
  private final XmlLimits limits;

  /** A parameter entity's name starts with its percent sign. An external one has no text. */
  private final Map<String, Optional<String>> declared = new HashMap<>();

  private boolean hasThoseOfHtml;
  private int referring;
  private int expansions;
  private long characters;

  Entities(XmlInput in, XmlLimits limits) {
    this.in = in;
    this.limits = limits;
  }

  void declareThoseOfHtml() {
    hasThoseOfHtml = true;
  }

  /** Declares an entity, unless it is declared already. The text is null for an external one. */
  void declare(String name, @Nullable String text) {
    if (text != null
        && ENTITY_REFERENCE.matcher(text).find()
        && ++referring > limits.getMaxReferringEntities()) {
      throw in.pastLimit("more entities refer to others", limits.getMaxReferringEntities(), "");
    }
    declared.putIfAbsent(name, Optional.ofNullable(text));
  }

  /** Starts counting against the limits anew. */
  void release() {
    expansions = 0;
    characters = 0;
  }

  /** Reads from an ampersand, and either appends characters or enters an entity. */
  void reference(StringBuilder out) {
    if (characterReference(out)) {
      return;
    }
    String name = referredName();
    if (name == null) {
      out.append(in.next());
      return;
    }
    String text = PREDEFINED.get(name);
    if (text == null && !declared.containsKey(name)) {
      text = undeclared(name);
    }
    in.expect("&" + name + ";");
    if (text == null) {
      expand(name);
    } else {
      out.append(text);
    }
  }

  /** Enters a declared entity. An external one is never read, and so is empty. */
  void expand(String name) {
    String text = declared.getOrDefault(name, Optional.empty()).orElse("");
    characters += text.length();
    if (++expansions > limits.getMaxEntityExpansions()) {
      throw in.pastLimit("there are more entity expansions", limits.getMaxEntityExpansions(), "");
    }
    if (characters > limits.getMaxEntityCharacters()) {
      throw in.pastLimit(
          "the accumulated size of entities is greater",
          limits.getMaxEntityCharacters(),
          " characters");
    }
    in.enterEntity(name, text);
  }

  /** The name between the next ampersand and its semicolon, or null for a forgiven bare one. */
  @Nullable String referredName() {
    int length = in.nameLength(1);
    String name = in.peek(length + 1) == ';' ? in.textAhead(1, length) : "";
    if (NameRules.isXmlName(name)) {
      return name;
    }
    in.forgive("there is a bare \"&\", which XML writes as \"&amp;\"");
    return null;
  }

  private String undeclared(String name) {
    String text = HtmlSupport.get().namedCharacter(name);
    if (text == null) {
      in.forgive("the entity \"" + name + "\" is not declared");
      return "&" + name + ";";
    }
    if (!hasThoseOfHtml) {
      in.forgive("\"&" + name + ";\" is an entity of HTML, which XML does not have");
    }
    return text;
  }

  /** Reads a numeric character reference, if one is next. */
  boolean characterReference(StringBuilder out) {
    if (in.peek(1) != '#') {
      return false;
    }
    int length = in.nameLength(2);
    Matcher number = NUMBER.matcher(in.peek(length + 2) == ';' ? in.textAhead(2, length) : "");
    if (!number.matches()) {
      return false;
    }
    int c =
        number.group(1) != null
            ? Integer.parseInt(number.group(1))
            : Integer.parseInt(number.group(2), 16);
    if (WellFormed.isCharacter(c)) {
      out.appendCodePoint(c);
    } else {
      in.forgive(WellFormed.describeForbidden(c));
      // Two references to the halves of a surrogate pair are a common way to write an emoji.
      if (Character.isBmpCodePoint(c) && Character.isSurrogate((char) c)) {
        out.append((char) c);
      }
    }
    in.expect("&#" + number.group() + ";");
    return true;
  }

  /** Reads a <a href="https://www.w3.org/TR/xml/#AVNormalize">quoted attribute value</a>. */
  String attributeValue() {
    char quote = in.next();
    int depth = in.entityDepth();
    StringBuilder value = new StringBuilder();
    for (int c = in.peek(); c != quote || in.entityDepth() > depth; c = in.peek()) {
      if (c == XmlInput.END) {
        if (in.entityDepth() == depth) {
          throw in.error("the input ends inside an attribute's value");
        }
        in.leaveEntity();
      } else if (c == '&') {
        reference(value);
      } else {
        if (c == '<') {
          in.forgive("there is a \"<\" in an attribute's value");
        }
        in.next();
        value.append(Ascii.isWhitespace(c) ? ' ' : (char) c);
      }
    }
    in.next();
    return value.toString();
  }

  /** Reads a value that has no quotes as HTML would, up to white space or the end of the tag. */
  String unquotedValue() {
    int depth = in.entityDepth();
    StringBuilder value = new StringBuilder();
    while (in.entityDepth() > depth
        || (in.peek() > ' ' && in.peek() != '>' && !in.startsWith("/>"))) {
      if (in.peek() == XmlInput.END) {
        in.leaveEntity();
      } else if (in.peek() == '&') {
        reference(value);
      } else {
        value.append(in.next());
      }
    }
    return value.toString();
  }
}

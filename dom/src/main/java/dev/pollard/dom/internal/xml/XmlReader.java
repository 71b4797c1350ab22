package dev.pollard.dom.internal.xml;

import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.HeapRoom;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.NameRules;
import dev.pollard.dom.xml.XmlLimits;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Reads <a href="https://www.w3.org/TR/xml/">XML</a> one token at a time, within limits, and gives
 * the steps that build its tree. A fault is a {@code SyntaxError} or a {@code QuotaExceededError}.
 */
final class XmlReader {
  private static final Pattern DECLARATION =
      Pattern.compile(
          "version\\s*=\\s*(['\"])1\\.[0-9]+\\1"
              + "(\\s+encoding\\s*=\\s*(['\"])[A-Za-z][-\\w.]*\\3)?"
              + "(\\s+standalone\\s*=\\s*(['\"])(yes|no)\\5)?\\s*");

  /** The most elements that one end tag closes, which bounds the search for each stray one. */
  private static final int MOST_LEFT_OPEN = 256;

  /** An element whose end tag is still to come, and must be in the same entity. */
  private record Open(String name, int entityDepth) {}

  private final XmlInput in;
  private final XmlLimits limits;
  private final XmlTreeBuilder builder;
  private final Consumer<Runnable> steps;
  private final Entities entities;
  private final DoctypeReader doctype;
  private final NameResolver names;
  private final Deque<Open> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private boolean atStart = true;
  private boolean sawDoctype;
  private boolean sawRoot;
  private int nodes;

  XmlReader(XmlInput in, XmlLimits limits, XmlTreeBuilder builder, Consumer<Runnable> steps) {
    this.in = in;
    this.limits = limits;
    this.builder = builder;
    this.steps = steps;
    this.entities = new Entities(in, limits);
    this.doctype = new DoctypeReader(in, entities, limits);
    this.names = new NameResolver(in);
  }

  void readAll() {
    while (readToken()) {
      // Each token gives its own steps.
    }
  }

  /** Starts counting against the limits anew, for a caller that has dropped what was built. */
  void release() {
    nodes = 0;
    entities.release();
    in.releaseAllBut(text.length());
  }

  /** Returns false at the end of the document. */
  boolean readToken() {
    if (atStart && in.peek() == '\uFEFF') {
      in.next();
      in.hideColumns(1);
    }
    int c = in.peek();
    if (c == XmlInput.END) {
      return endOfInput();
    }
    if (c == '<') {
      markup();
    } else if (open.isEmpty()) {
      if (!in.skipSpace()) {
        in.forgive("there is text " + (sawRoot ? "after" : "before") + " the root element");
        in.next();
      }
    } else if (c == '&') {
      entities.reference(text);
    } else {
      characters();
    }
    atStart = false;
    return true;
  }

  private boolean endOfInput() {
    Open innermost = open.peek();
    if (innermost != null && innermost.entityDepth == in.entityDepth()) {
      throw in.error(
          (in.entityDepth() > 0 ? "an entity" : "the input")
              + " ends inside <"
              + innermost.name
              + ">");
    }
    if (in.entityDepth() > 0) {
      in.leaveEntity();
      return true;
    }
    if (!sawRoot) {
      throw in.error("the input has no element");
    }
    return false;
  }

  private void characters() {
    for (int c = in.peek(); c != '<' && c != '&' && c != XmlInput.END; c = in.peek()) {
      if (c == ']' && in.startsWith("]]>")) {
        in.forgive("there is \"]]>\" outside a CDATA section");
      }
      text.append(in.next());
    }
  }

  private void markup() {
    int second = in.peek(1);
    if (second == '/') {
      endTag();
    } else if (second == '?') {
      instruction();
    } else if (in.skip("<!--")) {
      comment();
    } else if (!open.isEmpty() && in.skip("<![CDATA[")) {
      String data = in.until("]]>", "a CDATA section");
      add(1, () -> builder.cdata(data));
    } else if (!sawRoot && !sawDoctype && in.skip("<!DOCTYPE")) {
      sawDoctype = true;
      DoctypeReader.Doctype found = doctype.read();
      add(1, () -> builder.doctype(found.name(), found.publicId(), found.systemId()));
    } else if (mayStartName(second)) {
      startTag();
    } else {
      in.forgive("there is a \"<\" that starts no tag, which XML writes as \"&lt;\"");
      in.next();
      text.append(open.isEmpty() ? "" : "<");
    }
  }

  /** Half of a surrogate pair is judged later, with the whole name. */
  private static boolean mayStartName(int c) {
    return c != XmlInput.END && (NameRules.startsXmlName(c) || Character.isHighSurrogate((char) c));
  }

  private void comment() {
    String data = in.until("-->", "a comment");
    if (data.contains("--") || data.endsWith("-")) {
      in.forgive("a comment holds \"--\"");
    }
    add(1, () -> builder.comment(data));
  }

  private void instruction() {
    in.expect("<?");
    String target = in.name();
    boolean declaration = Ascii.equalsIgnoreCase(target, "xml");
    if (declaration && !atStart) {
      in.forgive("something, if only a blank line, comes before the XML declaration");
    }
    if (!in.startsWith("?>")) {
      in.expectSpace();
    }
    String data = in.until("?>", "a processing instruction");
    if (!declaration) {
      add(1, () -> builder.processingInstruction(target, data));
    } else if (!target.equals("xml") || !DECLARATION.matcher(data).matches()) {
      in.forgive("the XML declaration is malformed");
    }
  }

  private void startTag() {
    if (sawRoot && open.isEmpty()) {
      throw in.error("there is a second root element");
    }
    sawRoot = true;
    in.next();
    String name = in.name();
    Map<String, String> attributes = attributes(name);
    boolean empty = in.skip("/");
    in.expect(">");
    if (open.size() >= limits.getMaxDepth()) {
      throw in.pastLimit("elements nest deeper", limits.getMaxDepth(), "");
    }
    doctype.complete(name, attributes);
    names.enter(attributes);
    ElementType type = names.element(name);
    Name[] attributeNames = names.attributes(attributes.keySet());
    String[] values = attributes.values().toArray(new String[0]);
    int line = in.line();
    add(1 + values.length, () -> builder.startElement(type, attributeNames, values, line));
    open.push(new Open(name, in.entityDepth()));
    if (empty) {
      close();
    }
  }

  private Map<String, String> attributes(String element) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (boolean spaced = in.skipSpace(); in.peek() != '>' && in.peek() != '/'; ) {
      String name = in.name();
      if (!spaced) {
        in.forgive("there is no space before the attribute \"" + name + "\"");
      }
      if (attributes.putIfAbsent(name, attributeValue(name)) != null) {
        in.forgive("<" + element + "> has the attribute \"" + name + "\" twice");
      }
      if (attributes.size() > limits.getMaxAttributes()) {
        throw in.pastLimit("<" + element + "> has more attributes", limits.getMaxAttributes(), "");
      }
      spaced = in.skipSpace();
    }
    return attributes;
  }

  private String attributeValue(String name) {
    in.skipSpace();
    if (!in.skip("=")) {
      in.forgive("the attribute \"" + name + "\" has no value");
      return "";
    }
    in.skipSpace();
    if (in.peek() == '"' || in.peek() == '\'') {
      return entities.attributeValue();
    }
    in.forgive("the value of the attribute \"" + name + "\" is not quoted");
    return entities.unquotedValue();
  }

  private void endTag() {
    in.expect("</");
    String name = in.textAhead(0, in.nameLength(0));
    Open innermost = open.peek();
    if (innermost == null || !innermost.name.equals(name)) {
      in.forgive(
          innermost == null
              ? "</" + name + "> ends no element"
              : "</" + name + "> comes while <" + innermost.name + "> is open");
    } else if (innermost.entityDepth != in.entityDepth()) {
      throw in.error("<" + name + "> starts outside the entity that ends it");
    }
    in.skip(name);
    in.skipSpace();
    in.expect(">");
    Open ended = new Open(name, in.entityDepth());
    if (ended.equals(innermost) || open.stream().limit(MOST_LEFT_OPEN).anyMatch(ended::equals)) {
      while (!close().equals(ended)) {
        // The elements inside it were left open.
      }
    }
  }

  private Open close() {
    add(0, builder::endElement);
    names.leave();
    return open.pop();
  }

  private void add(int newNodes, Runnable step) {
    if (!text.isEmpty()) {
      String data = text.toString();
      text.setLength(0);
      add(1, () -> builder.text(data));
    }
    nodes += newNodes;
    if (nodes > limits.getMaxNodes()) {
      throw in.pastLimit("there are more nodes", limits.getMaxNodes(), "");
    }
    if (nodes > HeapRoom.nodes(in.charactersHeld())) {
      throw HeapRoom.refusal("XML");
    }
    steps.accept(step);
  }
}

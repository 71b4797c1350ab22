package dev.pollard.dom.internal.xml;

import dev.pollard.dom.internal.Name;
import dev.pollard.dom.xml.XmlLimits;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.QuotaExceededError;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Runs the JDK's parser within limits and cut off from the world, and gives steps that build a
 * tree.
 */
final class SaxReader extends DefaultHandler2 {
  private static final String FEATURE = "http://xml.org/sax/features/";
  private static final String LIMIT = "http://www.oracle.com/xml/jaxp/properties/";

  private static final Pattern ENTITY_REFERENCE = Pattern.compile("[&%][^#]");

  /** How the JDK's messages about its own limits begin. */
  private static final String JDK_LIMIT_CODE = "JAXP0001";

  private static final class PastLimit extends SAXParseException {
    private static final long serialVersionUID = 1L;

    PastLimit(String message, @Nullable Locator locator) {
      super(message, locator);
    }
  }

  private record Key(String namespace, String qualifiedName) {}

  private final String source;
  private final XmlLimits limits;
  private final XmlTreeBuilder builder;
  private final Consumer<Runnable> steps;
  private final StringBuilder text = new StringBuilder();
  private final Set<String> externalEntities = new HashSet<>();
  private final Map<String, Integer> declaredAttributes = new HashMap<>();
  private final Map<Key, Name> names = new HashMap<>();
  private @Nullable Locator locator;
  private boolean inDoctype;
  private int depth;
  private int nodes;
  private int referringEntities;

  SaxReader(String source, XmlLimits limits, XmlTreeBuilder builder, Consumer<Runnable> steps) {
    this.source = source.startsWith("\uFEFF") ? source.substring(1) : source;
    this.limits = limits;
    this.builder = builder;
    this.steps = steps;
  }

  /**
   * Reads all of the source, or throws a {@code SyntaxError} or {@code QuotaExceededError}.
   *
   * @param ownColumns how much of the first line the caller added, and the author cannot see
   */
  void read(int ownColumns) {
    try {
      if (source.length() > limits.getMaxInputLength()) {
        throw new PastLimit(
            "the input is longer than the limit of " + limits.getMaxInputLength() + " characters",
            null);
      }
      newReader().parse(new InputSource(new Input()));
    } catch (SAXParseException e) {
      throw refusal(
          e.getLineNumber(), e.getColumnNumber() - (e.getLineNumber() == 1 ? ownColumns : 0), e);
    } catch (SAXException | IOException e) {
      throw refusal(line(), locator == null ? 1 : locator.getColumnNumber(), e);
    }
  }

  private static DOMException refusal(int line, int column, Exception cause) {
    String fault = String.valueOf(cause.getMessage());
    String message =
        "XML: line " + Math.max(1, line) + ", column " + Math.max(1, column) + ": " + fault;
    return cause instanceof PastLimit || fault.startsWith(JDK_LIMIT_CODE)
        ? new QuotaExceededError(message)
        : new DOMException(message, DOMException.SYNTAX_ERROR, cause);
  }

  private XMLReader newReader() throws SAXException {
    XMLReader reader;
    try {
      reader = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's default XML parser is broken", e);
    }
    reader.setFeature(FEATURE + "namespace-prefixes", true);
    reader.setFeature(FEATURE + "xmlns-uris", true);
    reader.setFeature(FEATURE + "external-general-entities", false);
    reader.setFeature(FEATURE + "external-parameter-entities", false);
    reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
    // Every limit is set, because the defaults differ from one JDK to the next. Zero is none.
    reader.setProperty(LIMIT + "entityExpansionLimit", limits.getMaxEntityExpansions());
    reader.setProperty(LIMIT + "totalEntitySizeLimit", limits.getMaxEntityCharacters());
    reader.setProperty(LIMIT + "elementAttributeLimit", limits.getMaxAttributes());
    reader.setProperty(LIMIT + "maxXMLNameLimit", limits.getMaxInputLength());
    for (String covered :
        List.of(
            "maxElementDepth",
            "maxGeneralEntitySizeLimit",
            "maxParameterEntitySizeLimit",
            "entityReplacementLimit")) {
      reader.setProperty(LIMIT + covered, 0);
    }
    reader.setProperty("http://xml.org/sax/properties/lexical-handler", this);
    reader.setProperty("http://xml.org/sax/properties/declaration-handler", this);
    reader.setContentHandler(this);
    reader.setErrorHandler(this);
    reader.setEntityResolver(this);
    return reader;
  }

  /** Never returns null, which would let the JDK fetch the DTD itself. */
  @Override
  public InputSource resolveEntity(
      @Nullable String name,
      @Nullable String publicId,
      @Nullable String base,
      @Nullable String systemId) {
    return new InputSource(new StringReader(XhtmlEntities.declarations(publicId, source)));
  }

  /** The JDK takes quadratic time over a chain of entities, and has no limit for its length. */
  @Override
  public void internalEntityDecl(String name, String value) throws SAXException {
    if (ENTITY_REFERENCE.matcher(value).find()
        && ++referringEntities > limits.getMaxReferringEntities()) {
      throw new PastLimit(
          "more entities refer to others than the limit of " + limits.getMaxReferringEntities(),
          locator);
    }
  }

  /** The JDK searches an element's declarations for each new one, and at each of its tags. */
  @Override
  public void attributeDecl(
      String element, String name, String type, @Nullable String mode, @Nullable String value)
      throws SAXException {
    if (declaredAttributes.merge(element, 1, Integer::sum) > limits.getMaxDeclaredAttributes()) {
      throw new PastLimit(
          "more attributes are declared for <"
              + element
              + "> than the limit of "
              + limits.getMaxDeclaredAttributes(),
          locator);
    }
  }

  @Override
  public void externalEntityDecl(String name, @Nullable String publicId, String systemId) {
    externalEntities.add(name);
  }

  @Override
  public void skippedEntity(String name) throws SAXException {
    if (!inDoctype && !externalEntities.contains(name)) {
      throw new SAXParseException(
          "The entity \"" + name + "\" was referenced, but not declared.", locator);
    }
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startDTD(String name, @Nullable String publicId, @Nullable String systemId)
      throws SAXException {
    inDoctype = true;
    add(
        1,
        () ->
            builder.doctype(name, Objects.toString(publicId, ""), Objects.toString(systemId, "")));
  }

  @Override
  public void endDTD() {
    inDoctype = false;
  }

  @Override
  public void startElement(
      String namespace, String localName, String qualifiedName, Attributes attributes)
      throws SAXException {
    if (++depth > limits.getMaxDepth()) {
      throw new PastLimit(
          "elements nest deeper than the limit of " + limits.getMaxDepth(), locator);
    }
    List<Attribute> copied = new ArrayList<>(attributes.getLength());
    for (int i = 0; i < attributes.getLength(); i++) {
      copied.add(
          new Attribute(
              name(attributes.getURI(i), attributes.getQName(i)), attributes.getValue(i)));
    }
    Name name = name(namespace, qualifiedName);
    int line = line();
    add(1 + copied.size(), () -> builder.startElement(name, copied, line));
  }

  @Override
  public void endElement(String namespace, String localName, String qualifiedName)
      throws SAXException {
    depth--;
    add(0, builder::endElement);
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    text.append(characters, start, length);
  }

  @Override
  public void ignorableWhitespace(char[] characters, int start, int length) {
    characters(characters, start, length);
  }

  @Override
  public void startCDATA() throws SAXException {
    flushText();
  }

  @Override
  public void endCDATA() throws SAXException {
    String data = takeText();
    add(1, () -> builder.cdata(data));
  }

  @Override
  public void comment(char[] characters, int start, int length) throws SAXException {
    if (!inDoctype) {
      String data = new String(characters, start, length);
      add(1, () -> builder.comment(data));
    }
  }

  @Override
  public void processingInstruction(String target, String data) throws SAXException {
    if (!inDoctype) {
      add(1, () -> builder.processingInstruction(target, data));
    }
  }

  private Name name(String namespace, String qualifiedName) throws SAXException {
    int colon = qualifiedName.indexOf(':');
    if (colon == 0) {
      throw new SAXParseException(
          "the name \"" + qualifiedName + "\" starts with a colon", locator);
    }
    return names.computeIfAbsent(
        new Key(namespace, qualifiedName),
        key ->
            colon < 0
                ? Name.of(namespace, null, qualifiedName)
                : Name.of(
                    namespace,
                    qualifiedName.substring(0, colon),
                    qualifiedName.substring(colon + 1)));
  }

  private void add(int newNodes, Runnable step) throws SAXException {
    flushText();
    nodes += newNodes;
    if (nodes > limits.getMaxNodes()) {
      throw new PastLimit(
          "there are more nodes than the limit of " + limits.getMaxNodes(), locator);
    }
    steps.accept(step);
  }

  private void flushText() throws SAXException {
    if (!text.isEmpty()) {
      String data = takeText();
      add(1, () -> builder.text(data));
    }
  }

  private String takeText() {
    String data = text.toString();
    text.setLength(0);
    return data;
  }

  private int line() {
    return locator == null ? 1 : locator.getLineNumber();
  }

  /** Fails at an end inside the doctype, where JDK 17 would print a stack trace of its own. */
  private final class Input extends StringReader {
    Input() {
      super(source);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      if (count < 0
          && (inDoctype || (nodes == 1 && depth == 0 && source.stripTrailing().endsWith("]")))) {
        throw new IOException("the input ends inside the doctype");
      }
      return count;
    }
  }
}

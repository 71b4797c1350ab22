package dev.pollard.html.internal.parser;

import dev.pollard.dom.ChildNode;
import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.HeapRoom;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.ParseLimits;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.internal.custom.Reactions;
import dev.pollard.html.internal.forms.FormOwner;
import dev.pollard.vendor.htmlparser.common.DocumentMode;
import dev.pollard.vendor.htmlparser.common.XmlViolationPolicy;
import dev.pollard.vendor.htmlparser.impl.ElementName;
import dev.pollard.vendor.htmlparser.impl.HtmlAttributes;
import dev.pollard.vendor.htmlparser.impl.OpenTreeBuilder;
import dev.pollard.vendor.htmlparser.impl.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** Carries out on Pollard's tree what validator.nu's tree builder decides. */
sealed class DomBuilder extends OpenTreeBuilder<ParentNode> permits SourceRecorder {
  /** Goes through the tree builder in place of {@link #carried}, which so needs no copying. */
  private static final char[] STAND_IN = {'x'};

  private static final int MOST_MOVED_IN_ORDER = 1_000;

  private final Document document;
  private final ParseLimits limits;
  private final SourcePositions positions;
  private final TextWriter texts = new TextWriter();
  private final ParsedElements elements = new ParsedElements();

  /** The element whose contents are being parsed, or null for a whole document. */
  private final @Nullable Element context;

  private String carried = "";
  private int nodes;
  private int mostNodes;
  private int closedEarly;
  private @Nullable Element finishedScript;
  private @Nullable Element encodingDeclaration;

  DomBuilder(Document document, @Nullable Element context, ParseOptions options) {
    this.document = document;
    this.context = context;
    this.limits = options.getLimits();
    this.positions = new SourcePositions(options.getSourcePositions());
    allowNodesFor(0);
    deepestParent = limits.getMaxDepth() - 1;
    setIgnoringComments(false);
    setNamePolicy(XmlViolationPolicy.ALLOW);
    setScriptingEnabled(Tree.state(document).scripting);
    setAllowDeclarativeShadowRoots(
        options.getDeclarativeShadowRoots()
            || (context == null && Tree.state(document).window != null));
    setIsSrcdocDocument(context == null && document.getURL().equals("about:srcdoc"));
  }

  void text(String data) throws SAXException {
    if (data.isEmpty()) {
      return;
    }
    carried = data;
    if (passesTextUnread()) {
      characters(STAND_IN, 0, 1);
    } else {
      ensureBufferSpace(data.length());
      characters(data.toCharArray(), 0, data.length());
    }
  }

  void comment(String data) throws SAXException {
    carried = data;
    comment(STAND_IN, 0, 1);
  }

  /**
   * Notes where a start tag is, and makes room for it. The tree builder searches all open elements
   * at most tags, so far below the depth at which they become siblings anyway, one is closed early.
   */
  void beforeStartTag(Input input, int start, int end) throws SAXException {
    positions.startTag(input, start, end);
    if (getStackLength() >= mostOpen()) {
      endTag(Tokens.elementName(currentName()));
      closedEarly++;
    }
  }

  /** Passes an end tag on, unless it belongs to an element that was closed early. */
  void takeEndTag(ElementName name) throws SAXException {
    if (closedEarly == 0 || getStackLength() >= mostOpen()) {
      endTag(name);
    } else {
      closedEarly--;
    }
  }

  private long mostOpen() {
    return limits.getMaxDepth() + 512L;
  }

  boolean hasFinishedScript() {
    return finishedScript != null;
  }

  @Nullable Element takeFinishedScript() {
    Element script = finishedScript;
    finishedScript = null;
    return script;
  }

  /** The first {@code <meta>} that names an encoding. */
  @Nullable Element encodingDeclaration() {
    return encodingDeclaration;
  }

  SourcePositions positions() {
    return positions;
  }

  /** Brings the tree up to date for someone else to look at. */
  void settle() throws SAXException {
    flushCharacters();
    texts.flush();
  }

  void flushTexts() {
    texts.flush();
  }

  /** Lowers the limit on nodes to what the heap can hold beside so many characters. */
  final void allowNodesFor(long characters) {
    mostNodes = Math.min(limits.getMaxNodes(), HeapRoom.nodes(characters));
  }

  void releaseNodes() {
    nodes = 0;
  }

  /** The open elements. Those past the limit on depth get no children but the last one's text. */
  List<ParentNode> openNodes() {
    List<ParentNode> open = new ArrayList<>(stackNodes());
    if (open.size() > limits.getMaxDepth()) {
      open.subList(limits.getMaxDepth(), open.size() - 1).clear();
    }
    return open;
  }

  @Override
  public void ensureBufferSpace(int length) throws SAXException {
    // Growing by just what is needed, as inherited, is quadratic for text that comes in pieces.
    if (charBuffer == null || charBufferLen + length > charBuffer.length) {
      super.ensureBufferSpace(charBufferLen + length);
    }
  }

  @Override
  protected Element createElement(
      String namespace, String name, HtmlAttributes attributes, ParentNode parent) {
    count();
    ElementType type = DomNames.type(namespace, name);
    Document owner = Tree.document(parent);
    if (runsCallbacks() && (name.indexOf('-') > 0 || attributes.getValue("is") != null)) {
      texts.flush();
    }
    Element element =
        runsCallbacks()
            ? elements.construct(owner, type, attributes)
            : elements.create(owner, type, attributes);
    positions.record(element);
    if (name == "script" && context != null) {
      HtmlParser.makeInert(element);
    } else if (name == "meta"
        && encodingDeclaration == null
        && DecodedHtml.declaredBy(element) != null) {
      encodingDeclaration = element;
    }
    return element;
  }

  @Override
  protected Element createElement(
      String namespace,
      String name,
      HtmlAttributes attributes,
      @Nullable ParentNode form,
      ParentNode parent) {
    Element element = createElement(namespace, name, attributes, parent);
    if (form instanceof HTMLFormElement openForm) {
      FormOwner.associateByParser(element, openForm, parent);
    }
    return element;
  }

  @Override
  protected Element createHtmlElementSetAsRoot(HtmlAttributes attributes) {
    Element root = createElement(Namespaces.HTML, "html", attributes, document);
    if (document.getDocumentElement() == null) {
      Tree.ACCESS.insertParsed(root, document, null);
    }
    return root;
  }

  @Override
  protected Element createAndInsertFosterParentedElement(
      String namespace,
      String name,
      HtmlAttributes attributes,
      ParentNode table,
      ParentNode stackParent) {
    return createAndInsertFosterParentedElement(
        namespace, name, attributes, null, table, stackParent);
  }

  @Override
  protected Element createAndInsertFosterParentedElement(
      String namespace,
      String name,
      HtmlAttributes attributes,
      @Nullable ParentNode form,
      ParentNode table,
      ParentNode stackParent) {
    Element element =
        createElement(namespace, name, attributes, form, fosterParent(table, stackParent));
    insertFosterParentedChild(element, table, stackParent);
    return element;
  }

  @Override
  protected void appendElement(ParentNode child, ParentNode parent) {
    insert(child, parent, null);
  }

  @Override
  protected void insertFosterParentedChild(
      ParentNode child, ParentNode table, ParentNode stackParent) {
    insert(child, fosterParent(table, stackParent), table.getParentNode() == null ? null : table);
  }

  @Override
  protected void appendChildrenToNewParent(ParentNode oldParent, ParentNode newParent) {
    List<Node> children = oldParent.getChildNodes().stream().toList();
    // Deviation: each removal of a first option, form or slot starts a search for the next, so
    // a very long list is detached from its end. Its first option is then selected, not its last.
    if (children.size() > MOST_MOVED_IN_ORDER) {
      for (int i = children.size() - 1; i >= 0; i--) {
        ((ChildNode) children.get(i)).remove();
      }
    }
    children.forEach(child -> insert(child, newParent, null));
  }

  @Override
  protected void detachFromParent(ParentNode node) {
    if (node instanceof Element element) {
      element.remove();
    }
  }

  @Override
  protected boolean hasChildren(ParentNode node) {
    return node.hasChildNodes();
  }

  @Override
  protected void addAttributesToElement(ParentNode node, HtmlAttributes attributes) {
    ParsedElements.merge((Element) node, attributes, limits);
  }

  @Override
  protected void appendCharacters(ParentNode parent, char[] buffer, int start, int length) {
    insertText(string(buffer, start, length), parent, null);
  }

  @Override
  protected void insertFosterParentedCharacters(
      char[] buffer, int start, int length, ParentNode table, ParentNode stackParent) {
    ParentNode parent = fosterParent(table, stackParent);
    if (!(parent instanceof Document)) {
      insertText(
          string(buffer, start, length), parent, table.getParentNode() == null ? null : table);
    }
  }

  void insertText(String data, ParentNode parent, @Nullable Node before) {
    if (texts.insert(data, parent, before)) {
      count();
    }
  }

  @Override
  protected void appendComment(ParentNode parent, char[] buffer, int start, int length) {
    count();
    Tree.ACCESS.insertParsed(
        Tree.document(parent).createComment(string(buffer, start, length)), parent, null);
  }

  @Override
  protected void appendCommentToDocument(char[] buffer, int start, int length) {
    appendComment(document, buffer, start, length);
  }

  @Override
  protected void appendDoctypeToDocument(String name, String publicId, String systemId) {
    if (document.getDoctype() == null && document.getDocumentElement() == null) {
      Tree.ACCESS.insertParsed(
          Tree.ACCESS.createDoctype(document, name, publicId, systemId), document, null);
    }
  }

  @Override
  protected void documentMode(
      DocumentMode mode, @Nullable String publicId, @Nullable String systemId) {
    DocumentState state = Tree.state(document);
    state.mode =
        mode == DocumentMode.QUIRKS_MODE
            ? DocumentState.Mode.QUIRKS
            : mode == DocumentMode.STANDARDS_MODE
                ? DocumentState.Mode.NO_QUIRKS
                : DocumentState.Mode.LIMITED_QUIRKS;
    state.generations.invalidateAll();
  }

  @Override
  protected void markMalformedIfScript(ParentNode node) {
    if (node instanceof Element element && element.getLocalName() == "script") {
      HtmlParser.makeInert(element);
    }
  }

  @Override
  protected void elementPopped(String namespace, String name, ParentNode node) {
    if (!(node instanceof Element element)) {
      return;
    }
    ElementSteps<Element> steps = Tree.type(element).steps;
    if (steps != null) {
      texts.flush(element);
      steps.parsingFinished(element);
    }
    if (name == "script" && namespace != Namespaces.MATHML && !HtmlParser.isInert(element)) {
      finishedScript = element;
    }
  }

  @Override
  protected ParentNode contentOf(ParentNode template) {
    return Tree.templateContent((Element) template);
  }

  @Override
  protected @Nullable ParentNode attachShadow(
      ParentNode host,
      String mode,
      boolean clonable,
      boolean serializable,
      boolean delegatesFocus) {
    return host instanceof Element element
        ? ParsedElements.attachShadow(element, mode, clonable, serializable, delegatesFocus)
        : null;
  }

  @Override
  protected @Nullable ParentNode formOfContext() {
    Element form = context;
    while (form != null && !Tree.is(form, "form")) {
      form = form.getParentElement();
    }
    return form;
  }

  private void insert(Node node, ParentNode parent, @Nullable Node before) {
    if (node.getParentNode() != null) {
      ((ChildNode) node).remove();
    }
    // A script may have rearranged the open elements so that this would break the tree.
    if (parent instanceof Document
        || (node.hasChildNodes() && Traversal.isShadowIncludingInclusiveAncestor(node, parent))) {
      return;
    }
    if (runsCallbacks()) {
      Reactions.around(() -> Tree.ACCESS.insertParsed(node, parent, before));
    } else {
      Tree.ACCESS.insertParsed(node, parent, before);
    }
  }

  /**
   * Whether custom elements are constructed and called as parsing goes. In a fragment they wait.
   */
  private boolean runsCallbacks() {
    return context == null && Tree.state(document).customElements != null;
  }

  private static ParentNode fosterParent(ParentNode table, ParentNode stackParent) {
    return Objects.requireNonNullElse(table.getParentNode(), stackParent);
  }

  private String string(char[] buffer, int start, int length) {
    return buffer == STAND_IN || isCarried(buffer, start, length)
        ? carried
        : new String(buffer, start, length);
  }

  /**
   * Text that the tree builder has looked at, such as a table's indentation, mostly comes back
   * whole.
   */
  private boolean isCarried(char[] buffer, int start, int length) {
    boolean same = length == carried.length();
    for (int i = 0; same && i < length; i++) {
      same = buffer[start + i] == carried.charAt(i);
    }
    return same;
  }

  private void count() {
    if (++nodes > mostNodes) {
      throw mostNodes < limits.getMaxNodes()
          ? HeapRoom.refusal("parse")
          : Refusals.tooManyNodes(limits);
    }
  }
}

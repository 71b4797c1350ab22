package dev.pollard.html.media;

import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.html.internal.vtt.CueTextParser;
import java.util.List;
import java.util.Objects;

/** <a href="https://w3c.github.io/webvtt/#dom-construction-rules">Builds a cue's nodes</a>. */
final class CueFragment implements CueTextParser.Sink {
  private final Document document;
  private Node current;

  private CueFragment(Document document, Node root) {
    this.document = document;
    this.current = root;
  }

  static DocumentFragment of(String cueText, Document document) {
    DocumentFragment fragment = document.createDocumentFragment();
    if (cueText.isEmpty()) {
      fragment.appendChild(document.createTextNode(""));
    }
    CueTextParser.parse(cueText, new CueFragment(document, fragment));
    return fragment;
  }

  @Override
  public void text(String text) {
    current.appendChild(document.createTextNode(text));
  }

  @Override
  public void open(String tag, List<String> classes, String annotation) {
    boolean span = tag.equals("c") || tag.equals("v") || tag.equals("lang");
    Element element = document.createElementNS(Namespaces.HTML, span ? "span" : tag);
    if (tag.equals("v") || tag.equals("lang")) {
      element.setAttribute(tag.equals("v") ? "title" : "lang", annotation);
    }
    if (!classes.isEmpty()) {
      element.setAttribute("class", String.join(" ", classes));
    }
    current.appendChild(element);
    current = element;
  }

  @Override
  public void close(String tag) {
    current = Objects.requireNonNull(current.getParentNode());
  }

  @Override
  public void timestamp(String timestamp) {
    current.appendChild(document.createProcessingInstruction("timestamp", timestamp));
  }
}

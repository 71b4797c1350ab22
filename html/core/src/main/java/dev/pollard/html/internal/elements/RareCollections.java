package dev.pollard.html.internal.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLAnchorElement;
import dev.pollard.html.elements.HTMLEmbedElement;
import dev.pollard.webidl.internal.SparseField;
import java.util.List;

/** A document's old and seldom used collections, which only script sees. */
public final class RareCollections {
  private static final SparseField<Document, HTMLCollection<HTMLEmbedElement>> EMBEDS =
      new SparseField<>();
  private static final SparseField<Document, HTMLCollection<HTMLAnchorElement>> ANCHORS =
      new SparseField<>();
  private static final SparseField<Document, HTMLCollection<Element>> APPLETS = new SparseField<>();
  private static final SparseField<Document, HTMLAllCollection> ALL = new SparseField<>();

  private RareCollections() {}

  public static HTMLCollection<HTMLEmbedElement> getEmbeds(Document document) {
    return EMBEDS.getOrCreate(document, d -> d.getElementsByType(HTMLEmbedElement.class));
  }

  public static HTMLCollection<HTMLAnchorElement> getAnchors(Document document) {
    return ANCHORS.getOrCreate(
        document,
        d ->
            Tree.ACCESS.collection(
                NodeSource.descendants(
                    d,
                    HTMLAnchorElement.class,
                    a -> Tree.hasAttribute(a, "name"),
                    Generations.ID_OR_NAME)));
  }

  /** Always empty, as the standard has it. */
  public static HTMLCollection<Element> getApplets(Document document) {
    return APPLETS.getOrCreate(
        document, d -> Tree.ACCESS.collection(NodeSource.<Element>fixed(List.of())));
  }

  public static HTMLAllCollection getAll(Document document) {
    return ALL.getOrCreate(document, HTMLAllCollection::new);
  }
}

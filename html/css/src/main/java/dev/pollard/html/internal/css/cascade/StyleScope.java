package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.sheets.Sheet;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.css.values.LruCache;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The style sheets of a document or shadow root. It exists only once somebody has asked for them.
 */
public final class StyleScope {
  private static final SparseField<Node, StyleScope> OF_NODE = new SparseField<>();

  /** The indexes of a document's shadow trees, which often adopt the very same sheets. */
  private static final SparseField<Document, LruCache<IndexKey, RuleIndex>> INDEXES =
      new SparseField<>();

  private static final int MAX_SHARED_INDEXES = 128;

  private final Node root;
  private final Runnable watcher = this::changed;
  private @Nullable List<SheetOwner> owners;
  private List<Sheet> adopted = List.of();
  private @Nullable RuleIndex index;
  private @Nullable IndexKey indexed;

  /** All that an index depends on. Versions only grow, so their sum tells of any change. */
  private record IndexKey(List<Sheet> sheets, long versions, Device device) {}

  private StyleScope(Node root) {
    this.root = root;
  }

  public static StyleScope of(Node root) {
    return OF_NODE.getOrCreate(root, StyleScope::new);
  }

  /** Notes that a {@code <style>} or {@code <link>} came into the tree that it is in now. */
  static void ownerAdded(Element owner) {
    boolean scoped = owner.isConnected() || Tree.isInShadowTree(owner);
    StyleScope scope = scoped ? OF_NODE.get(owner.getRootNode()) : null;
    if (scope != null) {
      scope.forgetOwners();
    }
  }

  void forgetOwners() {
    owners = null;
    changed();
  }

  /** Tells the document's styles, if it has any, that the rules of this tree may be others now. */
  void changed() {
    DocumentStyles styles = DocumentStyles.existing(Tree.document(root));
    if (styles != null) {
      styles.sheetsChanged(root);
    }
  }

  /** The sheets of the tree's {@code <style>} and {@code <link>} elements, in tree order. */
  public List<Sheet> sheets() {
    if (owners == null) {
      owners = ownerElements(root).stream().map(SheetOwner::of).toList();
      owners.forEach(owner -> owner.listedIn(this));
    }
    return owners.stream().map(SheetOwner::sheet).filter(Objects::nonNull).toList();
  }

  private static List<Element> ownerElements(Node root) {
    List<Element> elements = new ArrayList<>();
    for (Element e = Traversal.nextElement(root, root);
        e != null;
        e = Traversal.nextElement(e, root)) {
      if (SheetOwner.canOwnSheet(e)) {
        elements.add(e);
      }
    }
    return elements;
  }

  /** An index of the sheets as the tree's markup has them, made without writing to the tree. */
  static RuleIndex indexAsWritten(Node root, Device device) {
    return new RuleIndex(
        inPreferredSet(
            ownerElements(root).stream()
                .map(SheetOwner::asWritten)
                .filter(Objects::nonNull)
                .toList()),
        device);
  }

  /** Those adopted in another document than the root's present one have lapsed. */
  public List<Sheet> adopted() {
    return adopted.stream().filter(sheet -> sheet.canBeAdoptedBy(Tree.document(root))).toList();
  }

  public void adopt(List<Sheet> sheets) {
    for (int i = 0; i < sheets.size(); i++) {
      if (!sheets.get(i).canBeAdoptedBy(Tree.document(root))) {
        throw new DOMException(
            "adoptedStyleSheets: the sheet at index "
                + i
                + " was not constructed for this document",
            DOMException.NOT_ALLOWED_ERROR);
      }
    }
    adopted = List.copyOf(sheets);
    changed();
  }

  RuleIndex index(Device device) {
    List<Sheet> sheets = new ArrayList<>(inPreferredSet(sheets()));
    boolean shareable = sheets.isEmpty() && root instanceof ShadowRoot;
    sheets.addAll(adopted());
    sheets.forEach(sheet -> sheet.watch(watcher));
    IndexKey key = new IndexKey(sheets, sheets.stream().mapToLong(Sheet::version).sum(), device);
    if (index == null || !key.equals(indexed)) {
      index =
          shareable
              ? INDEXES
                  .getOrCreate(Tree.document(root), unused -> new LruCache<>(MAX_SHARED_INDEXES))
                  .get(key, unused -> new RuleIndex(sheets, device))
              : new RuleIndex(sheets, device);
      indexed = key;
    }
    return index;
  }

  /** Titled sheets are alternatives to each other, of which the first is the page's choice. */
  private static List<Sheet> inPreferredSet(List<Sheet> sheets) {
    List<Sheet> chosen = new ArrayList<>();
    String preferred = null;
    for (Sheet sheet : sheets) {
      String title = sheet.title();
      Element owner = sheet.ownerNode();
      boolean alternate = owner != null && Tree.hasRel(owner, "alternate");
      preferred = preferred == null && !alternate ? title : preferred;
      boolean enabled = owner != null && SheetOwner.isExplicitlyEnabled(owner);
      if (enabled || (title == null ? !alternate : title.equals(preferred))) {
        chosen.add(sheet);
      }
    }
    return chosen;
  }
}

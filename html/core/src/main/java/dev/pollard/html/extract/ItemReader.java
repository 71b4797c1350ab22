package dev.pollard.html.extract;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.QuotaExceededError;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds <a href="https://html.spec.whatwg.org/#associating-names-with-items">items and their
 * properties</a>.
 */
final class ItemReader {
  /** What looking at a node or keeping a value counts as, in characters. */
  private static final int STEP_SIZE = 8;

  private final Node root;
  private final int maxSize;
  private final Map<Element, MicrodataValue> values = new HashMap<>();
  private final Deque<MicrodataItem> unread = new ArrayDeque<>();
  private final Map<Node, Integer> treeOrder = new HashMap<>();
  private long size;

  ItemReader(Node root, int maxSize) {
    this.root = root;
    this.maxSize = maxSize;
  }

  List<MicrodataItem> topLevelItems() {
    List<MicrodataItem> items = new ArrayList<>();
    for (Node node = root; node != null; node = Traversal.next(node, root)) {
      if (node instanceof Element element
          && has(element, "itemscope")
          && (node == root || !has(element, "itemprop"))) {
        items.add((MicrodataItem) valueOf(element));
      }
    }
    while (!unread.isEmpty()) {
      readProperties(unread.remove());
    }
    return List.copyOf(items);
  }

  private void readProperties(MicrodataItem item) {
    Map<String, List<MicrodataValue>> properties = new LinkedHashMap<>();
    for (Element property : propertyElements(item.getElement())) {
      for (String name : tokens(property, "itemprop")) {
        count(STEP_SIZE + name.length());
        properties.computeIfAbsent(name, n -> new ArrayList<>()).add(valueOf(property));
      }
    }
    item.setProperties(properties);
  }

  private List<Element> propertyElements(Element scope) {
    Set<Node> seen = new HashSet<>(List.of(scope));
    List<Element> found = new ArrayList<>();
    for (Element child = scope.getFirstElementChild();
        child != null;
        child = child.getNextElementSibling()) {
      crawl(child, seen, found);
    }
    List<String> references = tokens(scope, "itemref");
    for (String id : references) {
      Element referenced = Traversal.elementById(scope, id);
      if (referenced != null) {
        crawl(referenced, seen, found);
      }
    }
    if (!references.isEmpty()) {
      found.sort(Comparator.comparing(this::indexOf));
    }
    return found;
  }

  private void crawl(Element start, Set<Node> seen, List<Element> found) {
    Node node = start;
    while (node != null) {
      count(STEP_SIZE);
      boolean descend = false;
      if (node instanceof Element element && seen.add(element)) {
        if (has(element, "itemprop")) {
          found.add(element);
        }
        descend = !has(element, "itemscope");
      }
      node = descend ? Traversal.next(node, start) : Traversal.nextSkippingChildren(node, start);
    }
  }

  private int indexOf(Element element) {
    if (treeOrder.isEmpty()) {
      for (Node node = root.getRootNode(); node != null; node = Traversal.nextElement(node, null)) {
        treeOrder.put(node, treeOrder.size());
      }
    }
    return treeOrder.getOrDefault(element, -1);
  }

  private MicrodataValue valueOf(Element element) {
    return values.computeIfAbsent(
        element, e -> has(e, "itemscope") ? newItem(e) : new MicrodataText(e, textOf(e)));
  }

  private MicrodataItem newItem(Element element) {
    UrlRecord id = Reflect.parseUrl(element, "itemid");
    MicrodataItem item =
        new MicrodataItem(element, tokens(element, "itemtype"), id == null ? null : id.href());
    unread.add(item);
    return item;
  }

  /** The <a href="https://html.spec.whatwg.org/#values">property value</a> of what is no item. */
  private String textOf(Element element) {
    return switch (element.getLocalName()) {
      case "meta" -> Reflect.getString(element, "content");
      case "audio", "embed", "iframe", "img", "source", "track", "video" -> url(element, "src");
      case "a", "area", "link" -> url(element, "href");
      case "object" -> url(element, "data");
      case "data", "meter" -> Reflect.getString(element, "value");
      case "time" ->
          Objects.requireNonNullElseGet(
              Tree.attribute(element, "datetime"), () -> Tree.childText(element));
      default -> descendantText(element);
    };
  }

  private String descendantText(Element element) {
    StringBuilder text = new StringBuilder();
    for (Node node = element; node != null; node = Traversal.next(node, element)) {
      String data = node instanceof Text part ? part.getData() : "";
      count(STEP_SIZE + data.length());
      text.append(data);
    }
    return text.toString();
  }

  private void count(int characters) {
    size += characters;
    if (size > maxSize) {
      throw new QuotaExceededError(
          "Microdata.of: the items are larger than the limit of " + maxSize,
          (double) maxSize,
          null);
    }
  }

  private static String url(Element element, String attribute) {
    UrlRecord url = Reflect.parseUrl(element, attribute);
    return url == null ? "" : url.href();
  }

  private static List<String> tokens(Element element, String attribute) {
    return Ascii.split(Reflect.getString(element, attribute)).stream().distinct().toList();
  }

  private static boolean has(Element element, String attribute) {
    return element instanceof HTMLElement && Tree.hasAttribute(element, attribute);
  }
}

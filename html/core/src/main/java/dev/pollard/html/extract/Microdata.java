package dev.pollard.html.extract;

import dev.pollard.dom.Node;
import dev.pollard.webidl.QuotaExceededError;
import java.util.List;
import java.util.Objects;

/**
 * The <a href="https://html.spec.whatwg.org/#microdata">microdata</a> of a page, as it was when
 * {@link #of} read it.
 *
 * <pre>{@code
 * for (MicrodataItem product : Microdata.of(doc).getItems("https://schema.org/Product")) {
 *   String name = product.getText("name");
 * }
 * }</pre>
 */
public final class Microdata {
  /** The default limit of {@link #of(Node, int)}. */
  public static final int DEFAULT_MAX_SIZE = 64 << 20;

  private final List<MicrodataItem> items;
  private final int maxSize;

  private Microdata(List<MicrodataItem> items, int maxSize) {
    this.items = items;
    this.maxSize = maxSize;
  }

  /**
   * Reads the items of a document, or those at and below any other node.
   *
   * @throws QuotaExceededError if they are larger than {@link #DEFAULT_MAX_SIZE}
   */
  public static Microdata of(Node root) {
    return of(root, DEFAULT_MAX_SIZE);
  }

  /**
   * As {@link #of(Node)}, with another limit on the size of the values and of their JSON, roughly
   * in characters. There is a limit because items can share properties, so that a small page can
   * describe an enormous value.
   */
  public static Microdata of(Node root, int maxSize) {
    Objects.requireNonNull(root, "root");
    return new Microdata(new ItemReader(root, maxSize).topLevelItems(), maxSize);
  }

  /** The items that are not a property of another, in tree order. */
  public List<MicrodataItem> getItems() {
    return items;
  }

  /** Those of {@link #getItems()} that have the type. */
  public List<MicrodataItem> getItems(String type) {
    return items.stream().filter(item -> item.getTypes().contains(type)).toList();
  }

  /**
   * The <a href="https://html.spec.whatwg.org/#json">standard's JSON</a>, in which an item that
   * contains itself becomes {@code "ERROR"}.
   *
   * @throws QuotaExceededError if it is longer than the limit
   */
  public String toJson() {
    return new MicrodataJson(maxSize).write(items);
  }
}

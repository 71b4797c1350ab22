package dev.pollard.dom.internal.xml;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An attribute without a node. Making {@code Attr} nodes would write to a tree that threads share.
 */
public record Attribute(Name name, String value) {
  public static List<Attribute> of(Element element) {
    Name[] names = Tree.attributeNames(element);
    String[] values = Tree.attributeValues(element);
    return IntStream.range(0, names.length)
        .mapToObj(i -> new Attribute(names[i], values[i]))
        .toList();
  }
}

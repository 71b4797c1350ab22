package dev.pollard.dom.xml;

import dev.pollard.dom.Node;
import dev.pollard.dom.internal.xml.XmlWriter;
import dev.pollard.webidl.internal.PlatformObject;

/**
 * Writes nodes as XML, as a browser's {@code XMLSerializer} does: whether or not the result is
 * well-formed. {@link Xml#serialize} makes sure that it is.
 */
public final class XMLSerializer extends PlatformObject {
  /** Makes a serializer. It holds no state. */
  public XMLSerializer() {}

  /** The node and all below it, with whatever namespace declarations they need. */
  public String serializeToString(Node root) {
    return XmlWriter.lenient(root);
  }
}

package dev.pollard.dom;

/** A document that was parsed from XML or made by {@code DOMImplementation.createDocument}. */
public final class XMLDocument extends Document {
  XMLDocument() {}
}

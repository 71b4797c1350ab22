package dev.pollard.dom;

/** A {@code <!DOCTYPE>}. An identifier that it lacks is the empty string. */
public final class DocumentType extends Node implements ChildNode {
  private final String name;
  private final String publicId;
  private final String systemId;

  DocumentType(Document document, String name, String publicId, String systemId) {
    super(document);
    this.name = name;
    this.publicId = publicId;
    this.systemId = systemId;
  }

  @Override
  public int getNodeType() {
    return DOCUMENT_TYPE_NODE;
  }

  @Override
  public String getNodeName() {
    return name;
  }

  public String getName() {
    return name;
  }

  public String getPublicId() {
    return publicId;
  }

  public String getSystemId() {
    return systemId;
  }

  @Override
  public String toString() {
    return "<!DOCTYPE " + name + ">";
  }

  @Override
  DocumentType copy(Document owner) {
    return new DocumentType(owner, name, publicId, systemId);
  }
}

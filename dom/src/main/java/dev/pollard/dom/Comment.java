package dev.pollard.dom;

/** A comment. */
public final class Comment extends CharacterData {
  Comment(Document document, String data) {
    super(document, data);
  }

  @Override
  public int getNodeType() {
    return COMMENT_NODE;
  }

  @Override
  public String getNodeName() {
    return "#comment";
  }

  @Override
  Comment copy(Document owner) {
    return new Comment(owner, data);
  }
}

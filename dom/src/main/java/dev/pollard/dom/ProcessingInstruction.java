package dev.pollard.dom;

/** XML's {@code <?target data?>}. */
public final class ProcessingInstruction extends CharacterData {
  private final String target;

  ProcessingInstruction(Document document, String target, String data) {
    super(document, data);
    this.target = target;
  }

  @Override
  public int getNodeType() {
    return PROCESSING_INSTRUCTION_NODE;
  }

  @Override
  public String getNodeName() {
    return target;
  }

  public String getTarget() {
    return target;
  }

  @Override
  ProcessingInstruction copy(Document owner) {
    return new ProcessingInstruction(owner, target, data);
  }
}

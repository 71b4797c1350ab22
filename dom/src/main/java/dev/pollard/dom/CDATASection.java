package dev.pollard.dom;

/** Text that XML writes between {@code <![CDATA[} and {@code ]]>}. */
public final class CDATASection extends Text {
  CDATASection(Document document, String data) {
    super(document, data);
  }

  @Override
  public int getNodeType() {
    return CDATA_SECTION_NODE;
  }

  @Override
  public String getNodeName() {
    return "#cdata-section";
  }

  @Override
  CDATASection copy(Document owner) {
    return new CDATASection(owner, data);
  }
}

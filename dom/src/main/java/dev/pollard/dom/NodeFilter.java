package dev.pollard.dom;

/** Chooses the nodes that a {@link TreeWalker} or a {@link NodeIterator} stops at. */
@FunctionalInterface
public interface NodeFilter {
  /** Stop at this node. */
  int FILTER_ACCEPT = 1;

  /** Pass over this node, and in a {@link TreeWalker} over all below it too. */
  int FILTER_REJECT = 2;

  /** Pass over this node, but look below it. */
  int FILTER_SKIP = 3;

  /** The {@code whatToShow} of every kind of node. The other masks can be joined with {@code |}. */
  int SHOW_ALL = 0xFFFFFFFF;

  int SHOW_ELEMENT = 0x1;
  int SHOW_ATTRIBUTE = 0x2;
  int SHOW_TEXT = 0x4;
  int SHOW_CDATA_SECTION = 0x8;
  int SHOW_PROCESSING_INSTRUCTION = 0x40;
  int SHOW_COMMENT = 0x80;
  int SHOW_DOCUMENT = 0x100;
  int SHOW_DOCUMENT_TYPE = 0x200;
  int SHOW_DOCUMENT_FRAGMENT = 0x400;

  /** One of the {@code FILTER} constants. It may not move the walker or iterator that asks. */
  int acceptNode(Node node);
}

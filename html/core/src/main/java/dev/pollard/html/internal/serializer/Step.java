package dev.pollard.html.internal.serializer;

import dev.pollard.dom.Document;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import java.util.ArrayList;
import java.util.List;

/** One step of a walk in the order of markup: into a node, or out of an element. */
record Step(Node node, boolean closes) {
  static List<Step> through(Document document) {
    List<Step> steps = new ArrayList<>();
    new MarkupWalk(shadow -> true) {
      @Override
      void open(Node node) {
        steps.add(new Step(node, false));
      }

      @Override
      void close(Node node) {
        if (node instanceof ParentNode) {
          steps.add(new Step(node, true));
        }
      }
    }.walk(document, false);
    return steps;
  }
}

package dev.pollard.dom.xpath;

import dev.pollard.dom.CharacterData;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeObserver;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Notices a document's next change, and then leaves it. All iterators until then share one. */
final class ChangeWatch implements TreeObserver {
  private final DocumentState state;
  private boolean changed;

  private ChangeWatch(DocumentState state) {
    this.state = state;
  }

  /** Tells from now on whether the node's document has changed. */
  static BooleanSupplier start(Node node) {
    DocumentState state = Tree.state(node);
    ChangeWatch watch =
        Stream.of(state.observers())
            .filter(ChangeWatch.class::isInstance)
            .map(ChangeWatch.class::cast)
            .findAny()
            .orElseGet(() -> new ChangeWatch(state));
    state.addObserver(watch);
    return () -> watch.changed;
  }

  @Override
  public void inserted(Node node) {
    end();
  }

  @Override
  public void removing(Node node) {
    end();
  }

  @Override
  public void attributeChanged(
      Element element, int index, Name name, @Nullable String oldValue, @Nullable String value) {
    end();
  }

  @Override
  public void dataReplaced(
      CharacterData node, int offset, int count, int newCount, String oldData) {
    end();
  }

  private void end() {
    changed = true;
    state.removeObserver(this);
  }
}

package dev.pollard.dom.undo;

import dev.pollard.dom.Attr;
import dev.pollard.dom.CharacterData;
import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeObserver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Notes a document's changes while an action runs. At other times the tree does not know of it. */
final class Recorder implements TreeObserver {
  private final Document document;
  private final Set<Document> watched = new HashSet<>();
  private final List<Change> changes = new ArrayList<>();
  private @Nullable Attr detached;
  private int depth;

  Recorder(Document document) {
    this.document = document;
  }

  boolean isRecording() {
    return depth > 0;
  }

  /** Runs the action and returns its changes. If it throws, they are reversed first. */
  List<Change> record(Runnable action) {
    int start = changes.size();
    depth++;
    watch(document);
    try {
      action.run();
      return new ArrayList<>(changes.subList(start, changes.size()));
    } catch (Throwable failure) {
      rollBack(start, failure);
      throw failure;
    } finally {
      if (--depth == 0) {
        watched.forEach(each -> Tree.state(each).removeObserver(this));
        watched.clear();
        changes.clear();
      }
    }
  }

  /** Takes the changes back, and returns what that changed in turn, in whichever document. */
  List<Change> reverse(List<Change> entry) {
    return record(
        () -> {
          entry.forEach(change -> watch(Tree.document(change.node())));
          Change.reverseAll(entry);
        });
  }

  private void rollBack(int start, Throwable failure) {
    try {
      Change.reverseAll(List.copyOf(changes.subList(start, changes.size())));
      changes.subList(start, changes.size()).clear();
    } catch (RuntimeException e) {
      failure.addSuppressed(e);
    }
  }

  private void watch(Document added) {
    if (watched.contains(added)) {
      return;
    }
    for (Document each : List.of(added, Tree.ACCESS.inertDocument(added))) {
      if (watched.add(each)) {
        Tree.state(each).addObserver(this);
      }
    }
  }

  @Override
  public void inserted(Node node) {
    changes.add(new Change.Insertion(node, Objects.requireNonNull(node.getParentNode())));
  }

  @Override
  public void removing(Node node) {
    changes.add(
        new Change.Removal(
            node, Objects.requireNonNull(node.getParentNode()), node.getNextSibling()));
  }

  @Override
  public void taking(Node node) {
    if (!watched.contains(Tree.document(node))) {
      removing(node);
    }
  }

  @Override
  public void attributeNodeDetached(Attr attr) {
    detached = attr;
  }

  @Override
  public void attributeChanged(
      Element element, int index, Name name, @Nullable String oldValue, @Nullable String value) {
    changes.add(new Change.AttributeEdit(element, index, name, oldValue, value, detached));
    detached = null;
  }

  @Override
  public void dataReplaced(
      CharacterData node, int offset, int count, int newCount, String oldData) {
    changes.add(
        new Change.TextEdit(
            node,
            offset,
            oldData.substring(offset, offset + count),
            node.substringData(offset, newCount),
            node.getLength()));
  }

  /** A node that leaves for another document can be brought back only if that one is heard too. */
  @Override
  public void adopted(Node node, Document oldDocument) {
    watch(Tree.document(node));
  }
}

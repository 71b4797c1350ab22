package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.selectors.ElementStates;
import dev.pollard.dom.internal.selectors.MatchContext;
import dev.pollard.dom.internal.selectors.Reach;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the changes of state that nobody announces: where the focus, the target and the mouse are,
 * custom states, and those of media.
 */
final class SilentStates {
  private final Document document;
  private final MatchRecord record;
  private final TreeChanges changes;
  private List<@Nullable Element> singledOut = List.of();

  /** The elements that share a state with those that are singled out. */
  private List<Element> around = List.of();

  SilentStates(Document document, MatchRecord record, TreeChanges changes) {
    this.document = document;
    this.record = record;
    this.changes = changes;
  }

  /**
   * @param treeChanged whether the elements that are singled out may have other ancestors now
   */
  void poll(boolean treeChanged) {
    List<@Nullable Element> now = ElementStates.installed().singledOut(document);
    boolean moved = !now.equals(singledOut);
    if (treeChanged || moved) {
      List<Element> nowAround =
          now.stream().filter(Objects::nonNull).flatMap(SilentStates::sharingWith).toList();
      if (moved || !nowAround.equals(around)) {
        Stream.concat(around.stream(), nowAround.stream())
            .filter(Node::isConnected)
            .forEach(changes::stateChanged);
      }
      singledOut = now;
      around = nowAround;
    }
    for (Element element : record.unannounced()) {
      Reach reach = record.askStatesAgain(element, new MatchContext(document, null));
      if (reach != null) {
        changes.stateChanged(element);
        changes.pending().add(element, reach);
      }
    }
  }

  /**
   * The ancestors in the flat tree, and the hosts, which have the focus even if no slot shows it.
   */
  private static Stream<Element> sharingWith(Element element) {
    Stream<Element> hosts =
        Stream.iterate(
            element,
            Objects::nonNull,
            inner -> inner.getRootNode() instanceof ShadowRoot shadow ? shadow.getHost() : null);
    return Stream.concat(FlatTree.ancestry(element).stream(), hosts.skip(1));
  }
}

package dev.pollard.dom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.xml.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MutationObserverTest {
  private static final MutationObserverInit EVERYTHING =
      MutationObserverInit.builder()
          .childList(true)
          .subtree(true)
          .attributeOldValue(true)
          .characterDataOldValue(true)
          .build();

  private final Document document = Xml.parse("<r><a x='1'>text</a><b/></r>");
  private final Element root = document.getDocumentElement();
  private final Element first = root.getFirstElementChild();
  private final List<String> log = new ArrayList<>();
  private final MutationObserver observer =
      new MutationObserver((records, self) -> records.forEach(each -> log.add(describe(each))));

  private static String describe(MutationRecord record) {
    return record.getType().equals("childList")
        ? record.getTarget()
            + " +"
            + record.getAddedNodes().stream().toList()
            + " -"
            + record.getRemovedNodes().stream().toList()
            + " before "
            + record.getNextSibling()
        : record.getTarget() + " " + record.getAttributeName() + " was " + record.getOldValue();
  }

  @Test
  void recordsWaitForDelivery() {
    observer.observe(document, EVERYTHING);
    first.setAttribute("x", "2");
    first.getFirstChild().setNodeValue("new");
    first.replaceWith(document.createElement("c"));
    assertThat(log).isEmpty();
    MutationObserver.deliverPending(document);
    assertThat(log)
        .containsExactly("<a> x was 1", "#text null was text", "<r> +[<c>] -[<a>] before <b>");
  }

  @Test
  void removedSubtreeIsObservedUntilTheNextDelivery() {
    observer.observe(
        root, MutationObserverInit.builder().attributeFilter(List.of("x")).subtree(true).build());
    first.remove();
    first.setAttribute("x", "heard");
    first.setAttribute("y", "filtered out");
    MutationObserver.deliverPending(document);
    first.setAttribute("x", "too late");
    MutationObserver.deliverPending(document);
    assertThat(log).containsExactly("<a> x was null");
  }

  @Test
  void followsItsNodeToAnotherDocument() {
    observer.observe(first, EVERYTHING);
    Xml.parse("<other/>").getDocumentElement().append(root);
    first.removeAttribute("x");
    assertThat(observer.takeRecords()).extracting(MutationRecord::getOldValue).containsExactly("1");
    assertThat(document.state.observers()).isEmpty();
  }

  @Test
  void disconnectDropsRecordsAndLeavesTheDocumentUnwatched() {
    observer.observe(root, EVERYTHING);
    first.remove();
    observer.disconnect();
    MutationObserver.deliverPending(document);
    assertThat(log).isEmpty();
    assertThat(document.state.observers()).isEmpty();
  }

  @Test
  void olderObserverGoesFirstAndAThrowStopsNoOther() {
    document.setErrorHandler(e -> log.add(e.getMessage()));
    new MutationObserver(
            (records, self) -> {
              throw new IllegalStateException("thrown");
            })
        .observe(first, EVERYTHING);
    new MutationObserver((records, self) -> log.add("youngest")).observe(first, EVERYTHING);
    observer.observe(root, EVERYTHING);
    first.setAttribute("x", "2");
    MutationObserver.deliverPending(document);
    assertThat(log).containsExactly("<a> x was 1", "thrown", "youngest");
  }

  @Test
  void slotchangeFollowsTheRecords() {
    Document page = document.getImplementation().createHTMLDocument();
    Element body = page.getBody();
    ShadowRoot shadow =
        body.attachShadow(ShadowRootInit.builder().mode(ShadowRootMode.OPEN).build());
    shadow.appendChild(page.createElement("slot"));
    shadow.addEventListener("slotchange", e -> log.add("slotchange at " + e.getTarget()));
    observer.observe(body, EVERYTHING);
    body.append("a", "b");
    MutationObserver.deliverPending(page);
    assertThat(log)
        .containsExactly("<body> +[#text, #text] -[] before null", "slotchange at <slot>");
  }

  @Test
  void refusesOptionsThatContradictEachOther() {
    assertThatThrownBy(
            () -> observer.observe(root, EVERYTHING.toBuilder().attributes(false).build()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("observe: attributeOldValue needs attributes");
  }

  @Test
  void hearsExactlyTheChangesBelowItsNodeAsSubtreesMove() {
    Random random = new Random(1);
    List<Element> all = Stream.generate(() -> document.createElement("e")).limit(8).toList();
    Element watched = all.get(0);
    observer.observe(watched, EVERYTHING);
    for (int step = 0; step < 5000; step++) {
      Element one = all.get(random.nextInt(all.size()));
      Element other = all.get(random.nextInt(all.size()));
      if (other.contains(one)) {
        one.remove();
      } else {
        one.append(other);
      }
      MutationObserver.deliverPending(document);
      Element edited = all.get(random.nextInt(all.size()));
      edited.setAttribute("a", "");
      assertThat(observer.takeRecords()).hasSize(watched.contains(edited) ? 1 : 0);
    }
  }
}

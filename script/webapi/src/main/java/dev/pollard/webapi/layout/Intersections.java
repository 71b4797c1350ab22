package dev.pollard.webapi.layout;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.html.internal.browsing.AnimationFrames;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.cascade.StyleResolver;
import dev.pollard.html.internal.text.InnerText;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Updates a page's intersection observers in the frame after any change to what they watch. */
final class Intersections implements TreeObserver {
  private static final SparseField<Page, Intersections> OF_PAGE = new SparseField<>();

  private final Page page;
  private final Set<IntersectionObserver> observers = new LinkedHashSet<>();
  private final Set<Document> documents = new HashSet<>();
  private boolean scheduled;

  private Intersections(Page page) {
    this.page = page;
    page.onDiscard(this::stopWatching);
  }

  static Intersections of(Page page) {
    return OF_PAGE.getOrCreate(page, Intersections::new);
  }

  void watch(IntersectionObserver observer, Element target) {
    if (!page.isActive()) {
      return;
    }
    observers.add(observer);
    // The target may be in a frame, or still in a template's document.
    for (Document document : List.of(page.document(), Tree.document(target))) {
      if (documents.add(document)) {
        Tree.state(document).addObserver(this);
      }
    }
    schedule();
  }

  @Override
  public void inserted(Node node) {
    schedule();
  }

  @Override
  public void removed(Node node, ParentNode oldParent) {
    schedule();
  }

  @Override
  public void attributeChanged(
      Element element, int index, Name name, @Nullable String old, @Nullable String value) {
    schedule();
  }

  private void schedule() {
    if (!scheduled) {
      scheduled = true;
      AnimationFrames.of(page).afterNextFrame(this::update);
    }
  }

  private void update() {
    scheduled = false;
    observers.removeIf(IntersectionObserver::isIdle);
    if (observers.isEmpty()) {
      stopWatching();
    }
    Map<Document, StyleResolver> resolvers = new HashMap<>();
    Predicate<Element> hasBox =
        element ->
            InnerText.hasBox(
                resolvers.computeIfAbsent(Tree.document(element), StyleResolver::new), element);
    observers.forEach(observer -> observer.update(hasBox));
  }

  private void stopWatching() {
    documents.forEach(document -> Tree.state(document).removeObserver(this));
    documents.clear();
  }
}

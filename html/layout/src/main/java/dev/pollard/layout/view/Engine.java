package dev.pollard.layout.view;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.layout.FontSpec;
import dev.pollard.html.internal.layout.LayoutEngine;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.html.internal.layout.TextMeasurer;
import dev.pollard.layout.font.FontFile;
import dev.pollard.layout.tree.BoxTree;
import org.jspecify.annotations.Nullable;

/** The layout engine, as {@code pollard-html} finds it. */
public final class Engine implements LayoutEngine {
  public Engine() {}

  @Override
  public TextMeasurer measurer(Document document, FontSpec font) {
    return BoxTree.fontsOf(document).get(font);
  }

  @Override
  public Runnable addFont(
      Document document, String family, int weight, boolean italic, byte[] file) {
    Runnable removal = BoxTree.fontsOf(document).add(family, weight, italic, FontFile.read(file));
    fontsChanged(document);
    return () -> {
      removal.run();
      fontsChanged(document);
    };
  }

  private static void fontsChanged(Document document) {
    BoxTree tree = BoxTree.existing(document);
    if (tree != null) {
      tree.fontsChanged();
    }
  }

  @Override
  public @Nullable Rect clientRect(Element element) {
    return Geometry.clientRect(element);
  }

  @Override
  public @Nullable Element elementAt(Document document, double x, double y) {
    return HitTest.at(document, x, y).stream().findFirst().orElse(null);
  }

  @Override
  public @Nullable Rect contentBox(Element element) {
    if (element.getParentNode() instanceof Document document) {
      // This is how styles ask for the sizes of their query containers.
      BoxTree.of(document).recheckContainers();
    }
    return Geometry.contentBox(element);
  }

  @Override
  public @Nullable String usedValue(Element element, @Nullable String pseudo, String longhand) {
    return UsedValues.of(element, pseudo, longhand);
  }

  @Override
  public void contentChanged(Element element) {
    BoxTree tree = BoxTree.existing(Tree.document(element));
    if (tree != null) {
      tree.replace(element);
    }
  }

  @Override
  public void viewportChanged(Document document) {
    BoxTree tree = BoxTree.existing(document);
    if (tree != null) {
      tree.tellWatchers();
    }
  }

  @Override
  public void watchFrame(Element frame) {
    FrameSizes.watch(frame);
  }

  @Override
  public void whenNearView(Element element, Runnable action) {
    LazyElements.add(element, action);
  }

  @Override
  public void reveal(Element element, boolean toTop) {
    Scrolling.reveal(element, toTop);
  }

  @Override
  public void scrollAround(Element element, double dx, double dy) {
    Scrolling.scrollAround(element, dx, dy);
  }

  @Override
  public Runnable keepScrollPosition(Document document) {
    return Scrolling.keepPosition(document);
  }

  @Override
  public void scrollViewport(Document document, double x, double y) {
    Scrolling.scrollTo(document, x, y, ScrollBehavior.INSTANT);
  }
}

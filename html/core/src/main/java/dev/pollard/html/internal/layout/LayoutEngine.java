package dev.pollard.html.internal.layout;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import org.jspecify.annotations.Nullable;

/**
 * The service that {@code pollard-layout} provides; {@link Layouts} finds it. A method that gives a
 * box first brings the layout up to date.
 */
public interface LayoutEngine {
  /** A measurer for the first of the families that the document has. It lays nothing out. */
  TextMeasurer measurer(Document document, FontSpec font);

  /**
   * Makes a TrueType, OpenType, WOFF or WOFF2 font available to a document under a family's name.
   *
   * @return an action that takes the font away again
   * @throws IllegalArgumentException if the bytes are no such font
   */
  Runnable addFont(Document document, String family, int weight, boolean italic, byte[] file);

  /** What {@code getBoundingClientRect} gives, or null if the element has no box. */
  @Nullable Rect clientRect(Element element);

  /** The frontmost element at a point of the viewport, however deep in shadow trees it is. */
  @Nullable Element elementAt(Document document, double x, double y);

  /** The content box, from the corner of the border box; null if the element has no box. */
  @Nullable Rect contentBox(Element element);

  /**
   * The used value of a physical longhand, or null if its computed value stands.
   *
   * @param pseudo {@code before}, {@code after}, or null for the element itself
   */
  @Nullable String usedValue(Element element, @Nullable String pseudo, String longhand);

  /** Says that what an element shows has changed its size, as when a picture has loaded. */
  void contentChanged(Element element);

  /** Says that the viewport has another size. */
  void viewportChanged(Document document);

  /**
   * Has a frame's context asked for its viewport after every change that may resize its element.
   */
  void watchFrame(Element frame);

  /** Runs the action once, in a frame after the element has come near the viewport. */
  void whenNearView(Element element, Runnable action);

  /**
   * Scrolls the element into view, to the top or else by the shortest way. In a document that
   * nobody has measured yet, this waits until somebody does.
   */
  void reveal(Element element, boolean toTop);

  /** Scrolls the nearest box around the element that can move that way, as a mouse wheel does. */
  void scrollAround(Element element, double dx, double dy);

  /** Returns an action that scrolls the viewport back to where it is now. This lays nothing out. */
  Runnable keepScrollPosition(Document document);

  /** Scrolls the viewport, as far as the document allows. */
  void scrollViewport(Document document, double x, double y);
}

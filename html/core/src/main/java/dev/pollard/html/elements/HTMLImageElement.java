package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.internal.images.ImageRequest;
import dev.pollard.html.internal.reflect.Reflect;

/**
 * {@code <img>}: a picture. In a window it is fetched once something listens for its {@code load}
 * or {@code error}, asks whether it is complete, or needs its size or its pixels.
 */
public final class HTMLImageElement extends HTMLImageElementReflection {

  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLImageElement(Document document, ElementType type) {
    super(document, type);
  }

  /**
   * The {@code width} attribute, or else the width of the picture if that has loaded, or else 0.
   */
  public int getWidth() {
    return Reflect.getNonNegative(this, "width", ImageRequest.loadedSize(this).width());
  }

  public void setWidth(int value) {
    Reflect.setUnsigned(this, "width", value, 0);
  }

  /** As {@link #getWidth}, for the height. */
  public int getHeight() {
    return Reflect.getNonNegative(this, "height", ImageRequest.loadedSize(this).height());
  }

  public void setHeight(int value) {
    Reflect.setUnsigned(this, "height", value, 0);
  }

  /** The picture's own width in pixels, or 0 until it has loaded. */
  public int getNaturalWidth() {
    return ImageRequest.naturalSize(this).width();
  }

  /** The picture's own height in pixels, or 0 until it has loaded. */
  public int getNaturalHeight() {
    return ImageRequest.naturalSize(this).height();
  }

  /**
   * Whether there is nothing left to wait for: the picture has loaded, has failed, or has no
   * source.
   */
  public boolean getComplete() {
    return ImageRequest.isComplete(this);
  }

  /** The URL that the image's sources select for the window, or empty without one. */
  public String getCurrentSrc() {
    return ImageRequest.currentSource(this);
  }
}

package dev.pollard.webapi.canvas;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.CloneReader;
import dev.pollard.html.internal.engine.CloneWriter;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.ScriptBuffer;
import dev.pollard.webapi.paint.Argb;
import dev.pollard.webapi.paint.Pixels;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.RangeError;
import dev.pollard.webidl.internal.PlatformObject;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** <a href="https://html.spec.whatwg.org/#imagedata">Pixels as bytes</a> that script can change. */
public final class ImageData extends PlatformObject {
  private final ScriptBuffer data;
  private final int width;
  private final int height;

  /** Transparent pixels. They are always in sRGB, as {@link #getColorSpace} tells the page. */
  public ImageData(Realm realm, int width, int height, ImageDataSettings settings) {
    if (width <= 0 || height <= 0) {
      throw new DOMException("ImageData: a side is out of range", DOMException.INDEX_SIZE_ERROR);
    } else if ((long) width * height > Pixels.MAX_COUNT) {
      throw new RangeError("ImageData: there would be more than " + Pixels.MAX_COUNT + " pixels");
    }
    this.data = arrayOver(new byte[4 * width * height], realm);
    this.width = width;
    this.height = height;
  }

  /** Pixels whose bytes are the array's own. */
  public ImageData(ScriptBuffer array, int width) {
    ByteBuffer bytes = array.bytes();
    if (!bytes.hasRemaining() || bytes.remaining() % 4 != 0) {
      throw new DOMException(
          "ImageData: " + bytes.remaining() + " bytes are not whole pixels",
          DOMException.INVALID_STATE_ERROR);
    } else if (width <= 0 || bytes.remaining() / 4 % width != 0) {
      throw new DOMException(
          "ImageData: the data is not whole rows", DOMException.INDEX_SIZE_ERROR);
    }
    this.data = array;
    this.width = width;
    this.height = bytes.remaining() / 4 / width;
  }

  /** As the shorter constructor, with a height to check. It is 0 if script left it out. */
  public ImageData(ScriptBuffer array, int width, int height, ImageDataSettings settings) {
    this(array, width);
    if (height != 0 && height != this.height) {
      throw new DOMException(
          "ImageData: the data has "
              + this.height
              + " rows, not "
              + Integer.toUnsignedString(height),
          DOMException.INDEX_SIZE_ERROR);
    }
  }

  private static ScriptBuffer arrayOver(byte[] bytes, Realm realm) {
    return realm.wrapBytes(bytes).newView("Uint8ClampedArray", 0, bytes.length);
  }

  public static void serialize(ImageData image, CloneWriter writer) {
    writer.writeBytes(image.bytes("structuredClone"));
    writer.writeInt(image.width);
  }

  public static ImageData deserialize(CloneReader reader, Environment environment) {
    return new ImageData(arrayOver(reader.readBytes(), environment.realm()), reader.readInt());
  }

  public int getWidth() {
    return width;
  }

  public int getHeight() {
    return height;
  }

  public ScriptBuffer getData() {
    return data;
  }

  public String getColorSpace() {
    return "srgb";
  }

  /** The array's own bytes: red, green, blue and alpha for each pixel. */
  ByteBuffer bytes(String operation) {
    if (data.byteLength() != 4 * width * height) {
      throw new DOMException(
          operation + ": the data has been transferred", DOMException.INVALID_STATE_ERROR);
    }
    return data.bytes();
  }

  Pixels toPixels(String operation) {
    ByteBuffer bytes = bytes(operation);
    Pixels pixels = Pixels.blank(width, height);
    Arrays.setAll(pixels.argb(), i -> fromRgba(bytes.getInt(4 * i)));
    return pixels;
  }

  static int toRgba(int premultiplied) {
    return Integer.rotateLeft(Argb.unpremultiply(premultiplied), 8);
  }

  static int fromRgba(int rgba) {
    return Argb.premultiply(Integer.rotateRight(rgba, 8));
  }
}

package dev.pollard.webapi.canvas;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.CloneReader;
import dev.pollard.html.internal.engine.CloneWriter;
import dev.pollard.html.internal.messaging.Transferable;
import dev.pollard.webapi.paint.Picture;
import dev.pollard.webapi.paint.Pixels;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.nio.ByteBuffer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A <a href="https://html.spec.whatwg.org/#imagebitmap">picture that is ready to draw</a>. */
public final class ImageBitmap extends PlatformObject implements Transferable {
  private @Nullable Picture picture;

  ImageBitmap(Picture picture) {
    this.picture = picture;
  }

  public static void serialize(ImageBitmap bitmap, CloneWriter writer) {
    if (!bitmap.canTransfer()) {
      throw new DOMException(
          "The ImageBitmap is closed, or is of another origin", DOMException.DATA_CLONE_ERROR);
    }
    Pixels pixels = bitmap.picture("structuredClone").pixels().get();
    ByteBuffer bytes = ByteBuffer.allocate(4 * pixels.argb().length);
    bytes.asIntBuffer().put(pixels.argb());
    writer.writeBytes(bytes.array());
    writer.writeInt(pixels.width());
  }

  public static ImageBitmap deserialize(CloneReader reader, Environment environment) {
    ByteBuffer bytes = ByteBuffer.wrap(reader.readBytes());
    int width = reader.readInt();
    if (width <= 0 || !Pixels.fit(width, bytes.remaining() / 4 / width)) {
      throw reader.damaged("an ImageBitmap has no valid size");
    }
    Pixels pixels = Pixels.blank(width, bytes.remaining() / 4 / width);
    bytes.asIntBuffer().get(pixels.argb());
    return new ImageBitmap(Picture.of(pixels, true));
  }

  public int getWidth() {
    return picture == null ? 0 : (int) picture.width();
  }

  public int getHeight() {
    return picture == null ? 0 : (int) picture.height();
  }

  public void close() {
    picture = null;
  }

  @Override
  public boolean canTransfer() {
    return picture != null && picture.originClean();
  }

  @Override
  public Function<Environment, PlatformObject> transfer() {
    Picture moved = picture("postMessage");
    close();
    return receiver -> new ImageBitmap(moved);
  }

  Picture picture(String operation) {
    if (picture == null) {
      throw ImageSources.unusable(operation, "the ImageBitmap is closed");
    }
    return picture;
  }
}

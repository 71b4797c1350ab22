package dev.pollard.webapi.paint;

import dev.pollard.html.internal.images.Orientation;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Reads and writes image files with Image I/O, in memory. */
public final class ImageFiles {
  public static final String PNG = "image/png";
  public static final String JPEG = "image/jpeg";

  private ImageFiles() {}

  static boolean areAvailable() {
    return toImage(Pixels.blank(1, 1), true).getWidth() == 1;
  }

  /**
   * The pixels of a PNG, JPEG, GIF or BMP file, or of any format for which the host has installed a
   * reader.
   *
   * @throws IOException if the file is of another format, damaged or too large
   */
  public static Pixels decode(byte[] file) throws IOException {
    try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
      if (!readers.hasNext()) {
        throw new IOException("Java has no reader for its format");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(input, true, true);
        if (!Pixels.fit(reader.getWidth(0), reader.getHeight(0))) {
          throw new IOException("it has more than " + Pixels.MAX_COUNT + " pixels");
        }
        return turned(pixelsOf(reader.read(0)), Orientation.of(file));
      } catch (RuntimeException damage) {
        throw new IOException("it is damaged", damage);
      } finally {
        reader.dispose();
      }
    }
  }

  /** A PNG file, or a JPEG file of a quality from 0 to 1. */
  public static byte[] encode(Pixels pixels, String type, double quality) {
    ImageWriter writer = ImageIO.getImageWritersByMIMEType(type).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    if (type.equals(JPEG)) {
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionQuality((float) quality);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(file)) {
      writer.setOutput(output);
      writer.write(null, new IIOImage(toImage(pixels, type.equals(PNG)), null, null), settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return file.toByteArray();
  }

  private static Pixels turned(Pixels stored, Orientation way) {
    int width = way.transposed() ? stored.height() : stored.width();
    int height = way.transposed() ? stored.width() : stored.height();
    if (!way.transposed() && !way.mirrored() && !way.upsideDown()) {
      return stored;
    }
    Pixels shown = Pixels.blank(width, height);
    Arrays.setAll(
        shown.argb(),
        i -> {
          int across = way.mirrored() ? width - 1 - i % width : i % width;
          int down = way.upsideDown() ? height - 1 - i / width : i / width;
          return way.transposed() ? stored.at(down, across) : stored.at(across, down);
        });
    return shown;
  }

  private static Pixels pixelsOf(BufferedImage image) {
    int width = image.getWidth();
    int[] argb = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    // Java takes grey samples for linear light and brightens them. Browsers show them as they are.
    boolean grey = image.getColorModel().getNumColorComponents() == 1;
    int white = (1 << image.getColorModel().getComponentSize(0)) - 1;
    for (int i = 0; i < argb.length; i++) {
      if (grey) {
        int level = image.getRaster().getSample(i % width, i / width, 0) * 255 / white;
        argb[i] = Argb.of(argb[i] >>> 24, level, level, level);
      }
      argb[i] = Argb.premultiply(argb[i]);
    }
    return new Pixels(width, image.getHeight(), argb);
  }

  /** Without alpha, premultiplied colours are what the pixels look like on black. */
  private static BufferedImage toImage(Pixels pixels, boolean withAlpha) {
    BufferedImage image =
        new BufferedImage(
            pixels.width(),
            pixels.height(),
            withAlpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
    int[] colors =
        withAlpha ? IntStream.of(pixels.argb()).map(Argb::unpremultiply).toArray() : pixels.argb();
    image.getRaster().setDataElements(0, 0, pixels.width(), pixels.height(), colors);
    return image;
  }
}

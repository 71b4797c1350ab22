package dev.pollard.fuzz;

import dev.pollard.dom.Document;
import dev.pollard.dom.xml.XMLSerializer;
import dev.pollard.dom.xml.Xml;
import dev.pollard.dom.xml.XmlOptions;
import dev.pollard.webidl.DOMException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Takes the bytes of XML. What is well-formed must also parse leniently, and be written back. */
public final class XmlTarget {
  private static final XmlOptions LENIENT = XmlOptions.builder().lenient(true).build();

  private XmlTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Document lenient = parse(input, LENIENT);
    Document strict = parse(input, XmlOptions.DEFAULT);
    if (strict == null) {
      return;
    }
    Check.same("lenient parsing takes what is well-formed", true, lenient != null);
    String written = new XMLSerializer().serializeToString(strict);
    if (strict.getDoctype() == null && !written.contains("\r")) {
      Check.same(
          "what is written reads back",
          written,
          new XMLSerializer().serializeToString(Xml.parse(written)));
    }
  }

  private static @Nullable Document parse(byte[] input, XmlOptions options) {
    try {
      return Xml.parse(new ByteArrayInputStream(input), options);
    } catch (DOMException | IOException refused) {
      return null;
    }
  }
}

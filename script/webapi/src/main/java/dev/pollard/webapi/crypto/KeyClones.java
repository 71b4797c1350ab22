package dev.pollard.webapi.crypto;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.CloneReader;
import dev.pollard.html.internal.engine.CloneWriter;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes and reads a key for a structured clone, as docs/reference/cloning.md describes. */
public final class KeyClones {
  private KeyClones() {}

  public static void serialize(CryptoKey key, CloneWriter writer) {
    KeyMaterial material = key.material;
    KeyAlgorithm kind = material.kind();
    KeyFormat format =
        switch (material.type()) {
          case SECRET -> KeyFormat.RAW;
          case PUBLIC -> KeyFormat.SPKI;
          case PRIVATE -> KeyFormat.PKCS8;
        };
    writer.writeString(kind.algorithm().toString());
    writer.writeString(Objects.toString(kind.hash(), ""));
    writer.writeString(Objects.toString(kind.curve(), ""));
    writer.writeInt(kind.length());
    writer.writeString(format.getValue());
    writer.writeBytes(material.key().getEncoded());
    writer.writeBoolean(key.getExtractable());
    writer.writeInt(key.usages.size());
    key.getUsages().forEach(writer::writeString);
  }

  public static CryptoKey deserialize(CloneReader reader, Environment environment) {
    try {
      KeyAlgorithm kind = readKind(reader);
      KeyMaterial material =
          kind.algorithm()
              .family()
              .fromBytes(kind, KeyFormat.of(reader.readString()), reader.readBytes());
      boolean extractable = reader.readBoolean();
      List<KeyUsage> usages = new ArrayList<>();
      for (int left = reader.readInt(); left > 0; left--) {
        usages.add(KeyUsage.of(reader.readString()));
      }
      return new CryptoKey(environment, material, extractable, usages);
    } catch (GeneralSecurityException | RuntimeException e) {
      throw reader.damaged("a key cannot be read (" + e.getMessage() + ")");
    }
  }

  private static KeyAlgorithm readKind(CloneReader reader) {
    Algorithm algorithm = Algorithm.named(reader.readString());
    String hash = reader.readString();
    String curve = reader.readString();
    return new KeyAlgorithm(
        algorithm,
        hash.isEmpty() ? null : Hash.named(hash),
        curve.isEmpty() ? null : Curve.named(curve),
        reader.readInt());
  }
}

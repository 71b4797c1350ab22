package dev.pollard.webapi.crypto;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.webidl.internal.PlatformObject;
import java.security.interfaces.RSAKey;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A <a href="https://w3c.github.io/webcrypto/#cryptokey-interface">key</a> and what it may do. */
public final class CryptoKey extends PlatformObject {
  final KeyMaterial material;
  final Set<KeyUsage> usages = EnumSet.noneOf(KeyUsage.class);

  private final Environment environment;
  private final boolean extractable;

  /** Keeps those of the usages that suit the key's type. */
  CryptoKey(
      Environment environment,
      KeyMaterial material,
      boolean extractable,
      Collection<KeyUsage> usages) {
    this.environment = environment;
    this.material = material;
    this.extractable = extractable;
    this.usages.addAll(usages);
    this.usages.retainAll(material.algorithm().usages(material.type()));
    if (this.usages.isEmpty() && material.type() != KeyType.PUBLIC) {
      throw CryptoErrors.wrongUsages("a " + material.type().getValue() + " key needs a usage");
    }
  }

  public KeyType getType() {
    return material.type();
  }

  public boolean getExtractable() {
    return extractable;
  }

  public Map<String, Object> getAlgorithm() {
    KeyAlgorithm kind = material.kind();
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("name", kind.algorithm().toString());
    if (kind.hash() != null) {
      members.put("hash", Map.of("name", kind.hash().toString()));
    }
    if (kind.curve() != null) {
      members.put("namedCurve", kind.curve().toString());
    }
    if (kind.length() > 0) {
      members.put("length", kind.length());
    }
    if (material.key() instanceof RSAKey rsa) {
      members.put("modulusLength", rsa.getModulus().bitLength());
      members.put(
          "publicExponent",
          environment.realm().newUint8Array(Bits.unsigned(RsaKeys.publicExponent(rsa))));
    }
    return members;
  }

  public List<String> getUsages() {
    return usages.stream().map(KeyUsage::getValue).toList();
  }

  /** The key's material, if it is for that algorithm and may be used in that way. */
  KeyMaterial use(Parameters parameters, KeyUsage usage) {
    if (material.algorithm() != parameters.algorithm()) {
      throw CryptoErrors.wrongKey(
          "the key is for " + material.algorithm() + ", not " + parameters.algorithm());
    } else if (!usages.contains(usage)) {
      throw CryptoErrors.wrongKey("the key does not have the usage \"" + usage.getValue() + "\"");
    }
    return material;
  }
}

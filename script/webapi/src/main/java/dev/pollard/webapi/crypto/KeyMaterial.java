package dev.pollard.webapi.crypto;

import java.security.Key;
import java.security.PrivateKey;
import java.security.PublicKey;
import javax.crypto.SecretKey;

/** A key of the JDK's and what it is for, before it gets its usages. */
record KeyMaterial(KeyAlgorithm kind, Key key) {
  KeyType type() {
    if (key instanceof SecretKey) {
      return KeyType.SECRET;
    }
    return key instanceof PublicKey ? KeyType.PUBLIC : KeyType.PRIVATE;
  }

  Algorithm algorithm() {
    return kind.algorithm();
  }

  byte[] secret() {
    return key.getEncoded();
  }

  PublicKey publicKey() {
    return (PublicKey) key;
  }

  PrivateKey privateKey() {
    return (PrivateKey) key;
  }
}

package dev.pollard.html.internal.http;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The hash functions that every JDK has. */
public final class Hashes {
  private Hashes() {}

  public static byte[] of(String algorithm, byte[] bytes) {
    try {
      return MessageDigest.getInstance(algorithm).digest(bytes);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}

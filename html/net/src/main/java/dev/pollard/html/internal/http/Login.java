package dev.pollard.html.internal.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pollard.html.internal.url.PercentEncoding;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.Ascii;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * A user name and password, as byte strings, and the challenge that they answer: <a
 * href="https://www.rfc-editor.org/rfc/rfc7617">Basic</a> at first, or <a
 * href="https://www.rfc-editor.org/rfc/rfc7616">Digest</a>. Any thread may use it.
 */
public final class Login {
  private final String name;
  private final String password;
  private Challenge challenge = Challenge.BASIC;
  private int uses;

  private Login(String name, String password) {
    this.name = name;
    this.password = password;
  }

  /** The login in a URL. */
  public static Login of(UrlRecord url) {
    return new Login(
        new String(PercentEncoding.decode(url.username()), ISO_8859_1),
        new String(PercentEncoding.decode(url.password()), ISO_8859_1));
  }

  public String name() {
    return name;
  }

  public String password() {
    return password;
  }

  /** Answers this challenge from now on. */
  public synchronized void answer(Challenge next) {
    uses = next.equals(challenge) ? uses : 0;
    challenge = next;
  }

  /** The value of the header for a request. */
  public synchronized String authorization(String method, String target) {
    return challenge.isDigest()
        ? digest(method, target)
        : "Basic "
            + Base64.getEncoder().encodeToString((name + ":" + password).getBytes(ISO_8859_1));
  }

  private String digest(String method, String target) {
    String nonce = challenge.get("nonce");
    String count = HexFormat.of().toHexDigits(++uses);
    String ownNonce = HexFormat.of().toHexDigits(new SecureRandom().nextLong());
    boolean counted = HttpSyntax.split(Ascii.toLower(challenge.get("qop"))).contains("auth");
    String secret = hash(name, challenge.realm(), password);
    if (Ascii.toLower(challenge.get("algorithm")).endsWith("-sess")) {
      secret = hash(secret, nonce, ownNonce);
    }
    String request = hash(method, target);

    StringJoiner header = new StringJoiner(", ", "Digest ", "");
    header.add(quoted("username", name)).add(quoted("realm", challenge.realm()));
    header.add(quoted("nonce", nonce)).add(quoted("uri", target));
    if (challenge.parameters().containsKey("algorithm")) {
      header.add("algorithm=" + challenge.get("algorithm"));
    }
    header.add(
        quoted(
            "response",
            counted
                ? hash(secret, nonce, count, ownNonce, "auth", request)
                : hash(secret, nonce, request)));
    if (challenge.parameters().containsKey("opaque")) {
      header.add(quoted("opaque", challenge.get("opaque")));
    }
    if (counted) {
      header.add("qop=auth").add("nc=" + count).add(quoted("cnonce", ownNonce));
    }
    return header.toString();
  }

  private String hash(String... parts) {
    byte[] bytes = String.join(":", parts).getBytes(ISO_8859_1);
    return HexFormat.of().formatHex(Hashes.of(Objects.requireNonNull(challenge.hash()), bytes));
  }

  /** A name from a URL may hold a line break, which must not end the header. */
  private static String quoted(String parameter, String value) {
    return parameter
        + "=\""
        + value.replaceAll("[\\\\\"]", "\\\\$0").replaceAll("[\\x00\\r\\n]", " ")
        + '"';
  }
}

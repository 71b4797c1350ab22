package dev.pollard.html.internal.fetch;

import dev.pollard.html.internal.http.Hashes;
import dev.pollard.webidl.internal.Ascii;
import java.io.IOException;
import java.util.Base64;
import java.util.List;

/** <a href="https://w3c.github.io/webappsec-subresource-integrity/">Subresource integrity</a>. */
final class Integrity {
  private static final List<String> STRONGEST_FIRST = List.of("512", "384", "256");

  private Integrity() {}

  /** Fails unless the body has one of the request's hashes of the strongest kind. */
  static void check(FetchRequest request, FetchResponse response) throws IOException {
    for (String bits : STRONGEST_FIRST) {
      String prefix = "sha" + bits + "-";
      List<String> expected =
          Ascii.split(request.integrity()).stream()
              .filter(item -> Ascii.startsWithIgnoreCase(item, prefix, 0))
              .map(item -> normalize(item.substring(prefix.length())))
              .toList();
      if (expected.isEmpty()) {
        continue;
      }
      if (response.isOpaque() || !expected.contains(hash(bits, response.body()))) {
        throw new IOException(request + ": the body does not match its integrity hash");
      }
      return;
    }
  }

  /** Plain Base64, without padding or options. */
  private static String normalize(String hash) {
    return hash.split("[=?]", 2)[0].replace('-', '+').replace('_', '/');
  }

  private static String hash(String bits, byte[] body) {
    return Base64.getEncoder().withoutPadding().encodeToString(Hashes.of("SHA-" + bits, body));
  }
}

package dev.pollard.html.internal.fetch;

import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.ResourceResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://w3c.github.io/FileAPI/#BlobURLStore">blobs that have URLs</a> in a window.
 */
public final class BlobUrls {
  private record Registered(Blob blob, Origin origin) {}

  private final Map<UrlRecord, Registered> entries = new HashMap<>();
  private long made;

  BlobUrls() {}

  /** A new URL for the blob. It need not be secret, as only its origin can use it. */
  public String create(Blob blob, Origin origin) {
    byte[] seed = ByteBuffer.allocate(Long.BYTES).putLong(made++).array();
    String url = "blob:" + origin + "/" + UUID.nameUUIDFromBytes(seed);
    entries.put(UrlRecord.require("createObjectURL", url, null), new Registered(blob, origin));
    return url;
  }

  /** Forgets a URL, if that origin made it. */
  public void revoke(String url, Origin origin) {
    UrlRecord parsed = UrlRecord.parse(url);
    if (parsed != null && origin.equals(originOf(parsed))) {
      entries.remove(parsed);
    }
  }

  /** The origin that made the URL, or null if it is unknown or revoked. */
  public @Nullable Origin originOf(UrlRecord url) {
    Registered entry = entries.get(url.withFragment(null));
    return entry == null ? null : entry.origin();
  }

  /** The URL's blob, or null if it has none or belongs to another origin. */
  public @Nullable Blob resolve(UrlRecord url, @Nullable Origin origin) {
    Registered entry = entries.get(url.withFragment(null));
    return entry != null && entry.origin().equals(origin) ? entry.blob() : null;
  }

  ResourceResponse respond(FetchRequest request, @Nullable FetchClient client) throws IOException {
    Blob blob = request.blob();
    if (blob == null) {
      blob = resolve(request.url(), client == null ? originOf(request.url()) : client.origin());
    }
    if (blob == null) {
      throw new IOException(request + ": the page has no such blob");
    }
    if (!request.method().equals("GET")) {
      throw new IOException(request + ": a blob can only be read with GET");
    }
    return ResourceResponse.of("", blob.getBytes())
        .withHeader("Content-Length", Long.toString(blob.getSize()))
        .withHeader("Content-Type", blob.getType());
  }
}

package dev.pollard.html.net;

/**
 * Takes a response as it arrives, for {@link ResourceLoader#stream}. The calls come one at a time
 * on any thread, and must not block.
 */
public interface ResponseListener {
  /** Takes the status and the headers, once, in a response with an empty body. */
  void onHead(ResourceResponse head);

  /** Takes the next piece of the body, already decompressed. Nobody may change the array. */
  void onData(byte[] piece);
}

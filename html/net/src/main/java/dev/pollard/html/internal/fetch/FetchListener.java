package dev.pollard.html.internal.fetch;

/** Takes a fetch's final response as it arrives. The calls come one at a time, on any thread. */
public interface FetchListener {
  /** Takes the response, whose own body is to be ignored. */
  void onResponse(FetchResponse head);

  void onData(byte[] piece);
}

/** Loaders, cookies, blobs, HAR files and the rules of fetching. */
module dev.pollard.net {
  requires transitive dev.pollard.url;
  requires com.google.gson;
  requires dev.pollard.vendor.http;
  requires dev.pollard.vendor.idna;
  requires jdk.unsupported; // For the Zstandard decoder.

  exports dev.pollard.html.file;
  exports dev.pollard.html.net;
  exports dev.pollard.html.internal.client to
      dev.pollard.html;
  exports dev.pollard.html.internal.cookie to
      dev.pollard.html;
  exports dev.pollard.html.internal.fetch to
      dev.pollard.html,
      dev.pollard.webapi;
  exports dev.pollard.html.internal.http to
      dev.pollard.html,
      dev.pollard.webapi;
}

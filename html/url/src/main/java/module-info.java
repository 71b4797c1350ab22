/** URLs, origins and character encodings. */
module dev.pollard.url {
  requires transitive dev.pollard.webidl;
  requires com.github.albfernandez.juniversalchardet;
  requires dev.pollard.vendor.chardet;
  requires dev.pollard.vendor.idna;
  requires jdk.charsets;

  exports dev.pollard.html.url;
  exports dev.pollard.html.internal.encoding to
      dev.pollard.net,
      dev.pollard.css,
      dev.pollard.html,
      dev.pollard.webapi,
      dev.pollard.script;
  exports dev.pollard.html.internal.url to
      dev.pollard.net,
      dev.pollard.css,
      dev.pollard.html,
      dev.pollard.layout,
      dev.pollard.webapi;
}

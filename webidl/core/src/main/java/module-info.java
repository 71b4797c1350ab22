/** What every web API shares: {@code DOMException} and its derived types. */
module dev.pollard.webidl {
  requires transitive org.jspecify;

  exports dev.pollard.webidl;
  exports dev.pollard.webidl.internal to
      dev.pollard.events,
      dev.pollard.dom,
      dev.pollard.storage,
      dev.pollard.url,
      dev.pollard.net,
      dev.pollard.css,
      dev.pollard.html,
      dev.pollard.layout,
      dev.pollard.webapi,
      dev.pollard.script;
}

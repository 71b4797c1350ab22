/** Events, their targets and their dispatch. */
module dev.pollard.events {
  requires transitive dev.pollard.webidl;

  exports dev.pollard.events;
  exports dev.pollard.events.internal to
      dev.pollard.dom,
      dev.pollard.css,
      dev.pollard.html,
      dev.pollard.layout,
      dev.pollard.webapi,
      dev.pollard.script;
}

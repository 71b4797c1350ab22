/** The W3C WebDriver protocol, in process and as a server. */
module dev.pollard.webdriver {
  requires transitive dev.pollard.html;
  requires dev.pollard.layout;
  requires dev.pollard.script;
  requires com.google.gson;
  requires jdk.httpserver;

  exports dev.pollard.webdriver;
}

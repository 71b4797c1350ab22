package dev.pollard.perf;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.pollard.apps.App;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Headless Chromium, driven by Playwright through {@code perf/peers/chromium.js}. */
final class Chromium implements AutoCloseable {
  private final Process driver;
  private final BufferedWriter commands;
  private final BufferedReader results;

  Chromium() throws IOException {
    driver = Programs.start("node", Programs.peerScript("chromium.js"));
    commands = driver.outputWriter(StandardCharsets.UTF_8);
    results = driver.inputReader(StandardCharsets.UTF_8);
  }

  /** Loads a page in a new session, which shares no cache or cookie with the others. */
  void open(String url) throws IOException {
    send("open", url);
  }

  /** Likewise, with a folder standing for the URL's host. */
  void open(String url, Path folder) throws IOException {
    send("open", url, folder.toString());
  }

  /** The value of a script, or of the promise that it gives, in the page that was opened last. */
  JsonElement evaluate(String script) throws IOException {
    return send("evaluate", script);
  }

  /** Opens an app, and checks that it does what it should. */
  void use(App app) throws IOException {
    open(app.url());
    Answers.mustAgree(
        app.expected(), JsonParser.parseString(evaluate(app.checkAsJson()).getAsString()));
  }

  void closePage() throws IOException {
    send("closePage");
  }

  /** The browser's own processes, without Playwright's. */
  Stream<ProcessHandle> processes() {
    return driver.descendants();
  }

  private JsonElement send(String... command) throws IOException {
    commands.write(new Gson().toJson(command));
    commands.newLine();
    commands.flush();
    String result = results.readLine();
    if (result == null) {
      throw new IOException("Chromium ended during " + List.of(command));
    }
    return JsonParser.parseString(result);
  }

  @Override
  public void close() throws IOException {
    commands.close();
    driver.onExit().join();
  }
}

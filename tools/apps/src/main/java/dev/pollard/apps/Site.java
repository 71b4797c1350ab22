package dev.pollard.apps;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.window.WindowOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The apps and their back ends, served by Node.js on a free port of the loopback address. */
public final class Site implements AutoCloseable {
  private final Process server;
  private final List<App> apps = new ArrayList<>();

  /** Serves the folder that {@code tools/apps/install} has made. */
  public Site(Path folder) throws IOException {
    String list = Files.readString(folder.resolve("apps.json"));
    server =
        new ProcessBuilder("node", "serve.js")
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String origin = server.inputReader().readLine();
    if (origin == null) {
      throw new IOException("serve.js in " + folder + " did not start");
    }
    for (JsonElement row : JsonParser.parseString(list).getAsJsonArray()) {
      JsonObject app = row.getAsJsonObject();
      String name = app.get("name").getAsString();
      apps.add(
          new App(
              name,
              origin + "/pages/" + name + ".html",
              app.get("check").getAsString(),
              Objects.requireNonNullElse(app.get("expected"), JsonNull.INSTANCE)));
    }
  }

  public List<App> apps() {
    return List.copyOf(apps);
  }

  /** The default options with scripts on, and with no host in reach but the loopback address. */
  public static WindowOptions.Builder options() {
    return WindowOptions.builder()
        .scripts(true)
        .loader(
            ResourceLoader.http()
                .allowing(request -> request.getUrl().getHostname().equals("127.0.0.1")));
  }

  @Override
  public void close() {
    server.destroy();
  }
}

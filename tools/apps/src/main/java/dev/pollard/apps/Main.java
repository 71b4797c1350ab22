package dev.pollard.apps;

import com.google.gson.JsonElement;
import dev.pollard.html.window.Window;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code Main SITE [NAME...]} exits with 1 unless each app gives Chromium's answer. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    List<String> names = List.of(args).subList(1, args.length);
    int failed = 0;
    try (Site site = new Site(Path.of(args[0]))) {
      List<App> apps =
          site.apps().stream()
              .filter(app -> names.isEmpty() || names.contains(app.name()))
              .toList();
      if (apps.size() < names.size()) {
        throw new IllegalArgumentException("not all of " + names + " are in apps.json");
      }
      for (App app : apps) {
        failed += passes(app) ? 0 : 1;
      }
      System.out.println("apps: " + (apps.size() - failed) + " passed, " + failed + " failed");
    }
    System.exit(failed == 0 ? 0 : 1);
  }

  private static boolean passes(App app) {
    List<Throwable> errors = new ArrayList<>();
    try (Window window = Window.fromUrl(app.url(), Site.options().onError(errors::add).build())) {
      JsonElement answer = app.answerIn(window);
      if (answer.equals(app.expected())) {
        System.out.println(app.name() + ": ok");
        return true;
      }
      System.out.println(app.name() + ": gave " + answer + ", not " + app.expected());
    } catch (RuntimeException e) {
      System.out.println(app.name() + ": " + e);
    }
    errors.forEach(error -> System.out.println("  the page reported " + error));
    return false;
  }
}

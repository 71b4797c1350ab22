package dev.pollard.perf;

import dev.pollard.dom.Element;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.user.User;
import dev.pollard.html.window.Window;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Uses pages without asking for any geometry: with the layout engine installed, and without it. */
@State(Scope.Thread)
public class UnusedLayout extends Turns {
  /**
   * Loads each page at a fragment, focuses and clicks, and changes the tree. Two class loaders each
   * have a copy.
   */
  public static final class Visits implements Supplier<Integer> {
    private final List<String> pages = Pages.all();

    @Override
    public Integer get() {
      return pages.stream().mapToInt(Visits::visit).sum();
    }

    private static int visit(String page) {
      try (Window window =
          Window.fromHtml(page + "<p id=end><input id=last>", "https://example.test/#end")) {
        Element field = window.waitFor("#last");
        User.click(field);
        ((HTMLElement) field).focus();
        window.getDocument().querySelectorAll("p, li").forEach(element -> element.append("more"));
        return window.getDocument().querySelectorAll("*").getLength();
      }
    }
  }

  private Supplier<?> withEngine = () -> 0;
  private Supplier<?> withoutEngine = () -> 0;

  @Setup
  public void prepare() throws IOException, ReflectiveOperationException {
    withEngine = load(true);
    withoutEngine = load(false);
    Answers.mustAgree(withEngine.get(), withoutEngine.get());
  }

  private static Supplier<?> load(boolean engine) throws IOException, ReflectiveOperationException {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
          @Override
          public Enumeration<URL> getResources(String name) throws IOException {
            return engine || !name.endsWith(".LayoutEngine")
                ? super.getResources(name)
                : Collections.emptyEnumeration();
          }
        };
    return (Supplier<?>) loader.loadClass(Visits.class.getName()).getConstructor().newInstance();
  }

  @Override
  Object pollard() {
    return withEngine.get();
  }

  @Override
  Object peer() {
    return withoutEngine.get();
  }
}

package dev.pollard.script;

import dev.pollard.bindgen.Bindgen;
import dev.pollard.bindgen.api.JavaSource;
import dev.pollard.bindgen.js.BindingGenerator;
import dev.pollard.html.internal.engine.AgentSettings;
import dev.pollard.html.internal.engine.Realm;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.html.internal.engine.WindowProxy;
import dev.pollard.html.scripting.ScriptLimits;
import dev.pollard.script.binding.Catalog;
import dev.pollard.script.fixture.BareWindow;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.ToolProvider;

/** Does what the build does, for IDL of a test's own: generates bindings and compiles them. */
final class GeneratedBindings {
  private GeneratedBindings() {}

  /** Returns the compiler's errors, or nothing. */
  static String compile(String idl, Path folder) throws IOException {
    Files.writeString(folder.resolve("test.idl"), idl);
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-nowarn",
                "-d",
                folder.toString(),
                "-cp",
                System.getProperty("java.class.path")));
    for (JavaSource source : BindingGenerator.generate(Bindgen.read(folder))) {
      source.writeTo(folder);
      arguments.add(
          folder
              .resolve(source.packageName().replace('.', '/'))
              .resolve(source.type().name() + ".java")
              .toString());
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    return status == 0 ? "" : errors.toString(Charset.defaultCharset());
  }

  /** Opens a realm on the bindings that were compiled into a folder. */
  static Realm open(Path folder) throws IOException, ReflectiveOperationException {
    ClassLoader withoutProductBindings =
        new ClassLoader(GeneratedBindings.class.getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith("dev.pollard.script.generated.")) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };
    ClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, withoutProductBindings);
    Catalog catalog =
        (Catalog)
            loader
                .loadClass("dev.pollard.script.generated.Bindings")
                .getMethod("catalog")
                .invoke(null);
    Realm[] realm = new Realm[1];
    BareWindow window = new BareWindow();
    WindowProxy proxy = new WindowProxy();
    RealmHost host =
        (RealmHost)
            Proxy.newProxyInstance(
                loader,
                new Class<?>[] {RealmHost.class},
                (self, method, arguments) ->
                    switch (method.getName()) {
                      case "window" -> window;
                      case "windowProxy" -> proxy;
                      case "realm" -> realm[0];
                      case "isRoot" -> true;
                      case "isEnabled", "isWorker", "isSecureContext" -> false;
                      default -> null;
                    });
    proxy.setTarget(host);
    RealmHost.OF_WINDOW.set(window, host);
    realm[0] =
        new GraalEngine(catalog)
            .newAgent(
                new AgentSettings(
                    ScriptLimits.DEFAULT, ZoneOffset.UTC, Locale.US, () -> 0, () -> {}))
            .newRealm(host);
    return realm[0];
  }
}

package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.ReferrerPolicy;
import dev.pollard.html.internal.layout.Layouts;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowLimits;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The browsing context inside an {@code <iframe>} or a {@code <frame>}. */
public final class FrameContent {
  private static final SparseField<Element, FrameContent> OF_ELEMENT = new SparseField<>();

  /** The steps of both elements. */
  public static final ElementSteps<Element> STEPS =
      new ElementSteps<>() {
        @Override
        public void connected(Element element) {
          create(element);
        }

        @Override
        public void removed(Element element, ParentNode oldParent) {
          FrameContent content = OF_ELEMENT.get(element);
          if (content != null) {
            content.context.destroy();
            OF_ELEMENT.set(element, null);
          }
        }

        /** A frame that is moved keeps its page. */
        @Override
        public void moved(Element element, ParentNode oldParent) {}

        @Override
        public void attributeChanged(
            Element element, Name name, @Nullable String oldValue, @Nullable String value) {
          FrameContent content = OF_ELEMENT.get(element);
          if (content != null && !content.context.isDestroyed()) {
            content.attributeChanged(name, value);
          }
        }
      };

  private final Page parent;
  private final Element element;
  private final BrowsingContext context;

  /** Not null while the frame holds back its parent's {@code load} event. */
  private @Nullable Runnable endDelay;

  /** The navigation that waits for a lazy frame to come near the viewport. */
  private @Nullable Runnable lazyNavigation;

  private FrameContent(Page parent, Element element) {
    this.parent = parent;
    this.element = element;
    context = BrowsingContext.createFrame(parent, element);
  }

  public static @Nullable Window window(Element element) {
    FrameContent content = OF_ELEMENT.get(element);
    return content == null || content.context.isDestroyed() ? null : content.context.window();
  }

  /** The frame's document, whatever its origin. */
  public static @Nullable Document document(Element element) {
    Window window = window(element);
    return window == null ? null : window.getDocument();
  }

  /** The frame's document as script gets it: null if it is of another origin. */
  public static @Nullable Document getContentDocument(Element element) {
    Document document = document(element);
    boolean sameOrigin =
        document != null
            && DocumentOrigin.of(document).equals(DocumentOrigin.of(Tree.document(element)));
    return sameOrigin ? document : null;
  }

  private static void create(Element element) {
    Page parent = Page.of(element);
    if (parent == null || !element.isConnected() || OF_ELEMENT.get(element) != null) {
      return;
    }
    WindowLimits limits = parent.options().getLimits();
    if (parent.group().frames() >= limits.getMaxFrames()) {
      refuse(parent, element, "the window is at its limit of " + limits.getMaxFrames() + " frames");
    } else if (parent.context().inclusiveAncestors().count() > limits.getMaxFrameDepth()) {
      refuse(parent, element, "frames may nest only " + limits.getMaxFrameDepth() + " deep");
    } else {
      FrameContent content = new FrameContent(parent, element);
      OF_ELEMENT.set(element, content);
      content.processAttributes(/* initial= */ true);
    }
  }

  private static void refuse(Page parent, Element element, String reason) {
    parent.reports().reportLoadFailure(urlOf(element), reason, null);
  }

  private static UrlRecord urlOf(Element element) {
    String src = Tree.attribute(element, "src");
    UrlRecord url = src == null || Ascii.isBlank(src) ? null : DocumentURLs.parse(element, src);
    return url == null ? UrlRecord.ABOUT_BLANK : url;
  }

  private @Nullable String srcdoc() {
    return Tree.is(element, "iframe") ? Tree.attribute(element, "srcdoc") : null;
  }

  private void attributeChanged(Name name, @Nullable String value) {
    if (name.is("name")) {
      context.setName(Objects.requireNonNullElse(value, ""));
    } else if (name.is("loading") && !isLazy()) {
      resumeLazyNavigation();
    } else if (name.is("srcdoc")
        ? Tree.is(element, "iframe")
        : name.is("src") && srcdoc() == null) {
      processAttributes(/* initial= */ false);
    }
  }

  /**
   * <a href="https://html.spec.whatwg.org/#process-the-iframe-attributes">Follows the
   * attributes</a>.
   */
  private void processAttributes(boolean initial) {
    boolean replace = !context.page().load().isFinished();
    String srcdoc = srcdoc();
    UrlRecord url = urlOf(element);
    lazyNavigation = null;
    if (srcdoc != null) {
      context
          .navigation()
          .navigate(PageSource.ofMarkup(UrlRecord.ABOUT_SRCDOC, srcdoc, parent), replace);
    } else if (initial && url.matchesAboutBlank()) {
      context.history().replaceUrl(url);
      fireLoad(context);
    } else if (!wouldRecurse(url)) {
      FetchRequest request = context.navigation().requestFor(url);
      request.referrerPolicy(ReferrerPolicy.parse(Tree.attribute(element, "referrerpolicy")));
      PageSource source = PageSource.of(request, parent);
      if (isLazy() && url.isHttp()) {
        lazyNavigation = () -> context.navigation().navigate(source, replace);
        Layouts.require("loading=lazy").whenNearView(element, this::resumeLazyNavigation);
      } else {
        context.navigation().navigate(source, replace);
      }
    }
  }

  private boolean isLazy() {
    return parent.isScriptingEnabled()
        && Tree.is(element, "iframe")
        && Ascii.equalsIgnoreCase(Reflect.getString(element, "loading"), "lazy")
        && Layouts.engine().isPresent();
  }

  private void resumeLazyNavigation() {
    Runnable navigation = lazyNavigation;
    lazyNavigation = null;
    if (navigation != null) {
      navigation.run();
    }
  }

  /** Browsers let a page frame itself once, as some sites rely on that. */
  private boolean wouldRecurse(UrlRecord url) {
    return !url.matchesAboutBlank()
        && parent
                .context()
                .inclusiveAncestors()
                .filter(
                    outer -> DocumentURLs.url(outer.page().document()).equalsIgnoringFragment(url))
                .count()
            > 1;
  }

  private static @Nullable FrameContent of(BrowsingContext context) {
    Element container = context.container();
    FrameContent content = container == null ? null : OF_ELEMENT.get(container);
    return content != null && content.context == context ? content : null;
  }

  /** Fires {@code load} at the element that holds the context, if one does. */
  static void fireLoad(BrowsingContext context) {
    FrameContent content = of(context);
    if (content != null) {
      context.page().load().whileFrameLoadEventFires(() -> Events.fire(content.element, "load"));
    }
  }

  /** Holds back the parent's {@code load} event for as long as the context is loading. */
  static void loadingChanged(BrowsingContext context) {
    FrameContent content = of(context);
    if (content == null) {
      return;
    }
    boolean loading =
        (context.navigation().isLoading() && !content.isLazy())
            || (!context.isDestroyed() && context.page().load().isReopened());
    if (loading && content.endDelay == null) {
      content.endDelay = content.parent.delayLoadEvent();
    } else if (!loading && content.endDelay != null) {
      content.endDelay.run();
      content.endDelay = null;
    }
  }
}

package dev.pollard.html.media;

import dev.pollard.dom.Document;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.internal.ElementDefinition;
import dev.pollard.dom.internal.ElementSteps;
import dev.pollard.dom.internal.Name;
import dev.pollard.html.internal.browsing.Page;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the media elements do when the tree changes. Without a window, nothing starts to load. */
final class MediaSteps {
  private MediaSteps() {}

  static Map<String, ElementDefinition<?>> definitions() {
    return Map.of(
        "audio", ElementDefinition.of(HTMLAudioElement::new, new OfMedia()),
        "video", ElementDefinition.of(HTMLVideoElement::new, new OfMedia()),
        "source", ElementDefinition.of(HTMLSourceElement::new, new OfSource()),
        "track", ElementDefinition.of(HTMLTrackElement::new, new OfTrack()));
  }

  private static final class OfMedia implements ElementSteps<HTMLMediaElement> {
    @Override
    public void initialAttribute(HTMLMediaElement media, Name name, String value) {
      media.muted |= name.is("muted");
      attributeChanged(media, name, null, value);
    }

    @Override
    public void attributeChanged(
        HTMLMediaElement media, Name name, @Nullable String oldValue, @Nullable String value) {
      if (value == null || Page.of(media) == null) {
        return;
      }
      if (name.is("src")) {
        media.selection().load();
      } else if (name.is("autoplay") || name.is("preload")) {
        media.selection().resumeIfWanted();
      }
    }

    @Override
    public void removed(HTMLMediaElement media, ParentNode oldParent) {
      if (!media.getPaused() || media.getNetworkState() != HTMLMediaElement.NETWORK_EMPTY) {
        media.playback().pauseIfLeftOut();
      }
    }

    @Override
    public void adopted(HTMLMediaElement media, Document oldDocument) {
      boolean hasWindow = Page.of(media) != null;
      boolean hasStarted = media.getNetworkState() != HTMLMediaElement.NETWORK_EMPTY;
      if (hasWindow && hasStarted) {
        media.playback().run();
      } else if (hasWindow || hasStarted) {
        media.selection().load();
      }
      if (hasWindow) {
        media.getTextTracks().windowChanged();
      }
    }
  }

  private static final class OfSource implements ElementSteps<HTMLSourceElement> {
    @Override
    public void inserted(HTMLSourceElement source) {
      if (source.getParentNode() instanceof HTMLMediaElement media && Page.of(media) != null) {
        media.selection().sourceInserted();
      }
    }
  }

  private static final class OfTrack implements ElementSteps<HTMLTrackElement> {
    @Override
    public void attributeChanged(
        HTMLTrackElement track, Name name, @Nullable String oldValue, @Nullable String value) {
      if (name.is("src") && !Objects.equals(oldValue, value)) {
        track.loading().sourceChanged();
      }
    }

    @Override
    public void inserted(HTMLTrackElement element) {
      TextTrack track = element.getTrack();
      if (track.owner == null && element.getParentNode() instanceof HTMLMediaElement media) {
        media.getTextTracks().add(track);
        element.loading().startIfWanted();
      }
    }

    @Override
    public void removed(HTMLTrackElement element, ParentNode oldParent) {
      TextTrack track = element.getTrack();
      if (track.owner != null && !track.owner.belongsTo(element.getParentNode())) {
        track.owner.remove(track);
      }
    }
  }
}

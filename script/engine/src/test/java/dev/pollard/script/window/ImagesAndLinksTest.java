package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.user.User;
import dev.pollard.html.window.Window;
import dev.pollard.webapi.paint.ImageFiles;
import dev.pollard.webapi.paint.Pixels;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImagesAndLinksTest extends ScriptedSite {
  /** Two pixels, a red one and a blue one. */
  private static final byte[] PICTURE = picture();

  private final List<String> requests = new ArrayList<>();

  private static byte[] picture() {
    return ImageFiles.encode(
        new Pixels(2, 1, new int[] {0xFFFF0000, 0xFF0000FF}), ImageFiles.PNG, 1);
  }

  private void serve(String url) {
    site.on(
        "GET",
        url,
        request -> {
          requests.add(url);
          return ResourceResponse.of("image/png", PICTURE)
              .withHeader("Access-Control-Allow-Origin", "*");
        });
  }

  @Test
  void pictureTakesTheFirstSourceThatSuitsAndCorrectsForDensity() {
    serve("wide.png");

    assertThat(
            run(
                """
                <picture>
                  <source type=image/jxl srcset=new.jxl>
                  <source media="(max-width: 500px)" srcset=narrow.png>
                  <source srcset="wide.png 400w" sizes=200px>
                  <img src=old.png onload="log(currentSrc, naturalWidth)">
                </picture>"""))
        .containsExactly(SITE + "wide.png 1");
    assertThat(requests).containsExactly("wide.png");
  }

  @Test
  void changingASourceReloadsTheImage() {
    serve("a.png");
    serve("b.png");
    Window window =
        open("<picture><source srcset=a.png><img src=b.png onload=log(currentSrc)></picture>");
    window.runUntilIdle();

    window.getDocument().querySelector("source").setAttribute("media", "print");
    window.runUntilIdle();

    assertThat(console).containsExactly(SITE + "a.png", SITE + "b.png");
  }

  @Test
  void imageThatWasPutOffCatchesUpAndIsFetchedOnce() {
    serve("a.png");
    serve("unused.png");

    assertThat(
            run(
                """
                <img src=a.png><img src=a.png><img src=unused.png>
                <script>onload = () => log(document.images[0].complete, document.images[1].naturalWidth)</script>"""))
        .containsExactly("true 2");
    assertThat(requests).containsExactly("a.png");
  }

  @Test
  void pictureOfAnotherOriginTaintsACanvasUnlessItComesWithCors() {
    serve(OTHER + "a.png");

    assertThat(
            runScript(
                """
                async function read(crossOrigin) {
                  const image = Object.assign(new Image(), {src: 'https://other.test/a.png', crossOrigin});
                  await image.decode();
                  const first = new OffscreenCanvas(2, 1), second = new OffscreenCanvas(2, 1).getContext('2d');
                  first.getContext('2d').drawImage(image, 0, 0);
                  second.drawImage(await createImageBitmap(first), 0, 0);
                  try { log(second.getImageData(0, 0, 2, 1).data.join()); } catch (e) { log(e.name); }
                }
                read(null).then(() => read('anonymous'));
                """))
        .containsExactly("SecurityError", "255,0,0,255,0,0,255,255");
  }

  @Test
  void patternOfAnotherOriginStillTaintsAfterTheBitmapIsTransferred() {
    serve(OTHER + "a.png");

    assertThat(
            runScript(
                """
                const image = Object.assign(new Image(), {src: 'https://other.test/a.png'});
                image.decode().then(() => {
                  const context = new OffscreenCanvas(2, 1).getContext('2d');
                  context.fillStyle = context.createPattern(image, 'repeat');
                  context.canvas.transferToImageBitmap();
                  context.fillRect(0, 0, 2, 1);
                  try { log(context.getImageData(0, 0, 2, 1).data.join()); } catch (e) { log(e.name); }
                });
                """))
        .containsExactly("SecurityError");
  }

  @Test
  void boxOfAnImageHasThePicturesSize() {
    serve("a.png");

    assertThat(
            run(
                "<img src=a.png style='height: 10px'><script>onload = () => log(document.images[0].offsetWidth, document.images[0].width)</script>"))
        .containsExactly("20 20");
  }

  @Test
  void lazyContentLoadsAfterThePageWithoutScrolling() {
    serve("a.png");
    site.html("frame", "");

    assertThat(
            run(
                """
                <body onload="log('page')"><div style="height: 9000px"></div>
                <img loading=lazy src=a.png onload="log('image')">
                <iframe loading=lazy src=frame onload="log('frame')"></iframe>"""))
        .startsWith("page")
        .containsExactlyInAnyOrder("page", "image", "frame");
  }

  @Test
  void hintsLoadForThoseWhoListen() {
    serve("a.png");
    serve("unused.png");
    site.script("a.js", "log('ran')").script("b.js", "log('ran')");

    assertThat(
            run(
                """
                <link rel=preload as=script href=a.js onload="log('preload')">
                <link rel=modulepreload href=b.js onload="log('module')">
                <link rel=prefetch href=a.png onload="log('prefetch')">
                <link rel=preload as=nothing href=unused.png onload="log('unknown')">
                <link rel=preload as=image media=print href=unused.png onload="log('print')">
                <link rel=prefetch href=unused.png>"""))
        .containsExactlyInAnyOrder("preload", "module", "prefetch");
    assertThat(requests).containsExactly("a.png");
  }

  @Test
  void followingALinkPingsItsUrls() {
    site.html("next", "")
        .on(
            "POST",
            "audit",
            request -> {
              requests.add(
                  request.getHeaders().get("Ping-From")
                      + " "
                      + request.getHeaders().get("Ping-To"));
              return ResourceResponse.of("text/plain", new byte[0]);
            });
    Window window = open("<a href=next ping='audit mailto:x'>Next</a>");

    User.click(window.getDocument().querySelector("a"));
    window.runUntilIdle();

    assertThat(requests).containsExactly(SITE + " " + SITE + "next");
  }
}

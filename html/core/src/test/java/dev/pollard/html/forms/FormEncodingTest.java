package dev.pollard.html.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.file.File;
import dev.pollard.html.file.FileList;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.webidl.DOMException;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class FormEncodingTest {
  private static ResourceRequest request(String attributes, String controls) {
    return new Page("<form " + attributes + ">" + controls + "</form>").form().toRequest();
  }

  @Test
  void getReplacesTheQuery() {
    assertThat(request("action=find?old", "<input name='a b' value='é&'>"))
        .hasToString("GET http://shop.test/a/find?a+b=%C3%A9%26");
  }

  @Test
  void charactersThatTheCharsetLacksBecomeReferences() {
    ResourceRequest request =
        request("action=x method=POST accept-charset='nonsense latin1'", "<input name=q value=é☃>");

    assertThat(request.getHeaders().get("Content-Type"))
        .isEqualTo("application/x-www-form-urlencoded");
    assertThat(request.getText()).isEqualTo("q=%E9%26%239731%3B");
  }

  @Test
  void plainTextHasCrLfLineBreaks() {
    assertThat(
            request("action=x method=post enctype=text/plain", "<textarea name=t>a\nb</textarea>")
                .getText())
        .isEqualTo("t=a\r\nb\r\n");
  }

  @Test
  void multipartKeepsNamesInsideTheirQuotes() {
    Page page =
        new Page(
            "<form action=x method=post enctype=multipart/form-data>"
                + "<input type=file name=f><input name='a\"\nb' value=v><input type=file name=none>");
    page.input().setFiles(FileList.of(new File("1\n2", "x\"\r\n.txt", "text/plain")));
    ResourceRequest request = page.form().toRequest();
    String type = Objects.requireNonNull(request.getHeaders().get("Content-Type"));
    String boundary = type.replace("multipart/form-data; boundary=", "");

    assertThat(request.getText().replace(boundary, "B"))
        .isEqualTo(
            """
            --B\r
            Content-Disposition: form-data; name="f"; filename="x%22%0D%0A.txt"\r
            Content-Type: text/plain\r
            \r
            1
            2\r
            --B\r
            Content-Disposition: form-data; name="a%22%0D%0Ab"\r
            \r
            v\r
            --B\r
            Content-Disposition: form-data; name="none"; filename=""\r
            Content-Type: application/octet-stream\r
            \r
            \r
            --B--\r
            """);
  }

  @Test
  void buttonOverridesTheForm() {
    Page page = new Page("<form action=x><button formaction=y formmethod=post name=b value=1>");
    ResourceRequest request = page.form().toRequest(page.find("button"));

    assertThat(request).hasToString("POST http://shop.test/a/y");
    assertThat(request.getText()).isEqualTo("b=1");
  }

  @Test
  void formWithNowhereToGoSaysSo() {
    assertThatThrownBy(() -> request("action=mailto:a@b", ""))
        .isInstanceOf(DOMException.class)
        .hasMessageStartingWith("toRequest: <form> makes no request: its action \"mailto:a@b\"");
  }
}

package dev.pollard.html.internal.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pollard.webidl.internal.Ascii;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.util.Collection;
import java.util.List;
import javax.net.ssl.SNIServerName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.StandardConstants;
import org.jspecify.annotations.Nullable;

/** Starts TLS on a connection, and checks that the certificate is the host's. */
final class Tls {
  private static final int DNS_NAME = 2;

  private Tls() {}

  static Link start(Link plain, Route route, @Nullable SSLContext given, boolean offerHttp2)
      throws IOException {
    String host = Route.withoutBrackets(route.host()).replaceFirst("\\.$", "");
    // Browsers allow an underscore in a host, and the JDK's own check refuses every such name.
    boolean unusual = host.contains("_");
    try {
      SSLContext context = given != null ? given : SSLContext.getDefault();
      SSLSocket tls =
          (SSLSocket)
              context.getSocketFactory().createSocket(plain.socket(), host, route.port(), true);
      SSLParameters parameters = tls.getSSLParameters();
      parameters.setApplicationProtocols(
          offerHttp2 ? new String[] {"h2", "http/1.1"} : new String[] {"http/1.1"});
      if (unusual) {
        parameters.setServerNames(
            List.of(
                new SNIServerName(StandardConstants.SNI_HOST_NAME, host.getBytes(ISO_8859_1)) {}));
      } else {
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
      }
      tls.setSSLParameters(parameters);
      tls.startHandshake();
      if (unusual && !isFor(host, (X509Certificate) tls.getSession().getPeerCertificates()[0])) {
        throw new SSLPeerUnverifiedException("the certificate is not for " + host);
      }
      return new Link(tls, plain.tcp());
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      plain.close();
      throw new SSLException("TLS failed: " + e.getMessage(), e);
    }
  }

  private static boolean isFor(String host, X509Certificate certificate)
      throws CertificateParsingException {
    Collection<List<?>> names = certificate.getSubjectAlternativeNames();

    return names != null
        && names.stream()
            .filter(name -> name.get(0).equals(DNS_NAME))
            .anyMatch(name -> covers((String) name.get(1), host));
  }

  /** Whether a name in a certificate stands for the host. A wildcard is one whole label. */
  static boolean covers(String name, String host) {
    return Ascii.equalsIgnoreCase(name, host)
        || Ascii.equalsIgnoreCase(name, host.replaceFirst("^[^.]+(?=\\..+\\.)", "*"));
  }
}

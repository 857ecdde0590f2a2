import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.function.UnaryOperator;

/** Stands in for a web service, on loopback. */
class LocalServer {
  /** Answers every request with the body and the headers (name, value, ...). Gives its URL. */
  static String answering(String body, String... headers) throws IOException {
    return answering(query -> body, headers);
  }

  private static String answering(UnaryOperator<String> bodyForQuery, String... headers)
      throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.getRequestBody().readAllBytes();
          byte[] bytes = bodyForQuery.apply("" + exchange.getRequestURI().getQuery()).getBytes();
          for (int index = 0; index < headers.length; index += 2) {
            exchange.getResponseHeaders().set(headers[index], headers[index + 1]);
          }
          exchange.getResponseHeaders().set("Content-Length", "" + bytes.length);
          if (exchange.getRequestMethod().equals("HEAD")) {
            exchange.sendResponseHeaders(200, -1);
          } else {
            exchange.sendResponseHeaders(200, bytes.length);
            exchange.getResponseBody().write(bytes);
          }
          exchange.close();
        });
    server.start();
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  static String answeringJson(String json) throws IOException {
    return answering(json.replace('\'', '"'), "Content-Type", "application/json");
  }

  /** As an object store that holds the text under every name, and lists it as word.txt. */
  static String storing(String text) throws IOException {
    String listing =
        "{\"paths\": [{\"name\": \"word.txt\", \"contentLength\": " + text.length() + "}]}";
    return answering(
        query -> query.contains("resource=filesystem") ? listing : text,
        "ETag", "\"1\"",
        "Last-Modified", "Mon, 01 Jan 2024 00:00:00 GMT",
        "x-ms-resource-type", "file");
  }
}

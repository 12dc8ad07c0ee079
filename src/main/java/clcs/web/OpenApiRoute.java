package clcs.web;

import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;

/** Serves the API's description. Like the dashboard's files it holds no data, and is open. */
@Singleton
class OpenApiRoute {
  static final String PATH = "/openapi.json";

  /** Made on first use, so that start-up does not wait for it. */
  private static final class Description {
    static final String JSON = OpenApi.json();
  }

  void install(@Observes Router router) {
    router
        .get(PATH)
        .blockingHandler(
            context ->
                context
                    .response()
                    .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
                    .end(Description.JSON));
  }
}

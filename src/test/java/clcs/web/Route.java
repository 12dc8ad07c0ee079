package clcs.web;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** A route of the server. They are found in its classes, so that no test can miss a new one. */
record Route(String method, String path) {
  private static final List<Route> ALL = find();

  static List<Route> all() {
    return ALL;
  }

  private static List<Route> find() {
    return new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/clcs/v1/"))
            .importPackages("clcs")
            .stream()
            .filter(type -> type.isAnnotatedWith(Path.class))
            .map(JavaClass::reflect)
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .filter(method -> !verbs(method).isEmpty())
            .map(method -> new Route(verbs(method).get(0), path(method)))
            .sorted(Comparator.comparing(Route::toString))
            .toList();
  }

  static List<Route> ofOneJob() {
    return all().stream().filter(route -> route.path().contains("{id}")).toList();
  }

  Http.Answer call(Http http, String jobId) {
    return http.call(method, path.replace("{id}", jobId), method.equals("POST") ? "{}" : "");
  }

  private static List<String> verbs(Method method) {
    return Arrays.stream(method.getAnnotations())
        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
        .filter(Objects::nonNull)
        .map(HttpMethod::value)
        .toList();
  }

  private static String path(Method method) {
    return method.getDeclaringClass().getAnnotation(Path.class).value()
        + method.getAnnotation(Path.class).value();
  }

  @Override
  public String toString() {
    return method + " " + path;
  }
}

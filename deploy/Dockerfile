# Build from the top of the checkout: docker build -f deploy/Dockerfile -t clcs:0.2.0 .

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml ./
COPY .mvn .mvn
COPY proto proto
COPY src/main src/main
RUN mvn --batch-mode -Dmaven.test.skip package \
    && mkdir /opt/clcs \
    && tar -xzf target/clcs-*.tar.gz -C /opt/clcs --strip-components=1

FROM eclipse-temurin:17-jre
COPY --from=build /opt/clcs /opt/clcs
COPY deploy/clcs-ready /opt/clcs/bin/
RUN useradd --uid 10001 --user-group --create-home clcs
ENV PATH=/opt/clcs/bin:$PATH
# By number, so that Kubernetes can tell that it is not root.
USER 10001:10001
EXPOSE 8080 9000
ENTRYPOINT ["clcs"]
CMD ["serve"]

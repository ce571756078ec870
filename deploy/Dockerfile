# One image for the API and the workers. From the repository's root:
#   docker build -f deploy/Dockerfile -t solver:1.2.0 .

FROM node:22-bookworm-slim AS web
ENV npm_config_audit=false npm_config_fund=false npm_config_update_notifier=false
WORKDIR /source/src/Solver.Web
COPY src/Solver.Web/package.json src/Solver.Web/package-lock.json ./
RUN npm ci
COPY src/Solver.Web ./
RUN npm run build

FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
ENV DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1
WORKDIR /source
COPY . .
COPY --from=web /source/artifacts/web artifacts/web
RUN dotnet publish src/Solver.Cli -c Release -o /app --use-current-runtime --no-self-contained \
      -p:PublishReadyToRun=true -p:RunAnalyzers=false

FROM mcr.microsoft.com/dotnet/aspnet:10.0
# For health checks, which must send the API key.
RUN apt-get update && apt-get install --yes --no-install-recommends curl && rm -rf /var/lib/apt/lists/* \
    && install --directory --owner "$APP_UID" /data
COPY --from=build /app /app
# Listening beyond loopback, the server refuses to start until it is given SOLVER_API_KEY.
ENV PATH=/app:$PATH SOLVER_URLS=http://0.0.0.0:8080
USER $APP_UID
WORKDIR /data
EXPOSE 8080
ENTRYPOINT ["solver"]
CMD ["serve", "--data", "/data"]

# One image for each program: docker build --target membership .
# Ubuntu 24.04 carries .NET 10 in its own archive.
FROM ubuntu:24.04 AS build
RUN apt-get update \
 && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ca-certificates dotnet-sdk-10.0 \
 && rm -rf /var/lib/apt/lists/*
ENV DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1
WORKDIR /src
COPY . .
# One stage builds every program, so that the libraries are restored and compiled once. The analyzers are left to CI:
# Ubuntu's SDK is of another feature band, whose analyzers may judge differently.
ARG OPTIONS="--configuration Release -p:UseAppHost=false -p:RunAnalyzers=false -p:Precompile=false"
RUN dotnet publish services/membership/Service $OPTIONS --output /out/membership
RUN dotnet publish services/clearing-fund/Service $OPTIONS --output /out/clearing-fund
RUN dotnet publish services/loss-allocation/Service $OPTIONS --output /out/loss-allocation
RUN dotnet publish services/liquidity/Service $OPTIONS --output /out/liquidity
RUN dotnet publish apps/console $OPTIONS --output /out/console
RUN dotnet publish apps/cli $OPTIONS --output /out/tool

FROM ubuntu:24.04 AS runtime
RUN apt-get update \
 && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends aspnetcore-runtime-10.0 ca-certificates tzdata \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --uid 10001 --user-group --no-create-home --shell /usr/sbin/nologin backstop \
 && install --directory --owner backstop --group backstop /broker
ENV MASSTRANSIT_USAGE_TELEMETRY=false BACKSTOP_HTTP=http://0.0.0.0:8080
WORKDIR /app
USER 10001:10001
EXPOSE 8080

FROM runtime AS membership
COPY --from=build /out/membership .
ENTRYPOINT ["dotnet", "Backstop.Membership.Service.dll"]

FROM runtime AS clearing-fund
COPY --from=build /out/clearing-fund .
ENTRYPOINT ["dotnet", "Backstop.ClearingFund.Service.dll"]

FROM runtime AS loss-allocation
COPY --from=build /out/loss-allocation .
ENTRYPOINT ["dotnet", "Backstop.LossAllocation.Service.dll"]

FROM runtime AS liquidity
COPY --from=build /out/liquidity .
ENTRYPOINT ["dotnet", "Backstop.Liquidity.Service.dll"]

FROM runtime AS console
COPY --from=build /out/console .
ENTRYPOINT ["dotnet", "Backstop.Console.dll"]

FROM runtime AS tool
# A backup needs a client as new as the compose file's server. Ubuntu's is older, so it comes from PostgreSQL's own archive.
USER root
RUN apt-get update \
 && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends postgresql-common \
 && /usr/share/postgresql-common/pgdg/apt.postgresql.org.sh -y \
 && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends postgresql-client-17 \
 && rm -rf /var/lib/apt/lists/*
USER 10001:10001
COPY --from=build /out/tool .
ENTRYPOINT ["dotnet", "backstop.dll"]

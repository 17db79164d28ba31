FROM node:22-bookworm-slim AS build
WORKDIR /src
COPY . .
RUN npm run build && mkdir /out && npm pack --ignore-scripts --pack-destination /out

FROM node:22-bookworm-slim
RUN apt-get update && apt-get install -y --no-install-recommends ca-certificates git openssh-client && rm -rf /var/lib/apt/lists/*
COPY --from=build /out /out
RUN npm install --global /out/shimboard-*.tgz && npm cache clean --force && mkdir /data && chown node:node /data
USER node
ENV SHIMBOARD_DATA=/data SHIMBOARD_HOST=0.0.0.0
VOLUME /data
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch('http://127.0.0.1:3000/api/health').then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["shimboard"]
CMD ["serve"]

# The Quern server. This file has not been built or run: the project's test machines have no Docker engine.
#
#   docker build -t quern .
#   docker build -t quern --target ocr --build-arg OCR_LANGUAGES="eng deu" .
#   docker run --init -p 127.0.0.1:9998:9998 quern

FROM node:22-slim AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp

FROM node:22-slim AS base
COPY --from=build /tmp/quern-*.tgz /tmp/
RUN npm install --global --ignore-scripts /tmp/quern-*.tgz && rm -rf /tmp/quern-*.tgz /root/.npm
USER node
# Every interface of the container; -p decides who can reach it.
ENV QUERN_HOST=0.0.0.0
EXPOSE 9998
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.QUERN_PORT ?? 9998}/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["quern", "serve"]

# Reads scans and pictures, and draws a PDF's pages.
FROM base AS ocr
USER root
# Each is the end of a Debian package's name: eng, chi-sim, script-latn.
ARG OCR_LANGUAGES=eng
RUN apt-get update \
  && apt-get install -y --no-install-recommends tesseract-ocr $(printf 'tesseract-ocr-%s ' $OCR_LANGUAGES) \
  && npm install --global --ignore-scripts @embedpdf/pdfium@2 \
  && rm -rf /var/lib/apt/lists/* /root/.npm
USER node
ENTRYPOINT ["quern", "serve", "--ocr", "auto"]

# The last stage is the one that is built without --target.
FROM base

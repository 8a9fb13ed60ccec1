#!/bin/sh
# Saves each flat OpenDocument file here in its sibling formats. It needs LibreOffice.
set -e
cd "$(dirname "$0")"
profile=$(mktemp -d)
trap 'rm -r "$profile"' EXIT
save() {
  file=$1
  shift
  for format; do soffice "-env:UserInstallation=file://$profile" --headless --convert-to "$format" "$file"; done
}
save notice.fodt docx doc rtf
save prices.fods xlsx xls ods
save steps.fodp pptx ppt

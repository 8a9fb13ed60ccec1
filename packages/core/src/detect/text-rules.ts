import type { Verdict } from "./detect-type.js";
import type { Rule } from "./rule.js";

const pem = (label: string): RegExp =>
  new RegExp(`^(?:(?:Bag Attributes|Certificate:)[^]*?\\n|\\s*)-----BEGIN (?:${label})-----`);
const interpreter = (names: string): RegExp => new RegExp(`^#![^\\n]{0,80}\\b(?:${names})[\\d.]*(?:\\s|$)`);

/** Formats that announce themselves in ASCII, whether or not binary data follows. */
export const TEXT_RULES: readonly Rule[] = [
  ["text/x-vcalendar", /^\s*BEGIN:VCALENDAR\s(?:[^\n]*\n){0,6}?VERSION:1\.0/i],
  ["text/calendar", /^\s*BEGIN:VCALENDAR\s/i],
  ["text/x-vcard", /^\s*BEGIN:VCARD\s/i],
  ["text/vtt", /^WEBVTT(\s|$)/],
  ["application/x-subrip", /^\n*\d{1,5} *\n\d\d:\d\d:\d\d[,.]\d{1,3} --> \d\d:/],
  ["application/vnd.apple.mpegurl", /^#EXTM3U\s[\s\S]*#EXT-X-/],
  ["audio/x-mpegurl", /^#EXTM3U\s/],
  ["application/x-ms-regedit", /^(Windows Registry Editor Version 5|REGEDIT4\s)/],
  ["application/x-project", /^MPX[,;]Microsoft Project/],
  ["application/vnd.java.hprof.text", /^JAVA PROFILE \d\.\d\.\d, /],

  ["application/x-x509-cert; format=pem", pem("(?:X509 |TRUSTED )?CERTIFICATE")],
  ["application/x-x509-key; format=pem", pem("(?:[A-Z]+ )?(?:PRIVATE|PUBLIC) KEY")],
  ["application/x-x509-dsa-parameters", pem("DSA PARAMETERS")],
  ["application/x-x509-ec-parameters", pem("EC PARAMETERS")],
  ["application/pkcs10", pem("(?:NEW )?CERTIFICATE REQUEST")],
  ["application/pkix-crl", pem("X509 CRL")],
  ["application/pkcs7-signature", pem("PKCS7|CMS")],
  ["application/pgp-encrypted", pem("PGP MESSAGE")],
  ["application/pgp-signature", pem("PGP SIGNATURE")],
  ["application/pgp-keys", pem("PGP (?:PUBLIC|PRIVATE) KEY BLOCK")],

  ["application/x-font-type1", /^(\x80\x01[\s\S]{4})?%!(PS-AdobeFont-1|FontType1)/],
  ["application/x-font-adobe-metric", /^StartFontMetrics \d/],
  ["application/illustrator+ps", /^%!PS-Adobe[\s\S]*[\r\n]%AI5_FileFormat /],
  ["application/postscript", /^\x04?%!(PS|\s)/],
  ["application/vnd.fdf", /^%FDF-\d/],
  ["application/vnd.mif", /^<(MIFFile|MakerFile|MakerDictionary|MakerScreenFont|BookFile) \d/],
  ["application/x-stata-dta", /^<stata_dta>/],
  ["application/x-sas-xport", /^HEADER RECORD\*{7}LIB(RARY|V8 {2}) HEADER RECORD!{7}/],
  ["application/fits", /^SIMPLE {2}= {1,20}T /],
  ["application/marc", /^\d{5}[acdnosx][a-z][ a-z][ a-z][ a]22\d{5}[\s\S]{3}45[0e ][0 ]\d{12}/],
  ["application/warc", /^WARC\/[01]\.\d+\r?\n/],
  ["application/x-internet-archive", /^filedesc:\/\//],
  [
    "application/x-ipynb+json",
    /^\s*\{(?=\s*"(cells|metadata|nbformat(_minor)?|worksheets)"\s*:)[\s\S]*?"(cell_type"\s*:\s*"(code|markdown|raw|heading)"|nbformat"\s*:\s*\d|kernelspec"\s*:\s*\{|attachments"\s*:\s*\{\s*"[^"]*"\s*:\s*\{\s*"image\/)/,
  ],
  ["application/x-bittorrent", /^d(8:announce|13:announce-list|10:created by|4:infod)\d/],
  ["application/mac-binhex40", /^\(This file must be converted with BinHex/],
  ["application/vnd.isac.fcs", /^FCS[23]\.\d {4}/],
  ["application/x-pds", /^PDS_VERSION_ID\s*=/],
  ["application/mathematica", /^\(\*[* ]{1,80}(Content-type: application\/(vnd\.wolfram\.)?mathematica)/],
  [
    "application/x-adobe-indesign-interchange",
    /^<\?xml[^>]*>\s*<\?aid style="\d+" type="(document|snippet)" DOMVersion/,
  ],
  ["application/x-hwp", /^HWP Document File V/],

  ["image/vnd.dxf; format=ascii", /^(\s*999\r?\n[^\n]*\n)*\s*0\r?\nSECTION\r?\n\s*2\r?\n[A-Z]+\r?\n/],
  ["model/x.stl-ascii", /^\s*solid\b[^\n]*\n\s*facet\s+normal\s/],
  ["model/step", /^ISO-10303-21;/],
  ["model/iges", /^[^\n]{72}S[ 0]{6}1\r?\n/],
  ["model/vrml", /^#VRML V\d/],
  ["model/x-ply", /^ply\r?\nformat (ascii|binary_)/],
  ["model/vnd.dwf", /^\(DWF V\d\d\.\d\d\)/],

  ["image/x-portable-bitmap", /^P[14]\s+(#[^\n]*\n\s*)*\d+\s+\d+\s+([01]\s*[01\s]{3}|[01]\s*$|[^\n]*[^\t-\r -~])/],
  ["image/x-portable-graymap", /^P[25]\s+(#[^\n]*\n\s*)*\d+\s+\d+\s+(1|15|255|1023|4095|65535)\s/],
  ["image/x-portable-pixmap", /^P[36]\s+(#[^\n]*\n\s*)*\d+\s+\d+\s+(1|15|255|1023|4095|65535)\s/],
  ["image/x-portable-arbitrarymap", /^P7\n(#[^\n]*\n)*WIDTH /],
  ["image/cgm", /^BEGMF\s*['"]/i],
  ["image/x-xpixmap", /^\/\* XPM \*\//],
];

/** How kinds of text usually start. Other text may start so too. */
const GUESSES: readonly Rule[] = [
  ["text/x-python", interpreter("python|pypy")],
  ["text/x-perl", interpreter("perl")],
  ["text/x-ruby", interpreter("ruby")],
  ["text/javascript", interpreter("node|nodejs|deno|bun")],
  ["text/x-php", interpreter("php")],
  ["text/x-lua", interpreter("lua|luajit")],
  ["text/x-tcl", interpreter("tclsh|wish")],
  ["text/x-awk", interpreter("[gmn]?awk")],
  ["text/x-rsrc", interpreter("Rscript")],
  ["text/x-makefile", interpreter("make")],
  ["application/x-sh", /^#![ \t]*\//],
  ["text/x-php", /^<\?php\s/i],
  ["application/x-bat", /^@echo off\b/i],
  ["text/x-chdr", /^(\/\*[^*]*\*+([^/*][^*]*\*+)*\/|\/\/[^\n]*\n|\s)*#ifndef \w+\s+#define /],
  ["text/x-csrc", /^(\/\*[^*]*\*+([^/*][^*]*\*+)*\/|\/\/[^\n]*\n|\s)*#include ?[<"]/],
  ["text/x-diff", /^(diff -[^\n]+\n|Index: [^\n]+\n={20}|--- [^\n]+\n\+\+\+ [^\n]+\n@@ )/],
  ["application/x-latex", /^(%[^\n]*\n|\s)*\\document(class|style)\b/],
  ["application/x-texinfo", /^\\input texinfo\b/],
  ["application/x-tex", /^(%[^\n]*\n|\s)*\\(input|section|chapter|relax)\b/],
  [
    "application/x-bibtex-text-file",
    /^(%[^\n]*\n|\s)*@(article|book|booklet|comment|conference|in[a-z]+|manual|[a-z]+thesis|misc|online|preamble|proceedings|string|techreport|unpublished)\s*[{(]/i,
  ],
  ["application/x-endnote-refer", /^\s*%[0A] [^\n]+\n(%\S [^\n]*\n){2}/],
  ["application/x-research-info-systems", /^\s*TY {2}- [A-Z]+\n/],
  ["text/x-matlab", /^(%[^\n]*\n|\s)*function (\[[\w ,]*\] *=|\w+ *= *\w|\w+ *\n)/],
  ["text/x-robots", /^(#[^\n]*\n|sitemap:[^\n]*\n|\s)*user-agent:[\s\S]*\n(dis)?allow:/i],
  ["text/troff", /^([.']\\"[^\n]*\n)*\.(TH|Dd) /],
  ["text/x-jsp", /^\s*<%(@\s*(page\s+(contentType|import|language="java")|taglib\b)|--)/],
  [
    "text/vnd.graphviz",
    /^(\/\*[^*]*\*+([^/*][^*]*\*+)*\/|(\/\/|#)[^\n]*\n|\s)*(strict )?(di)?graph(\s+("[^"\n]*"|\w+))?\s*\{/,
  ],
  ["text/x-yaml", /^%YAML 1\.\d/],
];

const JSON_START = /^\s*(\{\s*("(?:[^"\\\n]|\\.)*"\s*:|\})|\[\s*[[{"\d\]tfn-])/;
const JSON_TOKENS = /"(?:[^"\\\n]|\\.)*("|\\?$)|-?\d[\d.eE+-]*|true|false|null|[\s{}[\]:,]+/g;

export function guessKindOfText(text: string, isWhole: boolean): Verdict {
  const type = GUESSES.find(([, pattern]) => pattern.test(text))?.[0] ?? kindOfJson(text, isWhole);
  return type ? { type, isGuess: true } : { type: "text/plain" };
}

function kindOfJson(text: string, isWhole: boolean): string | undefined {
  if (!JSON_START.test(text)) return undefined;
  // The head may end in the middle of a word such as "false".
  if (text.replace(JSON_TOKENS, "").length > (isWhole ? 0 : 4)) return undefined;
  return /^\{[^\n]*\}\n\{/.test(text) ? "application/x-ndjson" : "application/json";
}

export const HELP = `Usage: quern [OPTIONS] [FILE...]
       quern export NOTEBOOK FOLDER   a OneNote notebook as Markdown files
       quern embed FILE --set K=V     write metadata into a file
       quern pdf COMMAND              merge, split, protect, sign or fill PDFs
       quern render FILE              draw the pages of a PDF as PNG
       quern batch IN OUT             extract a whole folder or bucket
       quern worker --queue URL       do a share of the batches in a queue
       quern cache stats|prune DIR    count or remove the entries of a parse cache
       quern serve                    a server for Tika's clients, and a page for browsers
       quern mcp FOLDER...            let an agent read the documents in these folders

Prints the content of each FILE, or of standard input (no FILE, or -). Each other command has its own --help.

Content
      --md                  Markdown (the default)
  -t, --text                plain text
  -T, --text-main           only the article of a web page: as plain text, or in the format of another flag
  -x, --xml                 XHTML
  -h, --html                HTML
  -o, --output FILE         write it to FILE, in the format of its extension, and its pictures to a folder beside it
      --overwrite           with -o, replace files that exist
      --front-matter        start Markdown with the title, author, date and so on
      --page-markers        put <!-- page 3 --> before each page in Markdown
      --running-heads WHEN  in Markdown and chunks: once (the default), all (with page numbers) or none

Instead of the content
  -m, --metadata            metadata, a line for each value
  -j, --json                metadata as JSON
  -J, --jsonRecursive       metadata and content of the file and of all in it, as JSON
      --blocks              headings, paragraphs and tables with their pages and boxes, as one JSON object
      --chunks              passages for search, with their headings and pages, as a JSON line each; --md for Markdown
  -d, --detect              the media type
  -l, --language            the language's code, or an empty line if there is too little text
  -z, --extract             save the attachments and pictures
  -Z, --extract-all         the same, also those inside attachments

Options
  -p, --password PASSWORD   for encrypted files; or set QUERN_PASSWORD
  -r, --pretty-print        indent JSON
      --extract-dir FOLDER  where -z saves (default: the current folder)
      --chunk-size N        the most characters in a chunk (2000)
      --chunk-overlap N     repeat up to N characters of a full chunk in the next
      --chunk-min-size N    merge a smaller chunk with a neighbour under the same heading
      --digest sha256       add each document's digest to its metadata
  -e, --encoding UTF-8      as in tika-app; the output is always UTF-8
      --name NAME           the file name of standard input
      --notebook FOLDER     read a OneNote notebook's folder as one document
      --pages LIST          the pages of a PDF to read, such as 1-3,7,10-
      --images              treat the pictures of a PDF as embedded files, as for -z
      --pdf-key FILE        PKCS #12 or PEM, for a PDF that is encrypted for a certificate
      --ocr auto|always     read text from scans and pictures; needs the OCR packages
      --ocr-language LIST   such as eng+deu
      --option NAME=VALUE   any parse option: embedded=skip, limits.timeMs=60000
      --plugin MODULE       load parsers and detectors from a file or a package
  -f, --fork                parse in a child process, so that a hang or a crash costs one file
      --timeout-ms MS       with --fork, the time for one file (300000)
      --memory-mb N         with --fork, the memory for one file, in MiB (2048)
  -q, --quiet               print no warnings

Information
      --list-parsers, --list-supported-types
  -?, --help
  -V, --version

Exit codes: 0 done, 1 damaged or unsupported file, 2 wrong usage, 3 cannot read or write,
4 missing or wrong password, 5 a limit was passed. With several files, that of the first failure.
`;

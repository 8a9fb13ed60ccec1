export const PDF_HELP = `Usage: quern pdf merge A.pdf B.pdf... -o OUT
       quern pdf pages IN LIST -o OUT
       quern pdf split IN (--every N | --range LIST... | --bookmarks) -o FOLDER
       quern pdf protect IN --user-password U --owner-password O [--allow LIST] -o OUT
       quern pdf unprotect IN --password O -o OUT
       quern pdf sign IN --key ME.p12 --key-password K -o OUT
       quern pdf fields IN
       quern pdf fill IN VALUES [--flatten] -o OUT

A LIST of pages is in the order wanted: 3,1-2 or 7- or last-1. For IN and OUT, - is standard input or output.

Every command
  -o, --output OUT             a file, which must not exist
      --overwrite              replace it if it does; it may be IN
  -p, --password PASSWORD      of IN; or set QUERN_PASSWORD. For merge: one for all files, or one for each
      --pdf-key FILE           PKCS #12 or PEM, if IN is encrypted for a certificate
      --break-signatures       allow an edit that breaks signatures
      --option NAME=VALUE      such as limits.timeMs=60000 or pdf.strict=true
  -q, --quiet                  print no warnings

merge, pages and split
      --json                   print where each page came from
      --rotate DEGREES[:LIST]  pages: turn all pages, or these pages of IN, clockwise; may be repeated
      --every N                split: parts of N pages
      --range LIST             split: one part; repeat it for more
      --bookmarks              split: a part for each top-level bookmark

protect
      --user-password U        opens the file; or set QUERN_USER_PASSWORD
      --owner-password O       opens it with every right; or set QUERN_OWNER_PASSWORD
      --allow LIST             all (the default), none, or some of print, print-low, modify, copy, annotate,
                               fill, accessibility, assemble
      --recipient FILE[:LIST]  encrypt for this certificate, with permissions of its own; may be repeated
      --cipher NAME            aes-256 (the default) or aes-128

sign
      --key FILE               PKCS #12 or PEM, with the private key
      --key-password K         or set QUERN_KEY_PASSWORD
      --certificate FILE       certificates that the key's file lacks; may be repeated
      --field NAME             an empty signature field, or the name for a new one
      --page N, --box L,T,R,B  where a new field shows, in points from the top left; without them it is invisible
      --name TEXT, --reason TEXT, --location TEXT, --contact TEXT
      --font FILE              as for fill

fill
      VALUES                   a file of JSON, FDF or XFDF, or - for standard input
      --flatten                make the fields a part of the pages
      --font FILE              TrueType or OpenType, for characters that a field's font lacks
`;

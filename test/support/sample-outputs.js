// Passages that each sample of the manual must print or write, unless its page shows the whole output.
// A program is named by its page and its number there, and a command by its line.
export const SAMPLE_OUTPUTS = {
  "README.md, program 1": [
    "application/onenote; format=one 2024-03-04T09:00:00Z # Grinding by hand",
    "The sacks leave on Monday.",
  ],
  "README.md, program 2": ["Porridge\n"],
  "quern -t test-corpus/documents/mill.docx": ["1. Clean the grain\n  (a) Sieve it\n"],
  "quern -J -r test-corpus/mail/mill.mbox": [
    '"X-TIKA:embedded_resource_path": "/embedded-1.eml/order.csv"',
    '"X-TIKA:content": "The sacks leave on Monday.\\n"',
  ],
  "quern --blocks test-corpus/pdf/untagged.pdf": [
    '{"kind":"heading","text":"The mill","level":1,"places":[{"page":1,"box":[',
  ],
  "quern --chunks test-corpus/slides/mill.pptx": ['"headings":["Yields"],"pages":[3]'],
  "quern export test-corpus/onenote/grain.onepkg out": ['out/Kitchen/Baking/Flatbread.md:\n---\ntitle: "Flatbread"'],
  "quern batch test-corpus/mail out": [
    'out/mill.mbox.json:\n[{"resourceName":"mill.mbox"',
    "The sacks leave on Monday.",
  ],
  "docs/api.md, program 1": [
    "application/onenote; format=one Milling ",
    "\napplication/onenote; format=one\n2\nGrinding by hand\n",
  ],
  "docs/api.md, program 2": ["# Grinding by hand\n", "| Rye | 550 |"],
  "docs/archives.md, program 1": ["ledger.txt\n", "/Mühle.txt\nempty.txt\n"],
  "quern --option archive.rar=true test-corpus/archives/sacks-5.rar": ["# ledger.txt\n\nSack 2128 holds 33 kg of rye."],
  "docs/blocks.md, program 1": ["heading 1 Steps\nlist-item 1 Dry the grain\n", "heading 2 Yields\ntable 2 Grain"],
  "docs/chunks.md, program 1": [" [ 2 ] [ 'Yields' ] ", "/weighings.csv [] [] "],
  "quern --chunks --md --chunk-size 500 test-corpus/documents/mill.docx": [
    "Wheat is **hard**, rye is *soft*",
    '"headings":["3 Care"]',
  ],
  "quern batch test-corpus/mail chunks.jsonl --chunks": [
    'chunks.jsonl:\n{"quern":1,"id":"mill.mbox"',
    '{"text":"The order is attached."',
    '"title":"Rye for Müller"',
  ],
  "docs/detection.md, program 3": ["{ language: 'eo', confidence: 1 }"],
  "docs/isolation.md, program 1": ["Wheat is **hard**, rye is *soft*"],
  "docs/mail.md, program 1": ["Author A <a@example.org> Rye for Müller The order is attached.\n 1\n"],
  "docs/main-content.md, program 1": ["## Rye\n\nIt has come in.\n"],
  "quern test-corpus/documents/mill.docx -o mill.md": [
    "mill.md:\n",
    "Wheat is **hard**, rye is *soft*",
    "](mill_files/image1.png)",
    "mill_files/image1.png:\n",
  ],
  "docs/office.md, program 1": ["Wheat is **hard**, rye is *soft*", "[ 'image1.png' ]"],
  "quern --option office.trackedChanges=all --xml test-corpus/documents/mill.docx": [
    "<del>monthly</del>",
    "<ins>weekly</ins>",
  ],
  "quern export test-corpus/onenote/grain.onepkg notes": [
    "notes/Milling/Grinding by hand.md:",
    "notes/Milling/Grinding by hand/Yields.md:",
    "notes/Milling/_files/yields.png:",
    "notes/Kitchen/Baking/Flatbread.md:",
  ],
  "docs/pdf-editing.md, program 1": [
    "[ { input: 0, page: 1 }, { input: 1, page: 1 } ]",
    "xmpTPg:NPages: 2",
    "xmpTPg:NPages: 1",
    "protected by a password",
  ],
  "docs/pdf-editing.md, program 2": [
    "field: 'Signature1'",
    "signature:reason: Approved",
    "signature:covers-whole-file: true",
  ],
  "quern pdf merge test-corpus/pdf/tagged.pdf test-corpus/pdf/untagged.pdf -o both.pdf": [
    "both.pdf:\n",
    "xmpTPg:NPages: 2",
  ],
  "docs/pipes.md, program 1": ["mill.mbox parsed \n1 0 {\n  entries: 1,", "out/mill.mbox.txt:\nRye for Müller"],
  "docs/pipes.md, program 2": ["17 # Rye\n"],
  "quern batch test-corpus/mail out --md --cache cache": ["quern-cache 1 ", "out/mill.mbox.md:\n## Rye for Müller"],
  "docs/plugins.md, program 1": ["Porridge\n1. Boil\n"],
  "docs/plugins.md, program 3": ["a.recipe: reaches a parser and gives its text", " fail 0\n"],
  "docs/runtimes.md, program 1": ["Grinding by hand\n", "Rye\t550\n"],
  "docs/server.md, program 1": ["status: 200", "\nFlour\n"],
  "docs/text-and-web.md, program 1": ["001\tMüller & Söhne\trye\t12.50\t2024-03-01\tcoarse, not sifted\n", "\n 5\n"],
  "docs/toolkit.md, program 1": ["Clean the grain\nSieve it\nWinnow it\n"],
};

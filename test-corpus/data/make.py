# Makes the samples in this folder. Needs pyarrow from PyPI, and Debian's python3-dbf and readstat.
import datetime
import decimal
import json
import pathlib
import sqlite3
import subprocess
import tempfile

import pyarrow
import pyarrow.parquet

HERE = pathlib.Path(__file__).parent


def database(name, script, fill=lambda connection: None):
    (HERE / name).unlink(missing_ok=True)
    connection = sqlite3.connect(HERE / name)
    connection.executescript("PRAGMA page_size = 512;" + script)
    fill(connection)
    connection.commit()
    connection.close()


def fill_mill(connection):
    connection.executemany("INSERT INTO sacks VALUES (?, ?, ?)", [(n, f"sack {n}", n / 2) for n in range(1, 301)])
    connection.execute("DELETE FROM sacks WHERE id = 2")
    connection.executemany("INSERT INTO stock VALUES (?, ?, ?)", [(n, f"bin {n:03}", "rye") for n in range(200)])
    page = ("<html><title>Plan</title><p>" + "wheel " * 300 + "sluice").encode()
    values = [("word " * 400 + "end", page), (-(2**63), b"\x00\xff"), (2**53 + 1, b"short text"), (None, None)]
    connection.executemany("INSERT INTO files VALUES (?, ?)", values)


database(
    "mill.sqlite",
    '''
    PRAGMA user_version = 7;
    CREATE TABLE sacks (id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT, kg REAL);
    CREATE INDEX by_label ON sacks (label);
    CREATE TABLE stock (count, bin, grain, PRIMARY KEY (grain, bin)) WITHOUT ROWID;
    CREATE TABLE files (value, content BLOB);
    CREATE TABLE "odd ""one""" ([a, b] DECIMAL(4, 2) CHECK ([a, b] IN (1, 2)), -- not, a column
      `key` integer, CONSTRAINT k PRIMARY KEY (`key` DESC));
    INSERT INTO "odd ""one""" VALUES (1, -5);
    ALTER TABLE "odd ""one""" ADD COLUMN later DEFAULT 'it''s new';
    CREATE VIRTUAL TABLE notes USING fts5(body);
    INSERT INTO notes VALUES ('The stones were dressed');
    ''',
    fill_mill,
)
database(
    "utf-16.sqlite",
    """
    PRAGMA encoding = 'UTF-16be';
    CREATE TABLE mühle (id INTEGER PRIMARY KEY DESC, twice AS (id * 2), name, kept AS (id * 3) STORED);
    INSERT INTO mühle VALUES (7, '水車');
    """,
)

TYPES = pyarrow.table(
    {
        "price": pyarrow.array([decimal.Decimal("-12345678901234567890.05"), None], pyarrow.decimal128(30, 2)),
        "count": pyarrow.array([2**64 - 1, 0], pyarrow.uint64()),
        "single": pyarrow.array([1.1, None], pyarrow.float32()),
        "day": [datetime.date(1969, 7, 20), None],
        "time": [datetime.time(1, 2, 3, 400), None],
        "utc": pyarrow.array([-1, 10**9], pyarrow.timestamp("ns", "UTC")),
        "local": pyarrow.array([1500, None], pyarrow.timestamp("ms")),
        "lists": [[[1, 2], [], None, [3, None]], []],
        "place": [{"town": "Mühlheim", "bins": ["a", "b"]}, None],
        "map": pyarrow.array([[("rye", 1), ("oats", None)], None], pyarrow.map_(pyarrow.string(), pyarrow.int8())),
    }
)
pyarrow.parquet.write_table(TYPES, HERE / "types.parquet", store_schema=False)

COUNT = 300
ROWS = pyarrow.table(
    {
        "id": [(n - 100) ** 3 for n in range(COUNT)],
        "label": [None if n % 7 == 3 else f"sack {n % 40}" for n in range(COUNT)],
        "note": [f"note {n}" for n in range(COUNT)],
        "kg": [n / 4 for n in range(COUNT)],
        "full": [n % 3 == 0 for n in range(COUNT)],
        "bins": [list(range(n % 4)) for n in range(COUNT)],
    }
)
DELTAS = {"id": "DELTA_BINARY_PACKED", "label": "DELTA_BYTE_ARRAY", "note": "DELTA_LENGTH_BYTE_ARRAY", "kg": "BYTE_STREAM_SPLIT"}
for codec, options in {
    "none": {"use_dictionary": False},
    "snappy": {},
    "gzip": {"data_page_version": "2.0"},
    "brotli": {},
    "lz4": {},
    "zstd": {"data_page_version": "2.0", "use_dictionary": False, "column_encoding": DELTAS},
}.items():
    sizes = {"row_group_size": 200, "data_page_size": 512, "write_batch_size": 150}
    pyarrow.parquet.write_table(ROWS, HERE / f"rows-{codec}.parquet", compression=codec, store_schema=False, **sizes, **options)

DBF = """
import dbf, datetime, decimal, sys
table = dbf.Table(sys.argv[1], "name C(20) null; count I; price Y; ratio B; day D; at T; full L; kg N(6,2)", dbf_type="vfp", codepage="cp1250")
table.open(dbf.READ_WRITE)
table.append(("Žitná mouka", -3, decimal.Decimal("12.5"), 0.25, datetime.date(2024, 2, 29), datetime.datetime(2024, 1, 2, 3, 4, 5), True, 7.5))
table.append(("deleted",))
table.append((dbf.Null, 1, 0, 0, None, None, False, 1))
dbf.delete(table[1])
table.close()
"""
subprocess.run(["/usr/bin/python3", "-c", DBF, HERE / "foxpro.dbf"], check=True)

with tempfile.TemporaryDirectory() as folder:
    rows, columns, stata = (pathlib.Path(folder) / name for name in ("rows.csv", "columns.json", "rows.dta"))
    rows.write_text("name,kg\n" + "".join(f"sack {n},{'' if n == 1 else n / 2}\n" for n in range(400)))
    variables = [{"type": "STRING", "name": "name"}, {"type": "NUMERIC", "name": "kg", "label": "Weight"}]
    columns.write_text(json.dumps({"type": "STATA", "variables": variables}))
    subprocess.run(["readstat", rows, columns, stata], check=True)
    subprocess.run(["readstat", "-f", stata, HERE / "sacks.sas7bdat"], check=True)

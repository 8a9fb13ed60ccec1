import type { Rule } from "../rule.js";

/** The magic number is in either byte order, at the start in version 1 and after 12 bytes since. */
function berkeley(format: string, bigEndian: string): Rule {
  const orders = [bigEndian, [...bigEndian].reverse().join("")];
  const test = (head: string): boolean => orders.some((magic) => head.startsWith(magic) || head.startsWith(magic, 12));
  return [`application/x-berkeley-db; format=${format}`, { test }];
}

/** Databases, and the formats of statistics and science. */
export const DATA_RULES: readonly Rule[] = [
  // An application's identifier is at offset 68.
  ["application/x-geopackage", /^SQLite format 3\0.{52}GP(KG|1[01])/s],
  ["application/x-mbtiles", /^SQLite format 3\0.{52}MPBX/s],
  ["application/x-sqlite3", /^SQLite format 3\0/],
  ["application/x-duckdb", /^.{8}DUCK.\0\0\0/s],
  ["application/x-msaccess", /^\0\x01\0\0Standard (Jet|ACE) DB/],
  ["application/x-msmoney", /^\0\x01\0\0MSISAM Database/],
  ["application/x-ms-ese", /^.{4}\xef\xcd\xab\x89/s],
  ["application/x-filemaker", /^.{14}\xc0HBAM7/s],
  ["application/vnd.lotus-notes", /^\x1a\0\0[\x03\x04]\0\0/],
  ["application/x-mysql-table-definition", /^\xfe\x01[\x07-\x0c]/],
  ["application/x-mysql-misam-index", /^\xfe\xfe[\x03\x05]/],
  ["application/x-mysql-misam-compressed-index", /^\xfe\xfe[\x06\x07]/],
  ["application/x-postgresql-dump", /^PGDMP\x01/],
  berkeley("btree", "\0\x05\x31\x62"),
  berkeley("hash", "\0\x06\x15\x61"),
  berkeley("queue", "\0\x04\x22\x53"),
  berkeley("log", "\0\x04\x09\x88"),
  // A version, the date of the last change, two reserved zeros, and at 32 the name and the type of the first field.
  [
    "application/x-dbf",
    /^[\x03-\x05\x30-\x32\x43\x63\x83\x8b\x8e\xcb\xf5\xfb].[\x01-\x0c][\x01-\x1f].{8}\0\0.{18}[^\0-\x20].{10}[BCDFGILMNOPQTVWY@+]/s,
  ],
  // Some programs leave the date out.
  ["application/x-dbf", /^\x03\0\0\0.{4}[\x01\x21\x41\x61\x81\xa1\xc1\xe1].{3}\0\0.{18}[A-Za-z].{9}\0[CDFLN]/s],
  // dBASE 7 has the name of a language driver before its fields, whose names are longer.
  ["application/x-dbf", /^[\x04\x8c].[\x01-\x0c][\x01-\x1f].{8}\0\0.{54}[^\0-\x20].{30}\0[BCDFGILMNO@+]/s],

  ["application/cbor", /^\xd9\xd9\xf7/],
  ["application/x-parquet", /^PAR(1\x15|E[\0-\x1f\x80-\xff])/],
  ["application/x-orc", /^ORC[\0-\x1f]/],
  ["application/x-npy", /^\x93NUMPY/],
  ["application/x-gguf", /^GGUF[\x01-\x03]\0\0\0/],

  ["application/x-sas-data", /^\0{12}\xc2\xea\x81\x60\xb3\x14\x11\xcf/],
  ["application/x-sas-data-v6", /^SAS {5}[6-9]\./],
  ["application/x-spss-sav", /^\$FL[23]@\(#\)/],
  // Before release 117: the release, the byte order, a 1 and a 0, then a count of variables.
  ["application/x-stata-dta", /^[\x69\x6c\x6e-\x73][\x01\x02]\x01\0/],
  ["application/x-r-data", /^RD[XAB][23]\n/],
  ["application/x-matlab-data", /^MATLAB \d\.\d MAT-file/],

  ["application/x-hdf", /^(\x0e\x03\x13\x01|(.{512})?\x89HDF\r\n\x1a\n)/s],
  ["application/x-netcdf", /^CDF[\x01\x02\x05]/],
  ["application/x-grib", /^GRIB.{3}[\x01\x02]/s],
  ["application/dicom", /^.{128}DICM/s],
  ["application/x-nifti", /^.{344}n[+i]1\0/s],
  ["application/x-shapefile", /^\0\0\x27\x0a\0{20}.{4}\xe8\x03\0\0/s],
  ["application/x-asprs", /^LASF.{20}\x01[\0-\x04]/s],
  ["application/x-erdas-hfa", /^EHFA_HEADER_TAG/],
  ["image/nitf", /^(NITF0[12]|NSIF01)\.\d\d/],
];

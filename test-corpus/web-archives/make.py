# Makes the samples in this folder. Needs Debian's wget.
import gzip
import http.server
import pathlib
import plistlib
import subprocess
import tempfile
import threading

HERE = pathlib.Path(__file__).parent
PAGE = '<html><title>The mill</title><h1>Mühle</h1><p>Rye is ground here.<img src="wheel.gif"><a href="sacks.txt">Sacks</a>'
GIF = bytes.fromhex("47494638396101000100000000" "2c00000000010001000002024401003b")


class Handler(http.server.BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"

    def do_GET(self):
        self.send_response(200)
        if self.path == "/sacks.txt":
            self.send_header("Content-Type", "text/plain")
            self.send_header("Content-Encoding", "gzip")
            body = gzip.compress(b"Twelve sacks were weighed.", mtime=0)
        elif self.path == "/wheel.gif":
            self.send_header("Content-Type", "image/gif")
            body = GIF
        else:
            self.send_header("Content-Type", "text/html; charset=iso-8859-1")
            body = PAGE.encode("latin1")
        self.send_header("Transfer-Encoding", "chunked")
        self.end_headers()
        for chunk in (body[:20], body[20:], b""):
            self.wfile.write(b"%x\r\n%s\r\n" % (len(chunk), chunk))


server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), Handler)
threading.Thread(target=server.serve_forever, daemon=True).start()
with tempfile.TemporaryDirectory() as folder:
    options = ["--quiet", "--no-proxy", "--recursive", "--execute=robots=off", "--no-warc-keep-log", "--warc-file=crawl"]
    subprocess.run(["wget", *options, f"http://127.0.0.1:{server.server_port}/index.html"], cwd=folder, check=True)
    (HERE / "crawl.warc.gz").write_bytes((pathlib.Path(folder) / "crawl.warc.gz").read_bytes())


def resource(name, kind, data):
    return {"WebResourceURL": f"http://example.org/{name}", "WebResourceMIMEType": kind, "WebResourceData": data}


archive = {
    "WebMainResource": {**resource("index.html", "text/html", PAGE.encode("utf-16-le")), "WebResourceTextEncodingName": "UTF-16LE"},
    "WebSubresources": [resource("wheel.gif", "image/gif", GIF), resource("a.css", "text/css", b"p { color: tan }")],
    "WebSubframeArchives": [{"WebMainResource": resource("frame.html", "text/html", b"<p>In a frame")}],
}
(HERE / "mill.webarchive").write_bytes(plistlib.dumps(archive, fmt=plistlib.FMT_BINARY))

// A real OpenSearch on loopback, for the benchmark and the system tests. `.ci/opensearch` installs it.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const NOBODY = 65_534;
/** A small heap and a quick start matter more here than speed. */
const JAVA_OPTIONS = ["-Xms512m", "-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"];

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export class OpenSearch {
  url = "";
  readonly #prefix: string;
  readonly #settings: Readonly<Record<string, string>>;
  readonly #folder = mkdtempSync(join(tmpdir(), "quern-opensearch-"));
  #child: ChildProcess | undefined;

  constructor(prefix: string, settings: Readonly<Record<string, string>> = {}) {
    this.#prefix = prefix;
    this.#settings = settings;
    cpSync(join(prefix, "libexec/opensearch/config"), this.#folder, { recursive: true });
    const options = join(this.#folder, "jvm.options");
    const kept = readFileSync(options, "utf8").replace(/^.*(?:-Xm[sx]|G1|-Xlog|Heap|PreTouch|ErrorFile).*$/gm, "");
    const agent = join(prefix, "libexec/opensearch/agent/");
    writeFileSync(options, [kept.replace(":agent/", `:${agent}`), ...JAVA_OPTIONS].join("\n"));
  }

  /** Again after `kill`, with the same port and data. */
  async start(): Promise<void> {
    this.url ||= `http://127.0.0.1:${await freePort()}`;
    const settings = {
      "discovery.type": "single-node",
      "network.host": "127.0.0.1",
      "http.port": new URL(this.url).port,
      "transport.port": "0",
      "path.data": join(this.#folder, "data"),
      "path.logs": join(this.#folder, "logs"),
      "cluster.routing.allocation.disk.threshold_enabled": "false",
      ...this.#settings,
    };
    // It refuses to run as root.
    const user = process.getuid?.() === 0 && { uid: NOBODY, gid: NOBODY };
    if (user) execFileSync("chown", ["-R", `${NOBODY}:${NOBODY}`, this.#folder]);
    const env = {
      PATH: process.env.PATH,
      OPENSEARCH_JAVA_HOME: join(this.#prefix, "lib/jvm"),
      OPENSEARCH_PATH_CONF: this.#folder,
      OPENSEARCH_TMPDIR: this.#folder,
    };
    const args = Object.entries(settings).map(([name, value]) => `-E${name}=${value}`);
    const child = spawn(join(this.#prefix, "libexec/opensearch/bin/opensearch"), args, {
      env,
      cwd: this.#folder,
      ...user,
    });
    this.#child = child;
    let log = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        log = (log + text).slice(-4000);
      });
    }
    const health = `${this.url}/_cluster/health?wait_for_status=yellow`;
    while (!(await fetch(health).catch(() => undefined))?.ok) {
      if (child.exitCode !== null) throw new Error(`OpenSearch did not start: ${log}`);
      await sleep(250);
    }
  }

  async kill(): Promise<void> {
    const child = this.#child;
    if (child?.exitCode === null && child.signalCode === null)
      await Promise.all([once(child, "exit"), child.kill("SIGKILL")]);
  }

  async remove(): Promise<void> {
    await this.kill();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}

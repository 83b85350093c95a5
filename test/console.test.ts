import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { KINDS as COMMAND_KINDS } from "../apps/cli/src/kinds/catalogue.ts";
import {
  figure,
  hasChromium,
  rowsOf,
  saveDownload,
  seriousFindings,
  settled,
  sharedBrowser,
  visit,
} from "./rig/browser.ts";
import { tailmark } from "./rig/cli.ts";
import { csvColumn, dayNumber, pricesOf, SP500 } from "./rig/data.ts";
import { ADMIN_KEY, sharedServer, startServer, until } from "./rig/server.ts";
import { garchReturns } from "./rig/simulated.ts";

// The S&P 500 figures here were computed with SciPy, apart from the product.

const KINDS = Object.keys(COMMAND_KINDS).sort();
const MARKUP = "</script><img src=x onerror=alert(1)> 50%25 a/b";

describe.skipIf(!hasChromium)("the console, in Chromium", () => {
  const server = sharedServer({ command: "demo" });
  const open = sharedBrowser();
  const signedIn = (path, key = ADMIN_KEY) => open(`${server.url}${path}#key=${key}`);
  const button = (page, name) => page.getByRole("button", { name, exact: true });
  const field = (page, label) => page.getByLabel(label, { exact: true });
  const scratch = (name) => join(server.folder.path, name);
  const seeded = (demo) =>
    until(() => {
      if (demo.output.stderr.includes("incomplete")) throw new Error(demo.output.stderr);
      return demo.output.stdout.includes("a run of every kind");
    });
  const allRuns = async (on) =>
    (await on.query("{ runs(first: 100) { nodes { id kind queuedBy } } }")).runs.nodes;

  /** The demo's run of each kind. */
  const examples = {};
  const pages = () => [
    ...["/", "/instruments", "/instruments/view?symbol=SIMULATED-QUOTES", "/books", "/runs"],
    ...[
      "/schedules",
      "/books/view?name=Simulated+book",
      "/ledger",
      "/alerts",
      `/runs/side-by-side?runs=${examples.fit},${examples.book}`,
    ],
    ...KINDS.map((kind) => `/runs/${examples[kind]}`),
  ];

  function markupFile() {
    const [dates, closes] = [csvColumn(SP500, "date"), csvColumn(SP500, "close")];
    const rows = dates.map((date, i) => `${date},${MARKUP},${closes[i]}\n`);
    return server.folder.write("markup.csv", `date,symbol,close\n${rows.join("")}`);
  }

  beforeAll(async () => {
    await seeded(server);
    for (const { id, kind, queuedBy } of await allRuns(server)) {
      expect(await server.runEnded(id)).toBe("SUCCEEDED");
      if (!queuedBy) examples[kind] = id;
    }
  }, 300_000);

  test("the demo has a run of every kind that the schema can queue", async () => {
    const { __type } = await server.query('{ __type(name: "Mutation") { fields { name } } }');
    const queued = __type.fields.flatMap(
      ({ name }) => /^queue(\w+)/.exec(name)?.[1].toLowerCase() ?? [],
    );
    expect(Object.keys(examples).sort()).toEqual(KINDS);
    expect(KINDS.map((kind) => kind.replaceAll("-", ""))).toEqual(queued.sort());
  });

  test("it asks for a key, refuses a wrong one, and takes one from a link out of the address", async () => {
    const page = await open(`${server.url}/runs`);
    expect(await seriousFindings(page)).toEqual([]);
    await field(page, "API key").fill("not-the-key");
    await button(page, "Sign in").click();
    await page.getByText("does not know that key").waitFor();
    expect(page.faults.splice(0)).toEqual([expect.stringContaining("401")]);

    await page.goto(`${server.url}/runs#key=${ADMIN_KEY}`);
    await page.getByRole("heading", { name: "Runs", level: 1 }).waitFor();
    expect(page.url()).toBe(`${server.url}/runs`);
    await button(page, "Sign out").click();
    await page.reload();
    await field(page, "API key").waitFor();
  });

  test("every page has content, and no serious axe finding", async () => {
    const page = await signedIn("/");
    const forms = [
      "/instruments/import",
      "/runs/new",
      "/runs/new?kind=Book",
      "/keys",
      "/schedules?form=schedule",
    ];
    for (const path of [...pages(), ...forms]) {
      await visit(page, path);
      const empty = await page.locator(".empty strong, .notice.bad").allTextContents();
      expect(
        empty.filter((text) => !/^(Nothing is running|No keys)/.test(text)),
        path,
      ).toEqual([]);
      expect(await seriousFindings(page), path).toEqual([]);
    }
    // Between them, these have every colour.
    await button(page, "Use the dark theme").click();
    for (const path of ["/", "/runs/new", `/runs/${examples.evaluate}`, `/runs/${examples.book}`]) {
      await visit(page, path);
      expect(await seriousFindings(page, ["color-contrast"]), `${path} in dark`).toEqual([]);
    }
  }, 600_000);

  test("a viewer is offered no action that it cannot take", async () => {
    const { createKey } = await server.query(
      'mutation { createKey(name: "reader", role: VIEWER) { secret } }',
    );
    const actions =
      /^(New |Import\b|Run again|Run now|Pause|Delete|Edit|Copy|Acknowledge|Queue|Cancel|Make|Store|Add|Keys)/;
    async function offeredTo(key, paths) {
      const page = await signedIn("/", key);
      const offered = new Set();
      for (const path of paths) {
        await visit(page, path);
        for (const text of await page.locator("a, button").allTextContents())
          if (actions.test(text)) offered.add(text.trim());
        if (await page.locator("form").count()) offered.add("a form");
      }
      return [...offered];
    }
    const forms = ["/runs/new", "/keys", "/books?form=book", `/runs/${examples.fit}?form=rerun`];
    expect(await offeredTo(createKey.secret, [...pages(), ...forms])).toEqual([]);
    expect(await offeredTo(ADMIN_KEY, ["/", "/instruments", "/schedules", "/keys"])).toEqual(
      expect.arrayContaining([
        "New run",
        "Import prices",
        "Run now",
        "Acknowledge",
        "Keys",
        "a form",
      ]),
    );
  }, 300_000);

  test("a backtest shows its models, marks the best, and keeps the chosen level in the address", async () => {
    const page = await signedIn(`/runs/${examples.backtest}`);
    const firstColumns = async () => (await rowsOf(page, "Models")).map((row) => row.slice(0, 5));
    expect(await firstColumns()).toEqual([
      ["garch-normal", "Fail", "11", "2.5", "2.93%"],
      ["garch-t", "Pass", "5", "2.5", "3.43%"],
      ["garch-ht", "Pass", "5", "2.5", "3.46%"],
      ["gjr-normal", "Fail", "7", "2.5", "2.97%"],
      ["gjr-t", "Pass", "4", "2.5", "3.44%"],
      ["gjr-ht", "Best", "4", "2.5", "3.36%"],
    ]);
    await page.getByRole("radio", { name: "90%" }).check();
    await page.reload();
    expect((await firstColumns())[0]).toEqual(["garch-normal", "Pass", "30", "25.0", "1.57%"]);
  });

  test("an analyst imports a file, queues a fit, reads it, varies it and hands over a report", async () => {
    const page = await signedIn("/instruments/import");
    await page.locator("[type=file]").setInputFiles(markupFile());
    const [understood] = await rowsOf(page, "Series in the files");
    expect(understood.slice(0, 4)).toEqual([MARKUP, "5,105", "2000-01-03", "2020-04-17"]);
    const stored = await server.query("query ($s: String!) { instrument(symbol: $s) { id } }", {
      s: MARKUP,
    });
    expect(stored.instrument).toBeNull();
    await button(page, "Confirm the import").click();
    await page.getByRole("link", { name: MARKUP }).click();
    await page.getByRole("heading", { name: MARKUP, level: 1 }).waitFor();

    await page.getByRole("link", { name: "New run" }).click();
    await page.getByRole("radio", { name: "Fit" }).check();
    expect(await field(page, "Model").inputValue()).toBe("gjr-t");
    await field(page, "Confidence").fill("1.5");
    await button(page, "Queue the run").click();
    const atFault = page.locator(".field:has([aria-invalid=true]:focus)");
    expect(await atFault.textContent()).toMatch(/Confidence.*must lie between 0.5 and 1/);
    await field(page, "Confidence").fill("99%");
    await button(page, "Queue the run").click();
    expect(await figure(page, "99% VaR")).toBe("6.77%");
    expect(await figure(page, "99% ES")).toBe("8.50%");
    expect(await page.locator(".verdict").textContent()).toContain(MARKUP);
    expect(await page.locator("img").count()).toBe(0);

    const csv = await saveDownload(page, "CSV", scratch("fit.csv"));
    expect(readFileSync(csv, "utf8")).toContain("0.0677");
    const xlsx = await saveDownload(page, "xlsx", scratch("fit.xlsx"));
    expect(readFileSync(xlsx, "latin1").slice(0, 2)).toBe("PK");
    const report = await open(
      pathToFileURL(await saveDownload(page, "Report", scratch("fit.html"))).href,
    );
    await report.locator("canvas").first().waitFor();
    expect(await report.locator("h1").textContent()).toBe(`Fit: ${MARKUP}`);
    expect(await report.locator("img").count()).toBe(0);

    await button(page, "Run again with changes").click();
    await field(page, "Model").fill("garch-norm");
    await page.keyboard.press("ArrowDown");
    await page.getByRole("option", { name: /^garch-normal /, selected: true }).waitFor();
    await page.keyboard.press("Enter");
    await button(page, "Queue the run").click();
    await page.getByRole("link", { name: "Its parent run" }).waitFor();
    expect(await figure(page, "99% VaR")).toBe("6.95%");
    await page.getByRole("link", { name: "Side by side" }).click();
    expect(await rowsOf(page, "Option")).toEqual([["Model", "gjr-t", "garch-normal"]]);
    expect(await rowsOf(page, "Figure")).toContainEqual(["99% VaR", "6.77%", "6.95%"]);
  }, 300_000);

  test("a long run shows its progress, and can be cancelled", async () => {
    const { queueCompare } = await server.query(`mutation {
      queueCompare(instruments: ["SIMULATED-FUND", "SIMULATED-BENCHMARK"], options: { refits: 9999 }) { id }
    }`);
    const page = await signedIn(`/runs/${queueCompare.id}`);
    await page.getByText(/: [1-9][\d,]* of [\d,]+ tasks/).waitFor();
    await button(page, "Cancel the run").click();
    await page.getByText("This run was cancelled").waitFor();
    expect(await server.runEnded(queueCompare.id)).toBe("CANCELLED");
  });

  test("a book is stressed from its scenario editor", async () => {
    const page = await signedIn(`/runs/${examples.book}`);
    const ladder = await rowsOf(page, "Profit by change in price and in volatility");
    await button(page, "Add to Custom scenarios").click();
    await field(page, "Price shock").fill("-10%");
    await button(page, "Run again with these").click();
    await page.getByText("This is required.").waitFor();
    await field(page, "Name").fill("tenth");
    await button(page, "Run again with these").click();
    await page.getByRole("rowheader", { name: "tenth" }).waitFor();
    const [, profit] = (await rowsOf(page, "Scenarios")).find(([name]) => name === "tenth");
    expect(profit).toBe(ladder.find(([volatility]) => volatility === "0%")[2]);
  });

  test("forecasts made elsewhere are uploaded in the form, and a bad file is blamed there", async () => {
    const page = await signedIn("/runs/new?kind=Evaluate");
    const upload = async (name, text) => {
      await page.locator("[type=file]").setInputFiles(server.folder.write(name, text));
      await button(page, "Queue the run").click();
    };
    const rows = Array.from(
      { length: 250 },
      (_, day) => `${dayNumber(day)},${[49, 119, 199].includes(day) ? -0.03 : 0.001},0.02\n`,
    );
    await upload("bad.csv", `date,return,value_at_risk\n${rows.join("")}2002-01-01,0.01,oops\n`);
    expect(await page.locator(".field-error").textContent()).toMatch(/bad\.csv.*oops/s);
    await upload("good.csv", `date,return,value_at_risk\n${rows.join("")}`);
    expect(await figure(page, "Violations")).toBe("3");
    expect((await rowsOf(page, "Tests"))[0].slice(3, 5)).toEqual(["0.09", "0.758"]);
  });

  test("schedules, alerts and keys are managed from their pages", async () => {
    const page = await signedIn("/schedules?form=schedule");
    await field(page, "Name").fill("Mornings");
    await field(page, "Watchlist").fill("Indices");
    await field(page, "Cron").fill("at dawn");
    await button(page, "Make the schedule").click();
    expect(await page.locator(".field:has([aria-invalid=true]) label").textContent()).toContain(
      "Cron",
    );
    await field(page, "Cron").fill("0 7 1 1 *");
    await button(page, "Make the schedule").click();
    await button(page, "Pause Mornings").click();
    await button(page, "Resume Mornings").waitFor();
    await button(page, "Delete Mornings").click();
    await button(page, "Yes, delete Mornings").click();
    await button(page, "Mornings").waitFor({ state: "detached" });

    await visit(page, "/alerts?kind=VIOLATION");
    await button(page, "Acknowledge SIMULATED-B").click();
    await page.getByText("by admin").waitFor();

    await visit(page, "/keys");
    await field(page, "Name").fill("desk");
    await button(page, "Make the key").click();
    const secret = await page.locator(".secret").textContent();
    expect((await server.request("{ me { role } }", {}, secret)).data.me.role).toBe("VIEWER");
    await button(page, "Revoke desk").click();
    await button(page, "Yes, revoke desk").click();
    await page.getByText(/^Revoked/).waitFor();
    expect((await server.post({ query: "{ me { role } }" }, secret)).status).toBe(401);
  });

  test("the report of every kind has the figures of its page, and draws its plots", async () => {
    const page = await signedIn("/");
    const report = await open("about:blank");
    const figuresOn = (on) => on.locator(".verdict, .value, td.figure").allTextContents();
    for (const kind of KINDS) {
      await visit(page, `/runs/${examples[kind]}`);
      await report.goto(
        pathToFileURL(await saveDownload(page, "Report", scratch(`${kind}.html`))).href,
      );
      await report.locator("canvas").first().waitFor();
      const reported = new Set(await figuresOn(report));
      const shown = await figuresOn(page);
      expect(shown.length, kind).toBeGreaterThan(20);
      expect(
        shown.filter((text) => !reported.has(text)),
        kind,
      ).toEqual([]);
      expect(await report.locator("main").textContent(), kind).not.toMatch(
        /NaN|undefined|\[object/,
      );
    }
  }, 300_000);

  test("--report needs no server, and reads with scripts off", async () => {
    const path = scratch("local.html");
    const { code } = await tailmark(["fit", markupFile(), "--seed", "7", "--report", path]);
    expect(code).toBe(0);
    const plain = await open(pathToFileURL(path).href, { javaScriptEnabled: false });
    expect(await figure(plain, "99% VaR")).toBe("6.77%");
    expect((await rowsOf(plain, "Data"))[0].slice(0, 4)).toEqual([
      MARKUP,
      "5,105",
      "2000-01-03",
      "2020-04-17",
    ]);
    expect(await plain.locator(".facts div").allTextContents()).toEqual(
      expect.arrayContaining([
        "Filesmarkup.csv",
        "Modelgjr-t",
        "Seed7",
        expect.stringMatching(/^Engine version\w/),
      ]),
    );
    const scripted = await open(pathToFileURL(path).href);
    await scripted.locator("canvas").first().waitFor();
    expect(await seriousFindings(scripted)).toEqual([]);
  });

  test.each([
    [13, 1],
    [101, 0],
  ])(
    "a report of %i instruments lists every verdict, and shows %i in full",
    async (count, inFull) => {
      const rows = Array.from({ length: count }, (_, i) =>
        pricesOf(garchReturns(120, i + 1)).map(
          (close, day) => `${dayNumber(day)},S${i},${close}\n`,
        ),
      );
      const file = server.folder.write("many.csv", `date,symbol,close\n${rows.flat().join("")}`);
      const path = scratch("many.html");
      await tailmark(["fit", file, "--model", "ewma-normal", "--report", path]);
      const report = await open(pathToFileURL(path).href);
      expect(await rowsOf(report, "Verdicts")).toHaveLength(count);
      expect(await report.locator(".verdict").count()).toBe(inFull);
    },
  );

  test("a plot of 22,000 prices is read and zoomed by keyboard", async () => {
    const closes = pricesOf(garchReturns(21_999, 1)).fill(123.45, -1);
    const rows = closes.map((close, day) => ({ time: dayNumber(day), close }));
    await server.query(
      'mutation ($rows: [PriceRow!]!) { importPrices(symbol: "LONG", rows: $rows) { warnings } }',
      { rows },
    );
    const page = await signedIn("/instruments/view?symbol=LONG");
    const plot = page.getByRole("application", { name: /^Closing prices/ });
    await plot.locator("canvas").waitFor();
    await plot.press("ArrowLeft");
    const tooltip = page.locator(".tooltip");
    expect(await tooltip.textContent()).toBe(`${dayNumber(21_999)}Close 123.45`);
    await plot.press("+");
    await plot.press("Shift+ArrowLeft");
    await tooltip.getByText(dayNumber(21_979)).waitFor();
    await button(page, "Reset zoom").click();
    await button(page, "Reset zoom").waitFor({ state: "detached" });
  });

  test("a server that stops answering is reported, and the page recovers", async () => {
    const page = await signedIn("/");
    await settled(page);
    await page.context().setOffline(true);
    await visit(page, "/instruments");
    await page.getByText("The server did not answer").waitFor();
    await page.context().setOffline(false);
    await button(page, "Try again").click();
    await page.getByRole("link", { name: "SP500" }).waitFor();
    expect(page.faults.splice(0).filter((fault) => !fault.includes("net::ERR"))).toEqual([]);
  });

  test("GraphiQL loads with no CDN, and runs its query signed in", async () => {
    const page = await signedIn("/graphql");
    await page.getByText("backtests").first().waitFor();
    await page.getByRole("button", { name: /^Execute query/ }).click();
    await page.locator(".graphiql-response").getByText(/SP500/).first().waitFor();
    expect(page.url()).not.toContain(ADMIN_KEY);
  });

  test("its files need no key, a report does, and a program's wrong address gets a 404", async () => {
    const status = async (path) => (await fetch(server.url + path)).status;
    const paths = [
      "/",
      "/assets/console.js",
      `/runs/${examples.fit}/report.html`,
      "/graphq",
      "/assets/none.js",
    ];
    expect(await Promise.all(paths.map(status))).toEqual([200, 200, 401, 404, 404]);
  });

  test("a second start of the demo queues nothing", async () => {
    const before = await allRuns(server);
    await server.stop();
    const second = await startServer(scratch("data"), { command: "demo" });
    Object.assign(server, second);
    await seeded(second);
    expect(await allRuns(second)).toEqual(before);
  });
});

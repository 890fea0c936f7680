import type { Locator } from "@playwright/test";
import { READY } from "../src/checks/release/testing/ready-files";
import { expect } from "./support/fixtures";
import { scriptedCapsule, test } from "./support/loopback";
import { Simulator } from "./support/simulator";

/** Two presses that the page cannot know for a double click, with nothing drawn between them. */
function pressTwice(button: Locator) {
  return button.evaluate((element: HTMLElement) => {
    element.click();
    element.click();
  });
}

for (const [how, press] of [
  ["a double click", (button: Locator) => button.dblclick({ delay: 100 })],
  ["two presses at once", pressTwice],
] as const) {
  test(`${how} fixes, replaces and exports once`, async ({ serveFiles, page }) => {
    const manifest = READY["capsule.bxb"].replace("-US)", "-US) target (bixby-tv-en-US)");
    const { ide, folder } = await serveFiles({
      ...READY,
      "capsule.bxb": manifest,
      "notes.md": "teapot",
    });
    await ide.showPanel("Release");
    const panel = page.getByRole("tabpanel", { name: "Release" });
    const fix = panel.getByRole("button", { name: "Disable the TV targets" });
    await expect(fix).toBeEnabled();
    await press(fix);
    await expect(fix).toBeHidden();
    await expect(ide.saveStatus).toHaveText("Saved to disk");
    expect(folder.read("capsule.bxb")?.replace(/\s+/g, " ")).toBe(
      manifest.replace("tv-en-US)", "tv-en-US) { enabled (false) }").replace(/\s+/g, " "),
    );

    const downloads: string[] = [];
    page.on("download", (download) => downloads.push(download.suggestedFilename()));
    await press(panel.getByRole("button", { name: "Export release" }));
    await expect(panel).toContainText("1 release, the latest 1.2.0");

    await page.keyboard.press("ControlOrMeta+Shift+H");
    await page.getByLabel("Find", { exact: true }).fill("teapot");
    await page.getByLabel("Replace with").fill("teapots");
    await expect(page.getByText("1 match in 1 file")).toBeVisible();
    await press(page.getByRole("button", { name: "Replace all" }));
    await expect(ide.notices).toContainText("Replaced 1 match");
    await ide.openFile("notes.md");
    await expect(ide.saveStatus).toHaveText("Saved to disk");
    expect([folder.read("notes.md"), downloads]).toEqual(["teapots", ["otter.dice-1.2.0.zip"]]);
  });
}

test("an order is placed once, however a later turn is retried", async ({
  serveFiles,
  page,
  listen,
}) => {
  const shop = await listen((_, response) => response.end(`order ${shop.received.length}`));
  const broken = await listen(({ socket }) => socket.destroy());
  const { ide } = await serveFiles(
    scriptedCapsule({
      Order: `return http.postUrl("${shop.url}/order", { at: Date.now() });`,
      Track: `return http.getUrl("${broken.url}/status");`,
    }),
  );
  const simulator = new Simulator(page);
  const button = (name: string) => simulator.panel.getByRole("button", { name });
  await simulator.say("[g:Order] x");
  await button("Allow this host").dblclick();
  await expect(simulator.device).toContainText("It says order 1");

  await simulator.say("[g:Track] x");
  await button("Allow this host").click();
  await button("Try again").click();
  await expect.poll(() => broken.received.length).toBe(2);
  await simulator.settled();
  await button("Mock the answer…").click();
  await page.getByRole("dialog").getByLabel("Response body").fill("on its way");
  await page.getByRole("dialog").getByRole("button", { name: "Save" }).click();
  await expect(simulator.device).toContainText("It says on its way");

  await ide.openFile("Note.dialog");
  await ide.replaceText('dialog (Result) { match: Note (note) template ("Now #{value(note)}") }');
  await button("Run it again").click();
  await expect(await simulator.openHistory()).toContainText(/Now order 1.*Now on its way/);
  expect(shop.received).toEqual(["/order"]);
});

test("a rerun finds a tap by its words or stops, and Stop ends any computation", async ({
  serveFiles,
  page,
}) => {
  const script = (...names: string[]) => `exports.function = () => ${JSON.stringify(names)};`;
  const { ide } = await serveFiles({
    ...scriptedCapsule({ List: "" }),
    "code/List.js": script("Sencha", "Chai"),
    "resources/en/Note.view.bxb": `result-view { match: Note (notes) render {
      if (size(notes) > 1) { list-of (notes) { where-each (note) {
        title-card { title-area { slot1 { text { value ("#{value(note)}") } } } }
      } } } else { layout { section { content { paragraph ("All about #{value(notes)}") } } } }
    } }`,
  });
  const simulator = new Simulator(page);
  await simulator.say("[g:List] x");
  await simulator.tap("Chai");
  await expect(simulator.device).toContainText("All about Chai");

  await ide.openFile("List.js");
  await ide.replaceText(script("Sencha", "Sejak"));
  await expect(simulator.panel).toContainText("the screen no longer has “Chai”");
  await ide.replaceText(script("Chai", "Sejak", "Sencha"));
  await expect(simulator.device).toContainText("All about Chai");
  await simulator.settled();

  const worker = page.workers().find((each) => each.url().includes("engine.worker"))!;
  await worker.evaluate(
    () =>
      void setTimeout(() => {
        for (;;);
      }),
  );
  await simulator.input.fill("[g:List] x");
  await simulator.input.press("Enter");
  await simulator.panel.getByRole("button", { name: "Stop" }).click();
  // Well before the engine would be given up for its silence.
  await expect(simulator.panel).toContainText("The turn was stopped.");
  await simulator.say("[g:List] x");
  await expect(simulator.device).toContainText("Sejak");
});

import { expect, test } from "./support/fixtures";
import { holdBack } from "./support/hold-back";
import { Ide } from "./support/ide";

/** A busy page serves keys before timers and frames. Here these never come at all. */
const holdTimers = (page) => page.clock.pauseAt(Date.now() + 3_600_000);

const paletteOf = (page) => page.getByRole("dialog", { name: "Files and commands" });

test("a command runs although the palette is opened again at once", async ({ ide, page }) => {
  await page.keyboard.press("ControlOrMeta+P");
  await paletteOf(page).getByRole("combobox").fill(">Show Preview");
  await holdTimers(page);
  await page.keyboard.press("Enter");
  await page.keyboard.press("ControlOrMeta+P");
  await page.clock.resume();
  await page.keyboard.type("base/views/Tea.view");
  await page.keyboard.press("Enter");
  await expect(ide.editor).toContainText("match: Tea (teas)");
  await expect(page.getByRole("tabpanel", { name: "Preview" })).toBeVisible();
});

test("keys typed right after a choice in a menu go where it leads", async ({ ide, page }) => {
  await ide.openFile("base/views/Tea.view");
  await page.getByRole("treeitem", { name: "Tea.view.bxb" }).click({ button: "right" });
  await page.getByRole("menuitem", { name: "Rename" }).focus();
  await holdTimers(page);
  await page.keyboard.press("Enter");
  await page.keyboard.type("Menu");
  await page.clock.resume();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("treeitem", { name: "Menu.view.bxb" })).toBeFocused();
});

test("what closes gives the focus back at once, and never takes it later", async ({
  ide,
  page,
}) => {
  const { keyboard } = page;
  const text = page.getByRole("textbox", { name: /^Editor: / });
  await ide.openFile("base/views/Tea.view");
  await ide.command("New capsule");
  await expect(page.getByRole("dialog", { name: "New capsule" })).toBeVisible();
  await holdTimers(page);
  await keyboard.press("Escape");
  await expect(text).toBeFocused();

  await keyboard.press("ControlOrMeta+P");
  await expect(paletteOf(page)).toBeVisible();
  await keyboard.press("Escape");
  await expect(text).toBeFocused();

  const theme = page.getByRole("button", { name: "Theme" });
  await theme.click();
  await expect(page.getByRole("menu")).toBeVisible();
  await keyboard.press("Escape");
  await expect(theme).toBeFocused();

  await text.focus();
  await page.clock.runFor(1000);
  await expect(text).toBeFocused();
});

test("the key for the file tree leads there before the next key", async ({ ide, page }) => {
  const row = page.getByRole("treeitem", { name: "Tea.view.bxb" });
  await ide.openFile("base/views/Tea.view");
  await ide.showPanel("Outline");
  await holdTimers(page);
  await page.keyboard.press("ControlOrMeta+Shift+E");
  await expect(page.locator(".file-tree:focus-within")).toBeVisible();
  await page.clock.resume();
  await expect(row).toBeFocused();
});

test("the tree keeps the keys when a name is left, and when they move it", async ({
  ide,
  page,
}) => {
  const { keyboard } = page;
  const row = (name) => page.getByRole("treeitem", { name, exact: true });
  await ide.importFiles("letters", { "a.txt": "", "b.txt": "", "c.txt": "" });
  await row("a.txt").click();
  await holdTimers(page);
  await keyboard.press("F2");
  await keyboard.press("Escape");
  await keyboard.press("ArrowDown");
  await expect(row("b.txt")).toBeFocused();

  await page.getByRole("button", { name: "New file", exact: true }).click();
  await expect(page.getByLabel("File name")).toBeFocused();
  await keyboard.press("Escape");
  await keyboard.press("End");
  await expect(row("c.txt")).toBeFocused();
});

test("a palette opened over a menu gives the focus to the menu's button", async ({ ide, page }) => {
  await ide.openFile("legal.bxb");
  const theme = page.getByRole("button", { name: "Theme" });
  await theme.click();
  await expect(page.getByRole("menu")).toBeFocused();
  await page.keyboard.press("ControlOrMeta+P");
  await expect(page.locator(".menu")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(theme).toBeFocused();
});

test("a pane that loads late takes the focus only if it is still wanted", async ({ page }) => {
  const find = page.getByLabel("Find", { exact: true });
  const text = page.getByRole("textbox", { name: /^Editor: / });
  const release = await holdBack(page, /search-pane.*\.js/);
  const ide = new Ide(page);
  await ide.visit();
  await page.keyboard.press("ControlOrMeta+Shift+F");
  await ide.openFile("legal.bxb");
  await expect(find).toBeHidden();
  release();
  await expect(find).toBeVisible();
  await expect(text).toBeFocused();
  await ide.showPanel("Search");
  await expect(find).toBeFocused();
});

import { describeWithData, sharedCells } from "../../support/shared-data";
import { describeInBrowser } from "../support/page";
import { faultsOf } from "./axe";
import { analyse, analyseOnly, button, change, changing, downloaded, enter, field, itemsByFactor } from "./pane";
import { press, resultText, unfold, wordText } from "./pane";

const PANE = { width: 350, height: 700 };
const namesIn = async (page) => Object.keys(await itemsByFactor(page));

describeInBrowser("the user's scales", (browser) => {
  describeWithData("of business surveys", () => {
    const open = (name) => browser.open({ sheets: { Data: sharedCells(`../surveys/${name}.csv`) }, viewport: PANE });

    test("go from a selection to the chapter in three clicks, and are changed and changed back by one each", async () => {
      const { page } = await open("utaut2-app");
      await page.evaluate(
        `window.clicks = 0; addEventListener("click", ({ isTrusted }) => (clicks += isTrusted), true)`,
      );
      await analyse(page);
      expect(await resultText(page)).toMatch(/All 8 of your scales came out as factors/);
      const found = await namesIn(page);
      expect(found).toEqual(expect.arrayContaining(["HM", "PV"]));
      await change(page, "Test my scales");
      const chapter = wordText(await downloaded(page, "Word report"));
      expect(await page.evaluate("clicks")).toBe(3);
      for (const words of ["Convergent Validity", "Fornell-Larcker", "(HTMT)", "An Exploratory Check", "Model Fit"]) {
        expect(chapter).toContain(words);
      }
      const scales = ["FC", "HAB", "SI", "INT", "HM", "EE", "PE", "PV"];
      expect(await namesIn(page)).toEqual(scales);

      await unfold(page, "Validity");
      await unfold(page, "Change the model");
      await change(page, "Apply: Let HAB2 and HAB3 overlap");
      await changing(page, () => enter(page, "Reason: Let HAB2 and HAB3 overlap", "both speak of addiction"));
      await change(page, "Join FC and EE");
      await field(page, "Item to move").selectOption("FC4");
      await field(page, "To").selectOption("SI");
      await change(page, "Make this change");
      expect((await itemsByFactor(page)).SI).toContain("FC4");
      expect(await faultsOf(page)).toEqual([]);
      expect(wordText(await downloaded(page, "Word report"))).toMatch(
        /we made three changes.*HAB2 and HAB3 correlate.*because both speak of addiction.*joined FC and EE.*moved FC4/,
      );

      await change(page, "Back to the factors found");
      expect(await namesIn(page)).toEqual(found);
      await change(page, "Test my scales");
      await change(page, "Undo: Join FC and EE");
      await change(page, "Undo last change");
      expect(await namesIn(page)).toEqual(scales);
      expect((await itemsByFactor(page)).FC).toContain("FC4");
    });

    test("can be changed from the factors found too, and that undone", async () => {
      const { page, workbook } = await open("green-behaviour");
      await analyseOnly(page, workbook);
      const found = await itemsByFactor(page);
      await unfold(page, "Change the model");
      await field(page, "Item to move").selectOption("sp1e");
      await field(page, "To").selectOption("sp8");
      await change(page, "Make this change");
      expect((await itemsByFactor(page)).sp8).toEqual(["sp1e", ...found.sp8]);
      expect(await resultText(page)).toContain("as changed");
      await change(page, "Undo last change");
      expect(await itemsByFactor(page)).toEqual(found);
    });

    test("lead with an inadmissible model, and cure it by the next step", async () => {
      const { page, workbook } = await open("bank-satisfaction");
      await analyseOnly(page, workbook);
      await change(page, "Test my scales");
      expect(await page.locator("#result").innerText()).toMatch(/inadmissible.*expe.*qual/i);
      expect(await resultText(page)).not.toMatch(/The fit is (good|acceptable|mixed|poor)/);
      await changing(page, () => button(page.getByRole("group", { name: "Next step" }), "Join expe and qual").click());
      expect(await namesIn(page)).toContain("expe + qual");
      expect(await resultText(page)).toMatch(/The fit is poor[^]*See what would improve the fit/);
      await button(page, "Add scores").click();
      await press(page, "Write the scores");
      const scores = workbook.sheet("Data").values()[0].slice(-5);
      expect(scores).toEqual(["imag", "expe + qual", "val", "sat", "loy"].map((name) => expect.stringContaining(name)));
    });
  });
});

import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli } from "../testing/run-cli";

const SAMPLES = join(import.meta.dirname, "../../../public/samples");

test("the samples' stories pass, and reach every action", async () => {
  const [{ stories, coverage }] = (await runCli(["test", SAMPLES, "--json", "--coverage"])).json();
  expect(stories.filter(({ status, assertions }) => status !== "passed" || !assertions)).toEqual(
    [],
  );
  const actions = coverage.map(({ capsule, parts }) => [capsule, parts[0].unreached]);
  expect(actions).toEqual([
    ["example.hello", []],
    ["example.teaClub", []],
    ["example.teaHouse", []],
  ]);
});

test("the showcase without its library says what it lacks", async () => {
  const { status, errors } = await runCli([
    "test",
    "public/samples/tea-house",
    "--only",
    "Loyalty",
  ]);
  expect([status, errors]).toEqual([1, [expect.stringMatching(/example\.teaClub .* --library$/)]]);
});

// A driver that accepts every document, and misbehaves when one tells it to.
let rest = "";
for await (const chunk of process.stdin.setEncoding("utf8")) {
  const lines = (rest + chunk).split("\n");
  rest = lines.pop();
  for (const { json } of lines.map((line) => JSON.parse(line))) {
    if (json === '"crash"') {
      console.error("out of luck");
      process.exit(3);
    }
    if (json === '"hang"') await new Promise((resolve) => setTimeout(resolve, 600_000));
    console.log(json === '"babble"' ? "hello" : JSON.stringify({ ok: true, json }));
  }
}
if (process.argv.includes("leak")) process.exitCode = 23;

// Given a file of cases, prints their names and peers. Given an index too, times that case and prints both times.
const [file, index] = process.argv.slice(2);
const { cases } = await import(`./${file}`);
console.log(JSON.stringify(index ? await cases[index][2]() : cases.map(([name, peer]) => [name, peer])));

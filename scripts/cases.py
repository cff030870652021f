"""The inputs of the scoreboard, and one run on one of them."""
import collections
import re
import sys

from measuring import ATTRACTOR, ROOT, result_in

QUICK = ("almanac.txt", "json.txt", "xml.txt", "logs.txt", "bacterium.fa", "viruses.fa", "haplotypes.fa",
         "paperfolding", "one-symbol", "tiny-words", "lambda-k5", "almanac-k3", "ecoli-k10", "sharp-gadget")

# `make` takes the workbench and returns the file. A case with a `limit` is too hard to prove, and is judged by its gap.
Case = collections.namedtuple("Case", "name make options limit known", defaults=[(), None, None])
Contestant = collections.namedtuple("Contestant", "launcher off is_traced", defaults=[ATTRACTOR, "", False])


class Score(collections.namedtuple("Score", "seconds peak_bytes result notes")):
    @property
    def gap(self):
        return self.result["size"] - self.result["lowerBound"]

    @property
    def rounds(self):
        return self.result.get("statistics", {}).get("rounds")

    @property
    def phases(self):
        return self.result.get("statistics", {}).get("phases", {})


def heuristics():
    table = ROOT / "src/main/java/org/stringattractors/internal/tuning/Tuning.java"
    return re.findall(r'new Heuristic\("(.*)"\)', table.read_text())


def binary_words(bench, length=17):
    file = bench.folder / f"words-{length}"
    if not file.exists():
        with open(file, "w") as out:
            out.writelines(f"{word:0{length}b}\n" for word in range(2**length))
    return file


def wide_cases(bench):
    for row in (bench.data / "wide.tsv").read_text().splitlines()[1:]:
        name, _, symbols, lower, upper, *_ = row.split("\t")
        yield Case(name, lambda bench, name=name: bench.wide(name), ("--input", "bytes") if name.endswith(".txt") else (),
                   known=(int(symbols), int(lower), int(upper)))


HARD_KINDS = (
    Case("paperfolding", lambda bench: bench.word("paperfolding", 2**18)),
    Case("one-symbol", lambda bench: bench.made("one-symbol", "head", "-c", 10**6, "/dev/zero"), ("--input", "bytes")),
    Case("tiny-words", binary_words, ("--lines",)),
    Case("lambda-k5", lambda bench: bench.corpus("lambda.fa.gz"), ("-k", 5)),
    Case("almanac-k3", lambda bench: bench.wide("almanac.txt"), ("--input", "bytes", "-k", 3), limit=5),
    Case("ecoli-k10", lambda bench: bench.wide("bacterium.fa"), ("-k", 10), limit=6),
    Case("many-viruses", lambda bench: bench.corpus("sars1000.fa.xz"), limit=75),
    Case("steiner-45", lambda bench: bench.made("steiner-45.ints", ATTRACTOR, "generate", "gadget", "plain", "--cover",
                                                bench.data / "setcover/stn45.txt"), limit=4),
    Case("sharp-gadget", lambda bench: ROOT / "instances/steiner-15-sharp.ints", ("-k", 7, "--sharp")),
)


def add_case_options(parser):
    parser.add_argument("--quick", action="store_true", help="only " + ", ".join(QUICK))
    parser.add_argument("--only", nargs="+", metavar="INPUT")


def chosen_cases(bench, args):
    cases = {case.name: case for case in (*wide_cases(bench), *HARD_KINDS)}
    names = args.only or (QUICK if args.quick else cases)
    unknown = [name for name in names if name not in cases]
    if unknown:
        sys.exit(f"no input is called {unknown[0]}; there are {', '.join(cases)}")
    return [cases[name] for name in names]


def solve(bench, case, contestant, patience):
    """Runs once, and ends the script if the answer contradicts what is known of the input."""
    limit = ("--time-limit", case.limit) if case.limit else ()
    run = bench.once(contestant.launcher, "solve", case.make(bench), *case.options, *limit, "--json", "--quiet",
                     java_options=f"-Dattractor.off={contestant.off} -Dattractor.trace={str(contestant.is_traced).lower()}", patience=None if case.limit else patience)
    result = result_in(run.output)
    if "--lines" in case.options:
        with open(bench.output, "rb") as answers:
            result = {"size": 0, "lowerBound": 0}
            for answer in map(result_in, answers):
                result = {field: total + answer[field] for field, total in result.items()}
    symbols, lower, upper = case.known or (-1, 0, 0)
    if result.get("length") == symbols and (result["size"] < lower or result["lowerBound"] > upper):
        sys.exit(f"{case.name}: {result['lowerBound']} to {result['size']} contradicts the known {lower} to {upper}")
    return Score(run.seconds, run.peak_bytes, result, run.notes)

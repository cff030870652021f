"""What scoreboard, weigh and benchmark share: inputs, the yardstick, and timing a whole process."""
import collections
import gzip
import json
import lzma
import os
import pathlib
import re
import resource
import signal
import subprocess
import sys
import threading
import time

ROOT = pathlib.Path(__file__).resolve().parent.parent
ATTRACTOR = ROOT / "attractor"
Run = collections.namedtuple("Run", "seconds peak_bytes output notes")


def add_folder_options(parser):
    parser.add_argument("data", metavar="DATA", type=pathlib.Path, nargs="?", default=ROOT.parent / "shared",
                        help="holds corpus/, wide.tsv and tools/ (default: %(default)s)")
    parser.add_argument("--inputs", type=pathlib.Path, default=ROOT / "target/inputs", metavar="DIR",
                        help="where inputs are made and kept (default: %(default)s)")


class Workbench:
    """Makes inputs in a folder, once, and times commands on them."""

    def __init__(self, args):
        self.data, self.folder = args.data.resolve(), args.inputs.resolve()
        if not (self.data / "tools/yardstick.c").is_file():
            sys.exit(f"{args.data} has no tools/yardstick.c")
        self.folder.mkdir(parents=True, exist_ok=True)
        self.output = self.folder / "output"
        self.once("cc", "-O2", self.data / "tools/yardstick.c", "-ldivsufsort", "-o", self.folder / "yardstick")
        self.once(ATTRACTOR, "--version")

    def once(self, *command, java_options="", patience=None):
        """Runs a command. After `patience` seconds it gets Ctrl-C, which needs no option that could change its course."""
        environment = os.environ | {"ATTRACTOR_JAVA_OPTS": f"{os.environ.get('ATTRACTOR_JAVA_OPTS', '')} {java_options}"}
        with open(self.output, "wb") as out, open(self.folder / "notes", "w+") as notes:
            start = time.perf_counter()
            process = subprocess.Popen([str(word) for word in command], stdout=out, stderr=notes, env=environment,
                                       preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
            alarm = threading.Timer(patience or 0, os.kill, (process.pid, signal.SIGINT))
            if patience:
                alarm.start()
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - start
            alarm.cancel()
            notes.seek(0)
            said = notes.read()
        if os.waitstatus_to_exitcode(status) not in (0, 3):
            sys.exit(f"failed: {' '.join(map(str, command))}\n{said}")
        with open(self.output, "rb") as out:
            return Run(seconds, usage.ru_maxrss * 1024, out.readline(), said)

    def yardstick(self, file):
        return self.once(self.folder / "yardstick", self.plain(file)).seconds

    def plain(self, file):
        """The symbols alone, unpacked."""
        opener = {".gz": gzip.open, ".xz": lzma.open, ".fa": open}.get(file.suffix)
        if not opener:
            return file
        symbols = self.folder / (file.name + ".symbols")
        if not symbols.exists():
            with opener(file, "rb") as lines, open(self.output, "wb") as out:
                is_fasta = ".fa" in file.suffixes
                out.writelines((line.strip().upper() for line in lines if not line.startswith(b">")) if is_fasta else lines)
            self.output.rename(symbols)
        return symbols

    def corpus(self, name):
        return next((self.data / "corpus").glob(f"*/{name}"))

    def wide(self, name):
        if not (self.folder / name).exists():
            self.once(self.data / "tools/wide-corpus", self.folder, name)
        return self.folder / name

    def made(self, name, *command):
        file = self.folder / name
        if not file.exists():
            self.once(*command)
            self.output.rename(file)
        return file

    def word(self, name, length, *options):
        return self.made(f"{name}-{length}", ATTRACTOR, "generate", "word", name, "--length", length, *options)


def result_in(output):
    """The JSON of a result without its positions: a child's peak memory starts from what this process holds."""
    return json.loads(re.sub(rb'"positions":\[[^]]*]', b'"positions":null', output))


def outcome(result):
    size, bound = result["size"], result["lowerBound"]
    return f"{size:,} proved" if size == bound else f"{bound:,} to {size:,}"


def megabytes(peak_bytes):
    """Blank if the figure may be this script's own, which a child inherits."""
    own = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024
    return f"{peak_bytes / 1e6:,.0f}" if peak_bytes > own else ""


def line(*cells):
    print("|", " | ".join(cells), "|", flush=True)


def heading(*cells):
    """Starts a table whose first column is text."""
    line(*cells)
    line("---", *("---:" for _ in cells[1:]))

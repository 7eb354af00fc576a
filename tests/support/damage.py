"""The ways in which a recording's samples come to be lost."""


def _zeroed(lines):
    """As a power cut leaves it: from inside the row at 0.40 s to inside that at 0.58 s."""
    start, end = len(b"".join(lines[:21])) + 9, len(b"".join(lines[:30])) + 9
    raw = b"".join(lines)
    return [raw[:start], bytes(end - start), raw[end:]]


# Each takes the lines of samples.csv, of which line n + 1 is at n × 0.02 s. Then come its words.
SPOILERS = {
    "cut at a line's end": (lambda lines: lines[:27], "lacks the samples after 0.50 s, of a run"),
    "cut inside a line": (
        lambda lines: [*lines[:27], lines[27][:60]],
        "lacks the samples after 0.50 s",
    ),
    "the last row lost": (lambda lines: lines[:-1], "lacks the samples after"),
    "a hole": (
        lambda lines: lines[:21] + lines[31:],
        "lacks the samples between 0.38 s and 0.60 s",
    ),
    "every other row": (lambda lines: lines[:1] + lines[1::2], "first between 0.00 s and 0.04 s"),
    "a repeated stretch": (
        lambda lines: lines[:31] + lines[21:],
        "has 10 repeated rows, the first at 0.40 s",
    ),
    "a hole that repeats make up for": (
        lambda lines: lines[:21] + lines[11:21] + lines[31:],
        "lacks the samples between 0.38 s and 0.60 s",
    ),
    "two copies joined": (lambda lines: lines + lines, "repeated rows, the first at 0.00 s"),
    "no start": (lambda lines: lines[:1] + lines[11:], "lacks the samples before 0.20 s"),
    "only a header": (lambda lines: lines[:1], "has no samples, but the run lasted"),
    "a stretch of zeros": (_zeroed, "lacks the samples between 0.38 s and 0.60 s"),
    "a tail of zeros": (lambda lines: [*lines[:27], bytes(4096)], "lacks the samples after 0.50 s"),
    "a row from another run": (
        lambda lines: [*lines, b"900" + lines[1][3:]],
        "has 1 row from outside the run, at 900.00 s",
    ),
}


def spoil(folder, how="a hole"):
    """Damage a recording's samples. Returns the words that should then be said of it."""
    change, words = SPOILERS[how]
    path = folder / "samples.csv"
    path.write_bytes(b"".join(change(path.read_bytes().splitlines(keepends=True))))
    return words

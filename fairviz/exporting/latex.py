"""Writes a run as a LaTeX document: the table of values, with each recipient circled."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from fairviz.base.exact import value_text
from fairviz.base.wording import listed
from fairviz.runs.run import Run

_PREAMBLE = r"""% Compiles with pdflatex, xelatex or lualatex.
% To use a table elsewhere, copy it with the packages and commands below.
\documentclass{article}
\usepackage[margin=2cm,landscape]{geometry}
\usepackage{booktabs,graphicx,iftex,tikz}
\ifPDFTeX
  \IfFileExists{lmodern.sty}{\usepackage{lmodern}\usepackage[T1]{fontenc}}{}
\else
  \usepackage{fontspec}
  \IfFontExistsTF{DejaVu Serif}{\setmainfont{DejaVu Serif}}{}
\fi
% \uni{what pdflatex can set}{the letter itself}
\newcommand*\uni[2]{\ifPDFTeX#1\else#2\fi}
\newcommand*\circled[1]{\tikz[baseline=(c.base)]%
  \node[draw,rounded corners=6pt,minimum size=13pt,inner sep=2pt](c){#1};}
\newsavebox\fitbox
\newcommand\fit[1]{\sbox\fitbox{#1}\ifdim\wd\fitbox>\linewidth\resizebox{\linewidth}{!}{\usebox\fitbox}\else\usebox\fitbox\fi}
\setlength\parindent{0pt}
\begin{document}
"""
_SPECIAL = {
    **{sign: "\\" + sign for sign in "&%$#_{}"},
    **{sign: "{" + sign + "}" for sign in "[]*-'"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "`": r"\textasciigrave{}",
    '"': r"\texttt{\char34}",
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327",
        "`'^~=u.\"rHvc",
        strict=True,
    )
)
_LETTERS = dict(
    zip("ßøØłŁæÆœŒı", ("ss", "o", "O", "l", "L", "ae", "AE", "oe", "OE", "i"), strict=True)
)
_PUNCTUATION = {
    "‘": "`",
    "’": "'",
    "“": "``",
    "”": "''",
    "–": "--",
    "—": "---",
    "…": r"\dots{}",
    "×": r"$\times$",
}
_GREEK_LIKE_LATIN = dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True))
_GOODS_PER_TABLE = 16
_AGENTS_PER_TABLE = 25


def _for_pdflatex(letter: str) -> str:
    """Uses only what every TeX has. pylatexenc's macros need font packages that may be missing."""
    parts = unicodedata.normalize("NFD", letter)
    base, marks = parts[0], parts[1:]
    if base in _LETTERS and not marks:
        return f"\\{_LETTERS[base]}{{}}"
    if letter in _PUNCTUATION:
        return _PUNCTUATION[letter]
    greek = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (FINAL )?(\w+)", unicodedata.name(base, ""))
    base = _GREEK_LIKE_LATIN.get(base, base)
    if base.isascii() and base.isalpha():
        for mark in marks:
            base = f"\\{_ACCENTS[mark]}{{{base}}}" if mark in _ACCENTS else base
        return base
    if greek and "Α" <= base <= "ω":
        name = "var" * bool(greek[2]) + greek[3].lower().replace("lamda", "lambda")
        symbol = "\\" + (name.capitalize() if greek[1] == "CAPITAL" else name)
        return f"$\\acute{{{symbol}}}$" if "\u0301" in marks else f"${symbol}$"
    return f"{{\\tiny[U+{ord(letter):04X}]}}"


def escape(text: str) -> str:
    return "".join(
        _SPECIAL.get(letter, letter)
        if letter.isascii()
        else f"\\uni{{{_for_pdflatex(letter)}}}{{{letter}}}"
        for letter in text
    )


def _table(run: Run, recipients: Sequence[str], agents: range, goods: range) -> Iterator[str]:
    stream = run.stream
    yield f"\\fit{{\\begin{{tabular}}{{l{'c' * len(goods)}}}\n\\toprule"
    yield " & ".join(["{}", *(escape(stream.goods[g].name) for g in goods)]) + " \\\\\n\\midrule"
    for i in agents:
        cells = [
            (value_text(stream.goods[g].values[i]), recipients[g] == stream.names[i]) for g in goods
        ]
        texts = (f"\\circled{{{text}}}" if is_given else text for text, is_given in cells)
        yield " & ".join([escape(stream.names[i]), *texts]) + " \\\\"
    yield "\\bottomrule\n\\end{tabular}}\n\n\\bigskip"


def run_latex(run: Run) -> str:
    agents, goods, recipients = (
        range(len(run.stream.agents)),
        range(len(run.stream.goods)),
        run.recipients,
    )
    overridden = listed([run.stream.goods[t - 1].name for t in run.overrides], most=20)
    note = f" Overridden: {escape(overridden)}." if run.overrides else ""
    lines = [f"{escape(run.title)}. A circle marks who got each good.{note}\n\n\\bigskip"]
    for g in range(0, max(1, len(goods)), _GOODS_PER_TABLE):
        for i in agents[::_AGENTS_PER_TABLE]:
            lines += _table(
                run, recipients, agents[i : i + _AGENTS_PER_TABLE], goods[g : g + _GOODS_PER_TABLE]
            )
    return _PREAMBLE + "\n".join(lines) + "\n\\end{document}\n"

"""The pages of the manual, and the examples that they show."""
import re
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])

FENCED = re.compile(r"^(?:<!-- (?P<mark>.*) -->\n)?```(?P<language>\w*)\n(?P<text>(?s:.*?))^```$",
                    re.MULTILINE)


@dataclass(frozen=True)
class Example:
    line: int
    language: str
    text: str
    mark: str = ""  # the HTML comment on the line above
    section: str = ""


def prose_of(page: Path) -> str:
    """The page with its fenced blocks blanked, so that lines keep their numbers."""
    return FENCED.sub(lambda block: "\n" * block[0].count("\n"), page.read_text(encoding="utf-8"))


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def examples_of(page: Path) -> list[Example]:
    """The fenced blocks, and the commands within the prose that name a spec of the project."""
    text, prose = page.read_text(encoding="utf-8"), prose_of(page)
    found = [Example(line_at(prose, command.start()), "sh", command[1])
             for command in re.finditer(r"`((?:ohmwalk|scripts/run) [^`]*specs/[^`]*)`", prose)]
    for block in FENCED.finditer(text):
        sections = ["", *re.findall(r"^## (.*)", text[:block.start()], re.MULTILINE)]
        found.append(Example(line_at(text, block.start()), block["language"], block["text"],
                             block["mark"] or "", sections[-1]))
    return sorted(found, key=lambda example: example.line)

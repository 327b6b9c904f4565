"""What the LaTeX and Typst writers share: templates, fonts, picture files and origin marks."""

from abc import abstractmethod
from collections.abc import Sequence
from functools import lru_cache
from itertools import count
from typing import NamedTuple

from qbank.markup import parse
from qbank.render import page
from qbank.render.document import Block, Document, Group, Letterhead
from qbank.render.fonts import FontFinder, Run
from qbank.render.images import Bitmap, load_image
from qbank.render.origins import marked
from qbank.render.page import Setting
from qbank.render.tables import line_width
from qbank.render.templating import Templates
from qbank.render.writer import Writer, lines_of, logo_width

UNBOUNDED = Setting(width=10_000.0, page_height=10_000.0, size="small")
_PAGE_NUMBER_WIDTH = 30.0


class TypesettingError(Exception):
    """An engine stopped. `lacks` names the file that TeX could not find, if that was the cause."""

    def __init__(self, place: str, cause: str, lacks: str = "") -> None:
        super().__init__(f"{place}: {cause}" if place else cause)
        self.lacks = lacks


class Typeset(NamedTuple):
    """Several documents in one PDF."""

    pdf: bytes
    page_counts: list[int]


class Typesetter(Writer):
    extension: str
    comment: str

    def __init__(self, templates: Templates, fonts: FontFinder) -> None:
        super().__init__()
        self.templates = templates
        self.fonts = fonts
        self._files: dict[str, bytes] = {}
        self._repeated = lru_cache(maxsize=4)(self.repeated_blocks)
        self._literal = lru_cache(maxsize=8192)(lambda text: "".join(map(self.spelled, fonts.runs(text))))
        self._numbers = count(1)

    @abstractmethod
    def spelled(self, run: Run) -> str:
        """Plain text in one font, as source that prints it literally."""

    @abstractmethod
    def source(self, bodies: Sequence[str]) -> str:
        """A whole source file around written documents."""

    def body(self, document: Document) -> str:
        width, height = page.paper_size(document.landscape)
        setting = page.page_setting(document.landscape)
        written = self.render(
            "document",
            header=self._running(document.header, setting.width),
            footer=self._running(document.footer, setting.width - _PAGE_NUMBER_WIDTH),
            body=(
                self._repeated(tuple(document.blocks), document.landscape)
                if document.repeated
                else self.blocks(document.blocks, setting)
            ),
            paper_width=width,
            paper_height=height,
            end=f"end-{next(self._numbers)}",
        )
        return marked(written + "\n", document.name, self.comment)

    def repeated_blocks(self, blocks: tuple[Block, ...], landscape: bool) -> str:
        return self.blocks(blocks, page.page_setting(landscape))

    def _running(self, text: str, room: float) -> str:
        written = self.inline(text, UNBOUNDED)
        width = sum(map(line_width, lines_of(parse(text)))) * UNBOUNDED.em
        return self.shrunk(written) if width > 0.7 * room else written

    def render(self, template: str, **values: object) -> str:
        return self.templates.render(f"{template}.{self.extension}.j2", **values)

    def group(self, group: Group, setting: Setting) -> str:
        return marked(super().group(group, setting), group.origin, self.comment)

    def letterhead(self, letterhead: Letterhead, setting: Setting) -> str:
        logo = load_image(letterhead.logo) if letterhead.logo else None
        width = setting.width - (2 * (page.LOGO_SIZE + page.CELL_PADDING) if logo else 0)
        centred = setting._replace(width=max(width, 1.0), align="centre", nested=True)
        return self.render(
            "letterhead",
            lines=[self.block(line, centred) for line in letterhead.lines],
            logo=self.file_name(logo) if logo else "",
            logo_width=round(logo_width(logo), 2) if logo else 0,
        )

    def file_name(self, bitmap: Bitmap) -> str:
        self._files[bitmap.name] = bitmap.content
        return bitmap.name

    def files_for(self, source: str) -> dict[str, bytes]:
        """The pictures that must lie beside a source file."""
        return {name: content for name, content in self._files.items() if name in source}
